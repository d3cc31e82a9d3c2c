import { cancel, Clock, next, ViewModel } from 'statefold'
import { virtualClock } from 'statefold/testing'
import { actorStream, actorTask } from 'statefold/xstate'
import { expect, test, vi } from 'vitest'
import { createMachine, emit, fromCallback, fromObservable, fromPromise, sendParent } from 'xstate'

/** Runs one effect, with every result of it as the state. */
function run(effect) {
  const clock = virtualClock()
  const model = {
    initialState: next([], effect.reply('replied').with({ key: 'actor' })),
    update: (results, { result }) => (result ? [...results, result] : next(results, cancel('actor'))),
  }
  return { clock, viewModel: new ViewModel(model, { provide: [Clock.as(clock)] }) }
}

const doubler = createMachine({
  context: ({ input }) => ({ value: input }),
  initial: 'thinking',
  output: ({ context }) => context.value * 2,
  states: {
    thinking: {
      after: { 100: { target: 'over', actions: [emit({ type: 'aha' }), sendParent({ type: 'up' })] } },
    },
    over: { type: 'final' },
  },
})

test("a task answers with a machine's output, on the view model's clock", async () => {
  const { viewModel, clock } = run(actorTask('double', doubler)(21))
  await clock.advance(99)
  expect(viewModel.state).toEqual([])
  await clock.advance(1)
  expect(viewModel.state).toEqual([{ ok: true, value: 42 }])
})

test("a stream gives an actor's snapshots, events and output in order", async () => {
  const { viewModel, clock } = run(actorStream('double', doubler)(21))
  await clock.advance(100)
  expect(viewModel.state.map(({ value }) => value)).toMatchObject([
    { type: 'snapshot', snapshot: { value: 'thinking' } },
    { type: 'emitted', event: { type: 'aha' } },
    { type: 'sent', event: { type: 'up' } },
    { type: 'snapshot', snapshot: { value: 'over' } },
    { type: 'done', output: 42 },
  ])
})

const error = new Error('down')
const crash = () => {
  throw error
}

test.each([
  ['a promise', fromPromise(() => Promise.reject(error))],
  ['a callback', fromCallback(crash)],
  ['an observable', fromObservable(() => ({ subscribe: (observer) => observer.error(error) }))],
  ['a machine', createMachine({ context: crash })],
])('the error of %s is the result of a task and of a stream', async (_, logic) => {
  for (const declare of [actorTask, actorStream]) {
    const { viewModel, clock } = run(declare('fail', logic)())
    await clock.advance(0)
    expect(viewModel.state.filter(({ ok }) => !ok)).toEqual([{ ok: false, error }])
  }
})

test.each([actorTask, actorStream])(
  'cancelling an %o stops the actor, its timers and its children',
  async (declare) => {
    const closed = vi.fn()
    const machine = createMachine({ after: { 5: {} }, invoke: { src: fromCallback(() => closed) } })
    const { viewModel, clock } = run(declare('busy', machine)())
    const before = viewModel.state
    expect(clock.pending).toBe(1)
    viewModel.send({ type: 'cancelled' })
    expect([clock.pending, closed.mock.calls.length]).toEqual([0, 1])
    await clock.advance(10)
    expect(viewModel.state).toBe(before)
  },
)

test('anything but actor logic is refused', () => {
  expect(() => actorTask('load', async () => {})).toThrow(
    'actorTask(name, logic) needs actor logic, such as a machine or fromPromise(…), but got a function.',
  )
})
