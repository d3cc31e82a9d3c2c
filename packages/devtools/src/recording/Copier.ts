import { isPlainObject } from '#engine'
import { className, fieldsOfError, isObject, presented, read } from '../values/contents.js'
import type { Redaction } from './redaction.js'

const DEEPEST = 200

/** Copies values into the kinds that a file can hold. What the originals share, the copies share. */
export class Copier {
  /** The kinds of value that were replaced by their names. */
  readonly omitted = new Set<string>()
  readonly #redaction: Redaction
  readonly #copies = [new WeakMap<object, unknown>(), new WeakMap<object, unknown>()] as const

  constructor(redaction: Redaction) {
    this.#redaction = redaction
  }

  copy(value: unknown, hidden = false, depth = 0): unknown {
    if (typeof value === 'string') return this.#redaction.text(value, hidden)
    if (typeof value === 'function') return this.#omit('Function')
    if (typeof value === 'symbol') return this.#omit('Symbol')
    if (!isObject(value)) return hidden ? blank(value) : value

    const copies = this.#copies[hidden ? 1 : 0]
    if (copies.has(value)) return copies.get(value)
    if (depth >= DEEPEST) return this.#omit('Too deep')
    try {
      return this.#copyObject(presented(value), hidden, depth + 1, (copy) => {
        copies.set(value, copy)
        return copy
      })
    } catch {
      return this.#omit('Unreadable')
    }
  }

  /** `keep` registers a copy before it is filled, which is what lets it contain itself. */
  #copyObject(value: unknown, hidden: boolean, depth: number, keep: <Copy>(copy: Copy) => Copy): unknown {
    const under = (key: unknown, inner: unknown): unknown => {
      const hides = this.#redaction.hides(key, inner, hidden)
      return key === 'type' && !hides && typeof inner === 'string' ? inner : this.copy(inner, hides, depth)
    }
    const fill = (copy: object, original: object, keys: readonly string[]): object => {
      for (const key of keys) {
        const name = key === '__proto__' ? this.#omit(key) : this.#redaction.key(key)
        Object.assign(copy, { [name]: under(key, read(original, key)) })
      }
      return copy
    }

    if (!isObject(value)) return this.copy(value, hidden, depth)
    if (value instanceof Date) return new Date(hidden ? 0 : value)
    if (value instanceof Uint8Array)
      return keep(hidden ? new Uint8Array(value.length) : Uint8Array.from(value))
    if (value instanceof URL) {
      const href = this.#redaction.text(value.href, hidden)
      return href === value.href ? new URL(href) : href
    }
    if (Array.isArray(value)) {
      const copy = keep<unknown[]>([])
      for (const item of value) copy.push(under(undefined, item))
      return copy
    }
    if (value instanceof Set) {
      const copy = keep(new Set<unknown>())
      for (const item of value) copy.add(under(undefined, item))
      return copy
    }
    if (value instanceof Map) {
      const copy = keep(new Map<unknown, unknown>())
      for (const [key, item] of value) copy.set(under(undefined, key), under(key, item))
      return copy
    }
    if (value instanceof Error) {
      if (className(value) !== 'Error') this.omitted.add(`class ${className(value)}`)
      return fill(keep(blankError()), value, fieldsOfError(value))
    }
    if (isPlainObject(value)) return fill(keep({}), value, Object.keys(value))
    return this.#omit(className(value))
  }

  #omit(kind: string): string {
    this.omitted.add(kind)
    return `[${kind}]`
  }
}

/** An error whose `name` and `message` can be assigned without becoming enumerable. */
export function blankError(): Error {
  return Object.defineProperty(new Error(''), 'name', { value: 'Error', writable: true, configurable: true })
}

function blank(value: unknown): unknown {
  if (typeof value === 'number') return 0
  if (typeof value === 'bigint') return 0n
  return typeof value === 'boolean' ? false : value
}
