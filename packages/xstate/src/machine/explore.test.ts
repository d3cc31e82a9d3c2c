import { explore, fake, harness, verify, when } from 'statefold/testing'
import { fromMachine, getDependency } from 'statefold/xstate'
import { dependency } from 'statefold'
import { describe, expect, test } from 'vitest'
import {
  assign,
  createMachine,
  fromCallback,
  fromObservable,
  fromPromise,
  sendTo,
  setup,
  stopChild,
} from 'xstate'

const unreachable = () => {
  throw new Error('The explorer ran an effect.')
}

describe('an editor that saves a second after the last edit', () => {
  /** With the race, an edit during a save is marked as saved when that save answers. */
  const editor = ({ hasRace }) =>
    fromMachine(
      setup({ actors: { save: fromPromise(unreachable) }, actions: { track: unreachable } }).createMachine({
        id: 'editor',
        context: { text: '', stored: '' },
        initial: 'saved',
        states: {
          saved: {
            on: { typed: { target: 'dirty', actions: assign(({ event }) => ({ text: event.text })) } },
          },
          dirty: {
            after: { 1000: 'saving' },
            on: {
              typed: {
                target: 'dirty',
                reenter: true,
                actions: assign(({ event }) => ({ text: event.text })),
              },
            },
          },
          saving: {
            entry: 'track',
            invoke: {
              src: 'save',
              input: ({ context }) => context.text,
              onDone: [
                { guard: ({ context, event }) => !hasRace && context.text !== event.output, target: 'dirty' },
                { target: 'saved', actions: assign(({ event }) => ({ stored: event.output })) },
              ],
              onError: 'dirty',
            },
            on: { typed: { actions: assign(({ event }) => ({ text: event.text })) } },
          },
        },
      }),
    )
  const options = {
    events: ['a', 'b'].map((text) => ({ type: 'typed', text })),
    outcomes: [
      when('save', (text) => [
        { ok: true, value: text },
        { ok: false, error: new Error('down') },
      ]),
    ],
    always: {
      'saved means stored': ({ value, context }) => value !== 'saved' || context.text === context.stored,
    },
  }

  test('the explorer finds the race between invoke and after, and its steps replay', () => {
    const { failure } = explore(editor({ hasRace: true }), options)
    expect(failure.rule).toBe('saved means stored')
    expect(failure.steps).toMatchObject([
      { kind: 'send', event: { text: 'a' } },
      { kind: 'timer', wait: 1000 },
      { kind: 'send', event: { text: 'b' } },
      { kind: 'resolve', effect: { name: 'save' }, value: 'a' },
    ])
    const screen = harness(editor({ hasRace: true }))
    for (const step of failure.steps) screen.play(step)
    expect(screen.state.context).toEqual({ text: 'b', stored: 'a' })
  })

  test('the mended chart passes for any number of events, since equal snapshots merge', () => {
    const report = explore(editor({ hasRace: false }), { ...options, maxUserEvents: Infinity })
    expect(report).toMatchObject({ ok: true, complete: true })
  })
})

test('parallel regions merge whatever the order in which they moved', () => {
  const names = [...'abcd']
  const region = (name) => ({
    initial: 'off',
    states: { off: { on: { [name]: 'on' } }, on: { on: { [name]: 'off' } } },
  })
  const states = Object.fromEntries(names.map((name) => [name, region(name)]))
  const model = fromMachine(createMachine({ type: 'parallel', states }))
  expect(verify(model, { events: names.map((type) => ({ type })), maxUserEvents: Infinity }).states).toBe(16)
})

test('self in an input, and an event sent to self, are followed and merge', () => {
  const machine = setup({ actors: { socket: fromCallback(unreachable) } }).createMachine({
    initial: 'open',
    states: {
      open: {
        invoke: { src: 'socket', input: ({ self }) => ({ parent: self }) },
        on: { a: { actions: sendTo(({ self }) => self, { type: 'b' }) }, b: 'closed' },
      },
      closed: { on: { a: 'open' } },
    },
  })
  const options = { events: [{ type: 'a' }], outcomes: [when('socket', [])], maxUserEvents: Infinity }
  expect(verify(fromMachine(machine), options).machines[0].states).toEqual(['open', 'closed'])
})

test('spawned actors race, and their refs in the context merge', () => {
  const machine = setup({ actors: { find: fromPromise(unreachable) } }).createMachine({
    context: { query: '', found: '', ref: null },
    on: {
      typed: {
        actions: [
          { type: 'stopOlder' },
          assign(({ event, spawn }) => ({ query: event.text, ref: spawn('find', { input: event.text }) })),
        ],
      },
      'xstate.done.actor.*': { actions: assign(({ event }) => ({ found: event.output })) },
    },
  })
  const options = {
    events: ['a', 'b'].map((text) => ({ type: 'typed', text })),
    outcomes: [when('find', (text) => [{ ok: true, value: text }])],
    atRest: { 'the result fits the query': ({ context }) => context.found === context.query },
  }
  expect(explore(fromMachine(machine), options).failure.rule).toBe('the result fits the query')

  const mended = machine.provide({ actions: { stopOlder: stopChild(({ context }) => context.ref) } })
  const report = explore(fromMachine(mended), { ...options, maxUserEvents: Infinity })
  expect(report).toMatchObject({ ok: true, complete: true })
})

describe('the outcomes of an actor that is no promise', () => {
  const model = (src) =>
    fromMachine(
      createMachine({
        initial: 'running',
        states: {
          running: {
            invoke: {
              id: 'actor',
              src,
              onSnapshot: { guard: ({ event }) => event.snapshot.context === 5, target: 'seen' },
              onDone: { guard: ({ event }) => event.output === 7, target: 'done' },
              onError: 'failed',
            },
            on: { ping: 'pinged' },
          },
          ...{ seen: {}, done: {}, failed: {}, pinged: {} },
        },
      }),
    )

  test.each([fromCallback(unreachable), fromObservable(unreachable), createMachine({ entry: unreachable })])(
    'are its events, snapshots, output and error',
    (src) => {
      const values = [
        { type: 'ping' },
        { type: 'xstate.snapshot', snapshot: { context: 5 } },
        { type: 'xstate.done', output: 7 },
      ]
      const outcomes = [
        ...values.map((value) => ({ ok: true, value })),
        { ok: false, error: new Error('down') },
      ]
      const report = verify(model(src), { outcomes: [when('actor', outcomes)] })
      expect(report.machines[0].states).toEqual(['running', 'pinged', 'seen', 'done', 'failed'])
    },
  )

  test('a bare value is refused', () => {
    const { failure } = explore(model(createMachine({})), {
      outcomes: [when('actor', [{ ok: true, value: 7 }])],
    })
    expect(failure.error.message).toContain('must be an event for the machine')
  })
})

test('an invoke with no onError is found', () => {
  const error = new Error('down')
  const model = fromMachine(createMachine({ invoke: { id: 'load', src: fromPromise(unreachable) } }))
  const { failure } = explore(model, { outcomes: [when('load', [{ ok: false, error }])] })
  expect(failure).toMatchObject({ rule: 'nothing reaches onError', error })
})

describe('the strict harness', () => {
  const Api = dependency('Api', unreachable)
  const model = fromMachine(
    setup({ actors: { load: fromPromise(({ system }) => getDependency(system, Api).load()) } }).createMachine(
      {
        initial: 'idle',
        states: {
          idle: { on: { opened: 'loading' } },
          loading: {
            entry: () => {},
            invoke: {
              id: 'user',
              src: 'load',
              onDone: { target: 'ready', actions: assign(({ event }) => ({ name: event.output })) },
            },
            after: { 100: 'idle' },
          },
          ready: {},
        },
      },
    ),
  )

  test('answers an actor by hand', async () => {
    const screen = harness(model)
    screen.send({ type: 'opened' })
    screen.resolve('load', 'Ada')
    expect(screen.state.context).toEqual({ name: 'Ada' })
    await screen.finish()
  })

  test('runs an actor against a fake', async () => {
    const screen = harness(model, { provide: [fake(Api, { load: async () => 'Ada' })] })
    screen.send({ type: 'opened' })
    await screen.receive('xstate.settled.user')
    expect(screen.state.context).toEqual({ name: 'Ada' })
    await screen.finish()
  })
})

test('an event that the chart ignores draws no arrow', () => {
  const door = createMachine({ initial: 'shut', states: { shut: { on: { push: 'open' } }, open: {} } })
  const [{ transitions }] = explore(fromMachine(door), {
    events: [{ type: 'push' }, { type: 'knock' }],
  }).machines
  expect(transitions).toEqual([{ from: 'shut', event: 'push', to: 'open' }])
})
