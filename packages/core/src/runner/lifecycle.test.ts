import { after, cancel, Clock, emit, every, next, task, ViewModel } from 'statefold'
import { describe, expect, test, vi } from 'vitest'
import { manualClock, manualStream, manualTask, puppet } from '../../test/support.js'

describe('while paused', () => {
  test('events are handled, activities stop, running commands finish and new ones wait', () => {
    const { viewModel, run, list, results, outputs } = puppet()
    const [work, feed] = [manualTask(), manualStream()]
    run(work('running').reply('done'))
    list(feed('kept'), feed('dropped'))
    viewModel.pause()
    feed.calls[0].push('unheard')
    work.calls[0].resolve('finished')
    run(work('waiting'), emit('waiting'))
    list(feed('kept'), feed('added'))
    expect([results(), work.inputs(), feed.live(), outputs]).toEqual([['finished'], ['running'], [], []])

    viewModel.resume()
    viewModel.resume()
    expect([work.inputs(), feed.live(), outputs]).toEqual([
      ['running', 'waiting'],
      ['kept', 'added'],
      ['waiting'],
    ])
  })

  test('resume starts the waiting commands before the activities', () => {
    const { viewModel, run, list } = puppet({ paused: true })
    const work = manualTask()
    list(work('load'))
    run(work('save'))
    viewModel.resume()
    expect(work.inputs()).toEqual(['save', 'load'])
  })

  test('resuming from a subscriber keeps the order of the commands', () => {
    const { viewModel, run, outputs } = puppet({ paused: true })
    run(emit('first'))
    viewModel.subscribe(() => viewModel.resume())
    viewModel.send({ type: 'changed', effects: [emit('second')] })
    expect(outputs).toEqual(['first', 'second'])
  })

  test('a command that is already debouncing goes on', () => {
    const { viewModel, run, clock } = puppet()
    const work = manualTask()
    run(work('save').with({ debounce: 5 }))
    viewModel.pause()
    clock.advance(5)
    expect(work.inputs()).toEqual(['save'])
  })

  test('waiting commands obey their policy', () => {
    const { viewModel, run } = puppet({ paused: true })
    const work = manualTask()
    run(work(1).with({ key: 'k' }), work(2).with({ key: 'k' }), work(3).with({ key: 'k', policy: 'queue' }))
    viewModel.resume()
    expect(work.inputs()).toEqual([2])
  })

  test('a view model made paused has no side effect at all', () => {
    const [clock, work, heard] = [manualClock(), manualTask(), vi.fn()]
    const model = {
      initialState: next(0, work('command'), after(1, 1), emit('hello')),
      update: (n) => n,
      activities: () => [work('activity')],
    }
    const viewModel = new ViewModel(model, {
      paused: true,
      provide: [Clock.as(clock)],
      onOutput: heard,
      observe: [heard],
    })
    viewModel.pause()
    expect([work.calls, clock.timers.size, heard.mock.calls]).toEqual([[], 0, []])
    viewModel.resume()
    expect([work.inputs(), clock.timers.size]).toEqual([['command', 'activity'], 1])
  })

  test("pausing from a subscriber drops an activity's queued values", () => {
    const { viewModel, list, results, inOneStep } = puppet()
    const feed = manualStream()
    list(feed().reply('got'))
    inOneStep(() => {
      feed.calls[0].push('queued')
      viewModel.pause()
    })
    expect([results(), feed.live()]).toEqual([[], []])
  })
})

describe('dispose', () => {
  test('cancels everything, once, and leaves no timer', () => {
    const { viewModel, run, list, clock } = puppet()
    const [work, feed] = [manualTask(), manualStream()]
    run(
      work().with({ timeout: 5, throttle: 5 }),
      work().with({ key: 'k', debounce: 5 }),
      every(5, 1).with({ key: 'tick', keepAlive: true }),
    )
    list(feed().with({ keepAlive: true }))
    viewModel.dispose()
    viewModel.dispose()
    viewModel.pause()
    viewModel.resume()
    expect([
      work.calls[0].signal.aborted,
      feed.calls.map(({ cleanups }) => cleanups),
      clock.timers.size,
    ]).toEqual([true, [1], 0])
  })

  test('a later event, even a circular one, has no effect', () => {
    const { viewModel, log, errors } = puppet()
    const work = manualTask()
    const event = { type: 'late', effects: [work().with({ keepAlive: true })] }
    viewModel.dispose()
    viewModel.send(Object.assign(event, { event }))
    expect([log, errors, work.calls, viewModel.state.changes]).toEqual([[], [], [], 0])
  })

  test('carries keepAlive commands through, whether they run, debounce, queue, are throttled or wait out a pause', () => {
    const { viewModel, run, clock, log } = puppet()
    const work = manualTask()
    const save = (name, options) =>
      work(name)
        .reply('saved')
        .with({ keepAlive: true, ...options })
    run(save('running'), save('debounced', { key: 'd', debounce: 10 }))
    run(work('dropped').with({ key: 'q' }), save('queued', { key: 'q', policy: 'queue' }))
    run(work('never').with({ key: 'q', policy: 'queue' }), save('queued last', { key: 'q', policy: 'queue' }))
    run(work('opener').with({ key: 't', throttle: 99 }), save('throttled', { key: 't', throttle: 99 }))
    viewModel.pause()
    run(save('paused'))
    viewModel.dispose()
    clock.advance(10)
    expect(work.inputs()).not.toContain('queued last')
    for (const { resolve } of work.calls) resolve()

    const carried = work.calls.filter(({ signal }) => !signal.aborted).map(({ input }) => input)
    expect(carried).toEqual(['running', 'queued', 'throttled', 'paused', 'debounced', 'queued last'])
    expect([log, clock.timers.size]).toEqual([[], 0])
  })

  test('a keepAlive command still retries, and its failure goes to onError', () => {
    const { viewModel, run, errors } = puppet()
    const work = manualTask()
    run(work().reply('saved').with({ keepAlive: true, retry: 1 }))
    viewModel.dispose()
    for (const index of [0, 1]) work.calls[index].reject(new Error('lost'))
    expect(errors).toEqual([['effect', 'lost']])
  })

  test('an output that disposes loses no save from the same step, and starts nothing else', () => {
    const { viewModel, run } = puppet({ onOutput: () => viewModel.dispose() })
    const work = manualTask()
    run(emit('close'), work('save').with({ key: 'k', keepAlive: true }), work('load').with({ key: 'k' }))
    expect([work.inputs(), work.calls[0].signal.aborted]).toEqual([['save'], false])
  })

  test('a step that disposes can still cancel a keepAlive command', () => {
    const { viewModel, run, clock } = puppet({ onOutput: () => viewModel.dispose() })
    const save = manualTask('save')
    run(save('draft').with({ debounce: 5, keepAlive: true }))
    run(emit('discarded'), cancel('save'))
    clock.advance(5)
    expect(save.inputs()).toEqual([])
  })

  test('an event that was queued before it is handled, and starts only its keepAlive commands', () => {
    const { viewModel, run, inOneStep } = puppet()
    const work = manualTask()
    inOneStep(() => {
      run(work('save').with({ keepAlive: true }), work('load'))
      viewModel.dispose()
      run(work('too late').with({ keepAlive: true }))
    })
    expect(work.inputs()).toEqual(['save'])
  })

  test('a timer whose own end is what disposes sends nothing', () => {
    const { viewModel, run, clock, log } = puppet({
      observe: [({ type }) => type === 'effectEnded' && viewModel.dispose()],
    })
    run(after(1, { type: 'due' }))
    clock.advance(1)
    expect(log).toEqual([])
  })

  test('a task that disposes its own view model is aborted', () => {
    const { viewModel, run, log } = puppet()
    let signal
    const work = task('work', (_, context) => {
      viewModel.dispose()
      signal = context.signal
    })
    run(work().reply('done'))
    expect([signal.aborted, log]).toEqual([true, []])
  })
})

test('a pause made in a queued step takes effect before the next one', () => {
  const { viewModel, list, results, inOneStep } = puppet()
  const feed = manualStream()
  list(feed().reply('got'))
  viewModel.subscribe(() => results().length > 0 && viewModel.pause())
  inOneStep(() => ['heard', 'dropped'].forEach(feed.calls[0].push))
  expect([results(), feed.live()]).toEqual([['heard'], []])
})
