import fc from 'fast-check'
import { after, cancel, child, every, next, withChildren } from 'statefold'
import { when } from 'statefold/testing'
import { remoteStream, remoteTask } from './LiveRun.js'

// Small models that use every kind of effect and option.

const delay = fc.integer({ min: 0, max: 3 })
const key = fc.constantFrom('k', 'l')
const timerEvent = fc.constantFrom('x', 'y')
const sometimes = <Value>(value: fc.Arbitrary<Value>) =>
  fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, value)

const options = fc.record({
  key: sometimes(key),
  policy: sometimes(fc.constantFrom('latest', 'first', 'queue')),
  debounce: sometimes(delay),
  throttle: sometimes(delay),
  timeout: sometimes(delay),
  retry: sometimes(fc.record({ times: fc.constant(1), delay })),
  keepAlive: sometimes(fc.boolean()),
})
const work = fc.record({ kind: fc.constantFrom('task', 'task', 'stream'), options })
const timer = fc.record({ kind: fc.constant('after'), ms: delay, event: timerEvent, key: sometimes(key) })
const interval = fc.record({
  kind: fc.constant('every'),
  ms: fc.integer({ min: 2, max: 3 }),
  event: timerEvent,
})
const command = fc.oneof(work, timer, timer, fc.record({ kind: fc.constant('cancel'), key }))

const EVENTS = ['a', 'b', 'x', 'y', 'ok', 'failed']
const cell = fc.record({ to: fc.nat(2), commands: fc.array(command, { maxLength: 2 }) })
const row = fc.record({
  cells: fc.array(cell, { minLength: EVENTS.length, maxLength: EVENTS.length }),
  activity: sometimes(fc.oneof(work, timer, interval)),
})

/** A description of a model, as plain data that shrinks. */
export const blueprints = fc.record({
  rows: fc.array(row, { minLength: 3, maxLength: 3 }),
  initial: fc.array(command, { maxLength: 2 }),
  asChild: fc.boolean(),
})

const VALUE = { ok: true, value: 1 } as const
const FAILURE = { ok: false, error: new Error('no') } as const
export const outcomes = [
  when('task', [VALUE, FAILURE]),
  when('stream', (_, { pushed }) => (pushed < 1 ? [VALUE, FAILURE] : ['end'])),
]

/**
 * Builds a model that stops after `length` events. It forgets which the first `forgotten` were, so that different
 * orders meet and are merged, and remembers the rest, so that a wrong merge shows.
 */
export function build(blueprint, length: number, forgotten: number) {
  const effectOf = ({ kind, options, ms, event, key }) => {
    if (kind === 'cancel') return cancel(key)
    if (kind === 'every') return every(ms, { type: event })
    if (kind === 'after') return after(ms, { type: event }).with({ key })
    return (kind === 'task' ? remoteTask : remoteStream)().with(options).reply('replied')
  }
  const model = {
    initialState: next({ row: 0, log: '' }, ...blueprint.initial.map(effectOf)),
    update(state, { type, result }) {
      if (state.log.length >= length) return state
      const index = EVENTS.indexOf(result ? (result.ok ? 'ok' : 'failed') : type)
      const { to, commands } = blueprint.rows[state.row].cells[index]
      return next(
        { row: to, log: state.log + (state.log.length < forgotten ? '.' : index) },
        ...commands.map(effectOf),
      )
    },
    activities(state) {
      const { activity } = blueprint.rows[state.row]
      return activity && state.log.length < length ? [effectOf(activity)] : []
    },
  }
  if (!blueprint.asChild) return { model, events: [{ type: 'a' }, { type: 'b' }] }

  const parent = {
    initialState: { only: child(model), replaced: 0 },
    update: (state) => ({ only: child(model), replaced: state.replaced + 1 }),
  }
  return {
    model: withChildren(parent, { only: model }),
    events: [{ type: 'child', field: 'only', event: { type: 'a' } }, { type: 'replaced' }],
  }
}
