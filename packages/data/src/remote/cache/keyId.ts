import { isPlainObject, misuse } from '#engine'

/**
 * The text that equal keys share. It is stored, so it must be the same at every launch and in every release,
 * which rules out anything that is equal only by identity.
 */
export function keyId(key: unknown, ancestors: readonly unknown[] = []): string {
  if (typeof key === 'string') return JSON.stringify(key)
  if (typeof key === 'bigint') return `${key}n`
  if (typeof key !== 'symbol' && Object(key) !== key) return String(key)
  if (key instanceof Date) return `Date(${key.getTime()})`
  if (ancestors.includes(key)) throw new TypeError('A cache key cannot contain itself.')

  const idOf = (part: unknown): string => keyId(part, [...ancestors, key])
  if (Array.isArray(key)) return `[${Array.from(key, idOf)}]`
  if (key instanceof Map) return `Map(${Array.from(key, idOf).sort()})`
  if (key instanceof Set) return `Set(${Array.from(key, idOf).sort()})`
  if (!isPlainObject(key)) {
    throw misuse('A cache key must be made of primitives, plain objects, arrays, Date, Map and Set', key)
  }
  const fields = Object.entries(key).filter(([, value]) => value !== undefined)
  return `{${fields.map(([name, value]) => `${idOf(name)}:${idOf(value)}`).sort()}}`
}
