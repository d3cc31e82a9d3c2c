import { after, cancel, child, dependency, emit, next, sleep, stream, task, withChildren } from 'statefold'
import { virtualClock } from 'statefold/testing'
import { toActorLogic } from 'statefold/xstate'
import { describe, expect, test, vi } from 'vitest'
import { assign, createActor, createMachine, initialTransition, sendTo, toPromise, transition } from 'xstate'
import { actorClock, run } from '../../test/world.js'

const Step = dependency('Step', () => 1)
const add = task('add', async (value, context) => {
  await sleep(10, context)
  return value + context.get(Step)
})
const counter = {
  initialState: (value = 0) => value,
  update(value, { type, result }) {
    if (type === 'add') return next(value, add(value).reply('added'))
    if (type === 'added') return next(result.value, emit({ type: 'counted', value: result.value }))
    if (type === 'crash') throw new Error('crashed')
    return value
  },
}

function start(logic, options) {
  const clock = virtualClock()
  return { clock, actor: createActor(logic, { clock: actorClock(clock), ...options }).start() }
}

/** A model whose state lists its events, each of which may bring effects. */
const scripted = (...first) => ({
  initialState: next([], ...first),
  update: (seen, { type, effects = [] }) => next([...seen, type], ...effects),
})
const atOnce = task('atOnce', () => {})

describe('under createActor', () => {
  test("takes input, runs effects with dependencies on the actor's clock, and emits outputs", async () => {
    const { actor, clock } = start(toActorLogic(counter, { provide: [Step.as(5)] }), { input: 1 })
    const emitted = []
    actor.on('counted', ({ value }) => emitted.push([value, actor.getSnapshot().context]))
    actor.send({ type: 'add' })
    await clock.advance(10)
    expect(actor.getSnapshot()).toEqual({ status: 'active', context: 6 })
    expect(emitted).toEqual([[6, 6]])
  })

  test('starts nothing before start, and then handles the events that waited', () => {
    const work = vi.fn()
    const actor = createActor(
      toActorLogic(scripted(task('work', work)().reply('worked'), emit({ type: 'hello' }))),
    )
    const greeted = vi.fn()
    actor.on('hello', greeted)
    actor.send({ type: 'early' })
    expect(work).not.toHaveBeenCalled()
    actor.start()
    expect(actor.getSnapshot().context).toEqual(['worked', 'early'])
    expect(greeted).toHaveBeenCalledOnce()
  })

  test('shows every step to subscribers, and keeps the snapshot for an ignored event', () => {
    const { actor } = start(toActorLogic(scripted()))
    const seen = []
    actor.subscribe(({ context }) => seen.push(context.join('')))
    actor.send({ type: 'a', effects: [atOnce().reply('b'), atOnce().reply('c')] })
    expect(seen).toEqual(['a', 'ab', 'abc'])

    const idle = start(toActorLogic(counter)).actor
    const before = idle.getSnapshot()
    idle.send({ type: 'unknown' })
    expect(idle.getSnapshot()).toBe(before)
  })

  test('handles what a subscriber sends back once, and never shows an older state after a newer', async () => {
    const events = []
    const inspect = ({ type, event }) => type === '@xstate.event' && events.push(event.type)
    const { actor, clock } = start(toActorLogic(scripted()), { inspect })
    const lengths = []
    actor.subscribe(({ context }) => {
      if (context.length > (lengths.at(-1) ?? 0) && /a|t/.test(context.at(-1))) actor.send({ type: 'x' })
      lengths.push(context.length)
    })
    actor.send({ type: 'a', effects: [atOnce().reply('b'), after(5, { type: 't' })] })
    await clock.advance(5)
    expect(actor.getSnapshot().context.join('')).toBe('abxtx')
    expect(events.join(' ')).toBe('xstate.init a b x t x')
    expect(lengths).toEqual([1, 2, 3, 4, 5])
  })

  test('drops a queued reply of a cancelled effect', () => {
    const twice = stream('twice', (_, { push }) => [1, 2].forEach(push))
    const first = twice()
      .reply({ type: 'pushed', effects: [cancel('twice')] })
      .with({ key: 'twice' })
    expect(start(toActorLogic(scripted(first))).actor.getSnapshot().context).toEqual(['pushed'])
  })

  test('waits longer than setTimeout can', async () => {
    const { actor, clock } = start(toActorLogic(scripted(after(2 ** 32, { type: 'due' }))))
    await clock.advance(2 ** 32 - 1)
    expect(actor.getSnapshot().context).toEqual([])
    await clock.advance(1)
    expect(actor.getSnapshot().context).toEqual(['due'])
  })

  test('is done when done says so, with its last outputs emitted and its work cancelled', async () => {
    const { actor, clock } = start(toActorLogic(counter, { done: (value) => value > 0, output: String }))
    const emitted = vi.fn()
    actor.on('counted', emitted)
    const output = toPromise(actor)
    actor.send({ type: 'add' })
    await clock.advance(5)
    actor.send({ type: 'add' })
    await clock.advance(5)
    expect(await output).toBe('1')
    expect([emitted.mock.calls.length, clock.pending]).toEqual([1, 0])
  })

  test('can be done from the outset, and still emits and saves', () => {
    const [save, greeted] = [vi.fn(), vi.fn()]
    const model = scripted(task('save', save)().with({ keepAlive: true }), emit({ type: 'hello' }))
    const actor = createActor(toActorLogic(model, { done: () => true }))
    actor.on('hello', greeted)
    expect(actor.start().getSnapshot().status).toBe('done')
    expect([save.mock.calls.length, greeted.mock.calls.length]).toEqual([1, 1])
  })

  test('stop cancels its work, but for keepAlive commands', async () => {
    const saved = vi.fn()
    const save = task('save', saved)().with({ debounce: 5, keepAlive: true })
    const { actor, clock } = start(toActorLogic(scripted(add(1).reply('added'), save)))
    actor.stop()
    expect(clock.pending).toBe(1)
    await clock.advance(10)
    expect(actor.getSnapshot()).toEqual({ status: 'stopped', context: [] })
    expect(saved).toHaveBeenCalledOnce()
  })
})

describe('errors', () => {
  test('a throw in update stops the actor and its work', () => {
    const { actor, clock } = start(toActorLogic(counter))
    const error = vi.fn()
    actor.subscribe({ error })
    actor.send({ type: 'add' })
    actor.send({ type: 'crash' })
    expect(error).toHaveBeenCalledExactlyOnceWith(new Error('crashed'))
    expect([actor.getSnapshot().status, clock.pending]).toEqual(['error', 0])
  })

  test('so does the failure of a task with no reply', async () => {
    const { actor } = start(toActorLogic(scripted(task('fail', () => Promise.reject(new Error('down')))())))
    await expect(toPromise(actor)).rejects.toThrow('down')
  })

  test('with onError, the actor lives on', async () => {
    const onError = vi.fn()
    const { actor, clock } = start(toActorLogic(counter, { onError }))
    actor.send({ type: 'crash' })
    actor.send({ type: 'add' })
    await clock.advance(10)
    expect(onError).toHaveBeenCalledExactlyOnceWith(new Error('crashed'), {
      source: 'update',
      event: { type: 'crash' },
    })
    expect(actor.getSnapshot().context).toBe(1)
  })

  test('an error after the stop is logged', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const leaky = stream('leaky', () => () => {
      throw new Error('in a cleanup')
    })
    start(toActorLogic(scripted(leaky()))).actor.stop()
    expect(logged).toHaveBeenCalledExactlyOnceWith(new Error('in a cleanup'))
  })

  test('bad arguments are refused', () => {
    expect(() => toActorLogic(createMachine({}))).toThrow('toActorLogic() needs a model')
    expect(() => toActorLogic(counter, { done: 'paid' })).toThrow('needs done to be a function of the state')
    const restored = createActor(toActorLogic(counter), { snapshot: { status: 'active' } })
    expect(restored.getSnapshot().error.message).toContain('A persisted snapshot needs a context')
  })
})

describe('in a machine', () => {
  const logic = toActorLogic(counter, { done: (value) => value === 2, output: (value) => ({ value }) })
  const parent = createMachine({
    context: { seen: [] },
    initial: 'counting',
    states: {
      counting: {
        invoke: {
          id: 'counter',
          src: logic,
          onDone: { target: 'done', actions: assign(({ event }) => event.output) },
          onError: 'failed',
        },
        on: {
          tell: { actions: sendTo('counter', ({ event }) => event.event) },
          counted: { actions: assign({ seen: ({ context, event }) => [...context.seen, event.value] }) },
          leave: 'done',
        },
      },
      done: {},
      failed: {},
    },
  })
  const tell = (type) => ({ type: 'tell', event: { type } })

  test('an invoked model sends its outputs and then its result to the parent', async () => {
    const { actor, clock } = start(parent)
    for (let count = 0; count < 2; count++) {
      actor.send(tell('add'))
      await clock.advance(10)
    }
    expect(actor.getSnapshot()).toMatchObject({ value: 'done', context: { seen: [1, 2], value: 2 } })
  })

  test('its error goes to onError, and leaving its state cancels its work', () => {
    const failing = start(parent).actor
    failing.send(tell('crash'))
    expect(failing.getSnapshot().value).toBe('failed')

    const { actor, clock } = start(parent)
    actor.send(tell('add'))
    actor.send({ type: 'leave' })
    expect(clock.pending).toBe(0)
  })

  test('spawned copies share nothing', async () => {
    const context = ({ spawn }) => ({ refs: [spawn(logic, { input: 10 }), spawn(logic, { input: 20 })] })
    const { actor, clock } = start(createMachine({ context }))
    const { refs } = actor.getSnapshot().context
    refs[0].send({ type: 'add' })
    await clock.advance(10)
    expect(refs.map((ref) => ref.getSnapshot().context)).toEqual([11, 20])
  })

  test('it also runs in a machine that is itself a model', async () => {
    const { viewModel, clock } = run(parent)
    viewModel.send(tell('add'))
    await clock.advance(10)
    expect(viewModel.state.context.seen).toEqual([1])
  })
})

describe('persisted snapshots', () => {
  const began = vi.fn()
  const timer = {
    initialState: next('waiting', task('begin', began)()),
    update: (_, { type }) => type,
    activities: (state) => (state === 'waiting' ? [after(10, { type: 'rang' })] : []),
  }
  const saved = (actor) => JSON.parse(JSON.stringify(actor.getPersistedSnapshot()))

  test('activities resume, and commands do not repeat', async () => {
    const snapshot = saved(start(toActorLogic(timer)).actor)
    const { actor, clock } = start(toActorLogic(timer), { snapshot })
    await clock.advance(10)
    expect([actor.getSnapshot().context, began.mock.calls.length]).toEqual(['rang', 1])
  })

  test('one saved after the stop takes events again', () => {
    const snapshot = saved(start(toActorLogic(scripted())).actor.stop())
    const { actor } = start(toActorLogic(scripted()), { snapshot })
    actor.send({ type: 'a' })
    expect(actor.getSnapshot()).toEqual({ status: 'active', context: ['a'] })
  })

  test("a model's children are restored with their activities", async () => {
    const family = withChildren(
      { initialState: () => ({ kid: child(timer) }), update: (state) => state },
      { kid: timer },
    )
    const snapshot = saved(start(toActorLogic(family)).actor)
    const { actor, clock } = start(toActorLogic(family), { snapshot })
    await clock.advance(10)
    expect(actor.getSnapshot().context.kid.state).toBe('rang')
  })
})

test("XState's inspection stream shows events, replies, effects and snapshots", async () => {
  const seen = []
  const inspect = ({ type, event, action, snapshot }) => {
    if (type === '@xstate.event') seen.push(`event ${event.type}`)
    if (type === '@xstate.action') seen.push(`action ${action.type}`)
    if (type === '@xstate.snapshot') seen.push(`snapshot ${snapshot.context} after ${event.type}`)
  }
  const { actor, clock } = start(toActorLogic(counter), { inspect })
  actor.send({ type: 'add' })
  await clock.advance(10)
  expect(seen).toEqual([
    'event xstate.init',
    'snapshot 0 after xstate.init',
    'event add',
    'action add',
    'snapshot 0 after add',
    'event added',
    'action emit',
    'snapshot 1 after added',
  ])
})

test("XState's pure functions step it, and start nothing", () => {
  const work = vi.fn()
  const logic = toActorLogic(scripted(task('work', work)()))
  const [first] = initialTransition(logic)
  const [second, actions] = transition(logic, first, { type: 'a', effects: [task('more', work)(1)] })
  expect(second.context).toEqual(['a'])
  expect(actions).toMatchObject([{ type: 'more', params: 1 }])
  expect(work).not.toHaveBeenCalled()
})
