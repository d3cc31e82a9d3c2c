import { after, Clock, next, sleep, task, ViewModel } from 'statefold'
import { virtualClock } from 'statefold/testing'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.useRealTimers())

test('timers fire by deadline, equal ones in the order set, each at its own time', async () => {
  const clock = virtualClock({ now: new Date(1000) })
  const fired = []
  for (const [name, ms] of Object.entries({ c: 30, a: 10, b: 10, late: 51 })) {
    clock.schedule(ms, () => fired.push([name, clock.now()].join()))
  }
  await clock.advance(50)
  expect(fired).toEqual(['a,1010', 'b,1010', 'c,1030'])
  expect([clock.now(), clock.pending]).toEqual([1050, 1])
})

test('a cancelled timer does not fire, and cancelling twice disturbs no other', async () => {
  const clock = virtualClock()
  const [cancelled, kept] = [vi.fn(), vi.fn()]
  const cancel = clock.schedule(1, cancelled)
  clock.schedule(1, kept)
  cancel()
  cancel()
  await clock.advance(1)
  expect(cancelled).not.toHaveBeenCalled()
  expect(kept).toHaveBeenCalledOnce()
})

test('a task that awaits many times around virtual delays finishes within one advance', async () => {
  vi.useFakeTimers()
  const slow = task('slow', async (_, context) => {
    for (let round = 0; round < 3; round++) {
      for (let count = 0; count < 1000; count++) await undefined
      await sleep(100, context)
    }
  })
  const clock = virtualClock()
  const viewModel = new ViewModel(
    { initialState: next('waiting', slow().reply('done')), update: () => 'done' },
    { provide: [Clock.as(clock)] },
  )
  await clock.advance(299)
  expect(viewModel.state).toBe('waiting')
  await clock.advance(1)
  expect(viewModel.state).toBe('done')
})

test('advances that overlap add up', async () => {
  const clock = virtualClock()
  await Promise.all([clock.advance(10), clock.advance(5)])
  expect(clock.now()).toBe(15)
})

test('a timer that sets itself again with no delay is an error, not a hang', async () => {
  const clock = virtualClock()
  const spin = next(0, after(0, 'again'))
  new ViewModel({ initialState: spin, update: () => spin }, { provide: [Clock.as(clock)] })
  await expect(clock.advance(1)).rejects.toThrow('Time cannot pass')
})

test.each([-1, NaN, Infinity, '5'])('advance(%s) is refused, and the clock lives on', async (ms) => {
  const clock = virtualClock()
  await expect(clock.advance(ms)).rejects.toThrow('The time to advance must be')
  await clock.advance(1)
  expect(clock.now()).toBe(1)
})

test('an invalid start is refused', () => {
  expect(() => virtualClock({ now: new Date('never') })).toThrow(
    'must be a date or milliseconds, but got NaN',
  )
})
