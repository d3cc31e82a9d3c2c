const objectIds = new WeakMap<object, number>()
const symbolIds = new Map<symbol, number>()
let lastId = 0

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!value || typeof value !== 'object') return false
  // Depth is tested, not `Object.prototype` itself, so that data from another realm counts too.
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

/**
 * A string that two values share when they are equal: plain data, Date, Map and Set by content, all else
 * by identity. As a Map key, it matches two lists of values in linear time.
 */
export function fingerprint(value: unknown, ancestors: unknown[] = []): string {
  // The length marks where a string ends, which saves escaping it.
  if (typeof value === 'string') return `${value.length}"${value}`
  if (typeof value === 'symbol') return identify(symbolIds, value)
  if (Object(value) !== value) return typeof value + value
  if (value instanceof Date) return `Date${value.getTime()}`
  if (ancestors.includes(value)) return `^${ancestors.indexOf(value)}`

  const kind = Array.isArray(value)
    ? 'Array'
    : value instanceof Map
      ? 'Map'
      : value instanceof Set
        ? 'Set'
        : ''
  if (!kind && !isPlainObject(value)) return identify(objectIds, value as object)
  const parts: string[] = []
  ancestors.push(value)
  for (const item of kind ? (value as Iterable<unknown>) : Object.entries(value as object)) {
    parts.push(fingerprint(item, ancestors))
  }
  ancestors.pop()
  return `${kind}[${(kind === 'Array' ? parts : parts.sort()).join()}]`
}

function identify<Key>(
  ids: { get(key: Key): number | undefined; set(key: Key, id: number): void },
  key: Key,
): string {
  if (!ids.get(key)) ids.set(key, ++lastId)
  return `#${ids.get(key)}`
}
