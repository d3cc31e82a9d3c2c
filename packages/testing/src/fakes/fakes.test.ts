import { dependency, emit, next, ViewModel } from 'statefold'
import { fake, recorder, virtualClock } from 'statefold/testing'
import { expect, test } from 'vitest'
import { Api, find, found, searchWith, typed } from '../../test/search.js'

test('a fake has the members given, and the others fail by name when called', async () => {
  const api = await fake(Api, { find: async () => ['a'] }).value
  expect(await api.find()).toEqual(['a'])
  expect(() => api.forget()).toThrow(
    'Api.forget was called, but the fake lacks it. Add it to fake(Api, { … }).',
  )
  expect(() => api.users.list()).toThrow('Api.users.list was called')
})

test('a fake can be an instance with private fields', () => {
  class Counter {
    #count = 0
    add() {
      return ++this.#count
    }
  }
  expect(
    fake(
      dependency('Counter', () => new Counter()),
      new Counter(),
    ).value.add(),
  ).toBe(1)
})

test('a recorder keeps the events, states and effects of a live view model', async () => {
  const viewModel = new ViewModel(searchWith({ key: 'find' }), {
    provide: [fake(Api, { find: async (text) => [text] })],
  })
  const recorded = recorder(viewModel)
  viewModel.send(typed('a'))
  viewModel.send(typed('b'))
  expect(recorded.effects.map(({ status }) => status)).toEqual(['cancelled', 'running'])
  await virtualClock().advance(0)
  expect(recorded.events).toEqual([typed('a'), typed('b'), found('b')])
  expect(recorded.states.at(-1)).toEqual({ text: 'b', results: ['b'] })
  expect(recorded.effects[1]).toEqual({ name: 'find', input: 'b', status: 'finished' })
})

test('a recorder in observe sees the start, outputs and errors', () => {
  const recorded = recorder()
  const model = { initialState: next(0, emit('hello'), find('a')), update: () => 0 }
  new ViewModel(model, { provide: [fake(Api)], observe: [recorded], onError() {} })
  expect(recorded.outputs).toEqual(['hello'])
  expect(recorded.effects).toEqual([{ name: 'find', input: 'a', status: 'failed' }])
  expect(recorded.errors[0].message).toContain('Api.find was called')
})
