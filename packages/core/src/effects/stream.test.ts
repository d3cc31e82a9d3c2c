import { cancel, stream } from 'statefold'
import { describe, expect, test, vi } from 'vitest'
import { fail, manualStream, puppet, settled } from '../../test/support.js'

describe('a stream that pushes', () => {
  test.each([
    ['end', ['a']],
    ['fail', ['a', 'closed']],
  ])('replies until it calls %s, and is then cleaned up once', (ending, expected) => {
    const { run, results, viewModel } = puppet()
    const feed = manualStream()
    run(feed().reply('got'))
    const [call] = feed.calls
    call.push('a')
    call[ending]('closed')
    call.push('late')
    call.fail('late')
    expect([call.cleanups, call.signal.aborted]).toEqual([1, true])
    viewModel.dispose()
    expect([results(), call.cleanups]).toEqual([expected, 1])
  })

  test('can feed back a failure and go on', () => {
    const { run, results } = puppet()
    const feed = manualStream()
    run(feed().reply('got').with({ retry: 1 }))
    feed.calls[0].pushError('hiccup')
    feed.calls[0].push('a')
    expect([results(), feed.calls.length, feed.calls[0].cleanups]).toEqual([['hiccup', 'a'], 1, 0])
  })

  test('can end while it is being set up', () => {
    const { run, results } = puppet()
    const cleanup = vi.fn()
    const feed = stream('feed', (_, { push, end }) => {
      push('only')
      end()
      push('late')
      return cleanup
    })
    run(feed().reply('got'))
    expect([results(), cleanup.mock.calls.length]).toEqual([['only'], 1])
  })

  test('is cleaned up when an async set-up finishes after cancellation', async () => {
    const { run } = puppet()
    const cleanup = vi.fn()
    run(stream('feed', async () => cleanup)().with({ key: 'k' }), cancel('k'))
    await settled()
    expect(cleanup).toHaveBeenCalledOnce()
  })

  test.each([
    [fail('broken'), 'broken'],
    [async () => fail('broken')(), 'broken'],
    [() => 5, 'A stream must return its cleanup function, an async iterable or nothing, but got 5.'],
  ])('fails when its set-up does: %#', async (setUp, message) => {
    const { run, results } = puppet()
    run(stream('feed', setUp)().reply('got'))
    await settled()
    expect(results()).toEqual([message])
  })

  test.each([fail('cleanup'), async () => fail('cleanup')()])(
    'has a failing cleanup reported: %#',
    async (cleanup) => {
      const { run, errors, log, viewModel } = puppet()
      const other = manualStream()
      run(stream('feed', () => cleanup)().reply('got'), other())
      viewModel.dispose()
      await settled()
      expect([errors, log, other.live()]).toEqual([[['cleanup', 'cleanup']], [], []])
    },
  )
})

describe('an async generator', () => {
  test('replies with each value, and frees its key at its end', async () => {
    const { run, results } = puppet()
    const feed = stream('feed', async function* (values) {
      yield* values
    })
    for (const values of [[1, 2], [3]]) {
      run(feed(values).reply('got').with({ policy: 'first' }))
      await settled()
    }
    expect(results()).toEqual([1, 2, 3])
  })

  test('replies with its failure', async () => {
    const { run, results } = puppet()
    const feed = stream('feed', async function* () {
      yield 1
      throw new Error('broken')
    })
    run(feed().reply('got'))
    await settled()
    expect(results()).toEqual([1, 'broken'])
  })

  test('is asked for no more once it is cancelled, and runs its finally block', async () => {
    const { run, results } = puppet()
    const story = []
    const feed = stream('feed', async function* () {
      try {
        for (let n = 1; ; n++) yield story.push(n)
      } finally {
        story.push('closed')
      }
    })
    run(
      feed()
        .reply({ type: 'got', effects: [cancel('k')] })
        .with({ key: 'k' }),
    )
    await settled()
    expect([results(), story]).toEqual([[1], [1, 'closed']])
  })

  test('that throws its abort error is not heard', async () => {
    const { run, log, errors } = puppet()
    const feed = stream('feed', async function* (_, { signal }) {
      yield await new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))
    })
    run(feed().reply('got').with({ key: 'k' }), cancel('k'))
    await settled()
    expect([log, errors]).toEqual([[], []])
  })
})

test('an async iterable that arrives after cancellation is closed', async () => {
  const { list } = puppet()
  const close = vi.fn()
  list(stream('feed', async () => new ReadableStream({ cancel: close }))().reply('got'))
  list()
  await settled()
  expect(close).toHaveBeenCalledOnce()
})

test.each([
  ['a set-up that returns nothing', () => {}],
  [
    'an iterator with no return method',
    () => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) }),
  ],
])('%s runs until it is cancelled, with no error', async (_, body) => {
  const { list, log, errors } = puppet()
  list(stream('feed', body)().reply('got'))
  await settled()
  list()
  await settled()
  expect([log, errors]).toEqual([[], []])
})
