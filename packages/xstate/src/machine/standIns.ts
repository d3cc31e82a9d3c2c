import { describe, isPlainObject } from '#engine'
import { refusal } from './refusals.js'

/**
 * Takes the place of an actor ref in a snapshot. A ref is alive and unique, so with one inside, no two
 * snapshots would be equal. A stand-in is plain data.
 */
export interface StandIn {
  readonly id: string
  /** The key of the actor's effect, or `undefined` for the machine itself. */
  readonly key: string | undefined
  readonly systemId?: string | undefined
  readonly isMachine?: boolean
}

const standIns = new WeakSet<object>()

const LIVE_METHODS = [
  'send',
  'subscribe',
  'on',
  'select',
  'getSnapshot',
  'getPersistedSnapshot',
  'start',
  'stop',
]

/** `hidden` and the methods are not enumerable, which leaves them out of comparisons. */
export function createStandIn(standIn: StandIn, hidden: Record<string, unknown> = {}): StandIn {
  const { id } = standIn
  const members: Record<string, unknown> = { toJSON: () => ({ xstate$$type: 1, id }) }
  for (const method of LIVE_METHODS) {
    members[method] = () => {
      throw notLive(id, method)
    }
  }
  for (const [name, value] of Object.entries({ ...members, ...hidden })) {
    Object.defineProperty(standIn, name, { value })
  }
  standIns.add(standIn)
  return standIn
}

export function notLive(id: string, method: string): Error {
  return refusal(
    `${method}() on the actor ${describe(id)}`,
    'A snapshot holds no live actors: write to one with sendTo(), and read it with onSnapshot.',
  )
}

export function isStandIn(value: unknown): value is StandIn {
  return standIns.has(value as object)
}

/** Swaps live actors in for a value that is a stand-in, or for those of its own fields that are. */
export function revive<Value>(value: Value, find: (standIn: StandIn) => unknown): Value {
  if (isStandIn(value)) return (find(value) ?? value) as Value
  if (!isPlainObject(value) || !Object.values(value).some(isStandIn)) return value
  const fields = Object.entries(value).map(([name, field]) => [
    name,
    isStandIn(field) ? revive(field, find) : field,
  ])
  return Object.fromEntries(fields) as Value
}
