import { isPlainObject } from '#engine'

/** What is inside a value. Entries are made on demand, so a huge value costs only what is read of it. */
export interface Contents {
  /** `Object`, `Array`, `Map`, `Set`, `Error`, or `Instance` for any other class. */
  readonly kind: 'Object' | 'Array' | 'Map' | 'Set' | 'Error' | 'Instance'
  readonly size: number
  entries(): Iterable<readonly [key: string, value: unknown]>
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function className(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name
  return typeof name === 'string' && name ? name : 'Object'
}

/** Reads a field. A getter that throws must not take a tool down with it. */
export function read(value: object, key: string): unknown {
  try {
    return (value as Record<string, unknown>)[key]
  } catch {
    return '[unreadable]'
  }
}

/** What a value says of itself through `toJSON`. An XState snapshot, for one, leaves its machine out. */
export function presented(value: unknown): unknown {
  if (!isObject(value) || value instanceof Date || value instanceof URL) return value
  if (value instanceof Error || value instanceof Uint8Array) return value
  const toJSON = read(value, 'toJSON')
  try {
    return typeof toJSON === 'function' ? toJSON.call(value) : value
  } catch {
    return value
  }
}

export function fieldsOfError(error: Error): string[] {
  const cause = 'cause' in error ? ['cause'] : []
  return [...new Set(['name', 'message', ...cause, ...Object.keys(error)])].filter((key) => key !== 'stack')
}

/** Opens a value, or gives `undefined` for one that has nothing inside worth showing. */
export function contentsOf(given: unknown): Contents | undefined {
  try {
    const value = presented(given)
    if (!isObject(value)) return undefined
    if (Array.isArray(value)) return numbered('Array', value.length, value)
    if (value instanceof Uint8Array) return numbered('Array', value.length, value)
    if (value instanceof Set) return numbered('Set', value.size, value)
    if (value instanceof Map) return { kind: 'Map', size: value.size, entries: () => entriesOfMap(value) }
    if (value instanceof Error) return named('Error', value, fieldsOfError(value))
    if (isPlainObject(value)) return named('Object', value, Object.keys(value))
    // Elements, sockets and promises have tags of their own, and fields that lead into the whole page.
    const isOrdinary = Object.prototype.toString.call(value) === '[object Object]'
    return isOrdinary ? named('Instance', value, Object.keys(value)) : undefined
  } catch {
    // A revoked proxy, such as a leaked Immer draft, throws at any touch.
    return undefined
  }
}

export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = []
  if (count > 0) for (const item of items) if (taken.push(item) >= count) break
  return taken
}

function numbered(kind: Contents['kind'], size: number, items: Iterable<unknown>): Contents {
  return {
    kind,
    size,
    *entries() {
      let index = 0
      for (const item of items) yield [String(index++), item]
    },
  }
}

function named(kind: Contents['kind'], value: object, keys: readonly string[]): Contents {
  return {
    kind,
    size: keys.length,
    *entries() {
      for (const key of keys) yield [key, read(value, key)]
    },
  }
}

function* entriesOfMap(map: Map<unknown, unknown>): Iterable<[string, unknown]> {
  let index = 0
  for (const [key, value] of map) {
    if (typeof key === 'string') yield [key, value]
    else if (Object(key) !== key) yield [`(${String(key)})`, value]
    else yield [`(entry ${index})`, { key, value }]
    index++
  }
}
