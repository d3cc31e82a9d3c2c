import { format } from 'node:util'
import { ViewModel } from 'statefold'
import { logger } from 'statefold/devtools'
import { expect, test } from 'vitest'
import { echo } from '../../test/record.js'
import { fixedSearch, manualApi } from '../../test/search.js'

function watch(model, options) {
  const lines = []
  let indent = ''
  const log = (...parts) => lines.push(indent + format(...parts))
  const console = {
    log,
    groupCollapsed: (...parts) => (log(...parts), (indent = '  ')),
    groupEnd: () => (indent = ''),
  }
  const viewModel = new ViewModel(model, {
    provide: manualApi().provide,
    observe: [logger({ console, ...options })],
  })
  return { lines, viewModel }
}

test('logs each event with its changes, and the life of each effect', () => {
  const { lines, viewModel } = watch(fixedSearch)
  viewModel.send({ type: 'typed', text: 'a' })
  viewModel.dispose()
  expect(lines).toEqual([
    "[search] started { type: 'idle' }",
    '[search] typed: idle → searching',
    "  event { type: 'typed', text: 'a' }",
    '  type: "idle" → "searching"',
    '  query: (absent) → "a"',
    "  state { type: 'searching', query: 'a' }",
    '[search] #1 find("a") started',
    '[search] #1 find("a") cancelled',
    '[search] disposed',
  ])
})

test("does not take the app's text for a format", () => {
  const { lines } = watch({ ...echo, name: '%c%s', initialState: 1 })
  expect(lines).toEqual(['[%c%s] started 1'])
})

test('leaves out what the filter refuses', () => {
  const { lines, viewModel } = watch(echo, {
    filter: ({ type }, name) => name === 'echo' && type === 'disposed',
  })
  viewModel.send(1)
  viewModel.dispose()
  expect(lines).toEqual(['[echo] disposed'])
})
