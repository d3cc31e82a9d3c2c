import { isPlainObject } from '#engine'
import { Actor, type AnyActorRef } from 'xstate'
import { isStandIn, type StandIn } from './standIns.js'

type Swap = (actor: AnyActorRef | StandIn) => unknown

// Spares the stack. An actor that lies deeper stays as it is, and refuses to be used.
const DEEPEST = 100

// Contexts share most of their parts, so this saves walking all but the new ones.
const withoutActors = new WeakSet<object>()

/** Swaps each actor and stand-in inside plain objects, arrays, Maps and Sets. Copies only what changes. */
export function swapActors<Value>(root: Value, swap: Swap): Value {
  const visited = new Map<object, unknown>()
  let met = 0

  const visit = (value: unknown, depth: number): unknown => {
    if (!value || typeof value !== 'object' || withoutActors.has(value)) return value
    if (isStandIn(value) || value instanceof Actor) {
      met++
      return swap(value) ?? value
    }
    if (visited.has(value) || depth > DEEPEST) {
      met++
      return visited.get(value) ?? value
    }
    const metBefore = met
    visited.set(value, value)
    const result = mapParts(value, (part) => visit(part, depth + 1))
    visited.set(value, result)
    if (met === metBefore) withoutActors.add(value)
    return result
  }
  return visit(root, 0) as Value
}

function mapParts(value: object, map: (part: unknown) => unknown): unknown {
  let changed = false
  const each = (part: unknown): unknown => {
    const mapped = map(part)
    changed ||= !Object.is(mapped, part)
    return mapped
  }
  let copy: unknown
  if (Array.isArray(value)) copy = value.map(each)
  else if (value instanceof Set) copy = new Set([...value].map(each))
  else if (value instanceof Map) copy = new Map([...value].map(([key, part]) => [each(key), each(part)]))
  else if (isPlainObject(value)) {
    copy = Object.fromEntries(Object.entries(value).map(([name, part]) => [name, each(part)]))
  }
  return changed ? copy : value
}
