import { readFile } from 'node:fs/promises'
import { focusManager, QueryClient } from '@tanstack/query-core'
import { stream, ViewModel } from 'statefold'
import { loadingModel } from 'statefold/data'
import { virtualClock } from 'statefold/testing'
import { expect, onTestFinished, test } from 'vitest'
import { heldCalls } from './calls.js'
import { Queries, watchQuery } from './watchQuery.js'

const offline = new Error('offline')
const settle = () => virtualClock().advance(0)

function setUp() {
  const { calls, load } = heldCalls()
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const watchUser = stream('watchUser', (id, context) =>
    watchQuery({ queryKey: ['user', id], queryFn: (query) => load(id, query) }, context),
  )
  const open = () => {
    const viewModel = new ViewModel(loadingModel(watchUser), { input: 'a', provide: [Queries.as(client)] })
    onTestFinished(() => viewModel.dispose())
    return viewModel
  }
  const answer = async (value) => {
    await settle()
    calls.at(-1)[value instanceof Error ? 'reject' : 'resolve'](value)
    await settle()
  }
  return { client, calls, open, answer }
}

test('the manual shows the very recipe that is tested here', async () => {
  const read = (path) => readFile(new URL(path, import.meta.url), 'utf8')
  expect(await read('../../../../docs/data.md')).toContain(await read('./watchQuery.ts'))
})

test('two screens share one request', async () => {
  const { calls, open, answer } = setUp()
  const screens = [open(), open()]
  await answer('Ada')
  expect([calls.length, ...screens.map(({ state }) => state.value)]).toEqual([1, 'Ada', 'Ada'])
})

test('the cached value comes at once, and the fresh one after', async () => {
  const { client, open, answer } = setUp()
  client.setQueryData(['user', 'a'], 'cached')
  const viewModel = open()
  expect(viewModel.state.value).toBe('cached')
  await answer('fresh')
  expect(viewModel.state.value).toBe('fresh')
})

test('a failure keeps the value, and an invalidation recovers even when the data is unchanged', async () => {
  const { client, open, answer } = setUp()
  client.setQueryData(['user', 'a'], 'Ada')
  const viewModel = open()
  await answer(offline)
  expect(viewModel.state).toMatchObject({ type: 'failed', error: offline, value: 'Ada' })
  void client.invalidateQueries({ queryKey: ['user'] })
  await answer('Ada')
  expect(viewModel.state).toMatchObject({ type: 'loaded', value: 'Ada' })
})

test('a retry that fails with the very same error is heard', async () => {
  const { client, open, answer } = setUp()
  client.setQueryData(['user', 'a'], 'Ada')
  const viewModel = open()
  await answer(offline)
  viewModel.send({ type: 'refreshRequested' })
  await answer(offline)
  expect(viewModel.state).toMatchObject({ type: 'failed', value: 'Ada' })
})

test('it loads again when the window regains focus', async () => {
  const { open, answer } = setUp()
  const viewModel = open()
  await answer('old')
  focusManager.setFocused(false)
  focusManager.setFocused(true)
  await answer('new')
  expect(viewModel.state.value).toBe('new')
})

test('leaving the screen aborts the request', async () => {
  const { calls, open } = setUp()
  const viewModel = open()
  await settle()
  viewModel.dispose()
  expect(calls[0].signal.aborted).toBe(true)
})
