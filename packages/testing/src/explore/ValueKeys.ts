import { isPlainObject } from '#engine'
import { builtInSource, errorFields } from '../values/source.js'

// Text up to this long is cheaper to write again than to remember.
const LONGEST_INLINE = 96
// Only a cycle or a linked list goes deeper.
const DEEPEST = 64
const TOO_DEEP = Symbol('too deep')

/**
 * Gives values short keys that are equal when the values are. A large object is read once and then known by
 * reference, so a state costs only what is new in it. Functions and instances of other classes count by
 * identity: they can hide what they hold, and to merge two that differ would hide a bug.
 */
export class ValueKeys {
  readonly #byText = new Map<string, string>()
  readonly #byObject = new WeakMap<object, string>()
  readonly #bySymbol = new Map<symbol, string>()
  #lastIdentity = 0

  of(value: unknown): string {
    try {
      return this.#tree(value, 0)
    } catch (thrown) {
      if (thrown !== TOO_DEEP) throw thrown
      return this.#graph(value as object)
    }
  }

  /** A short stand-in for a text. */
  shorten(text: string): string {
    let short = this.#byText.get(text)
    if (!short) this.#byText.set(text, (short = `#${this.#byText.size}`))
    return short
  }

  #tree(value: unknown, depth: number): string {
    if (typeof value !== 'object' || !value) return this.#leaf(value)
    const known = this.#byObject.get(value)
    if (known) return known
    if (depth > DEEPEST) throw TOO_DEEP

    const text = this.#contents(value, (held) => this.#tree(held, depth + 1))
    if (text.length <= LONGEST_INLINE) return text
    const short = this.shorten(text)
    this.#byObject.set(value, short)
    return short
  }

  /** Numbers the objects as it meets them, which takes linear time however they refer to one another. */
  #graph(root: object): string {
    const numbers = new Map<object, number>([[root, 0]])
    const refer = (held: unknown): string => {
      if (typeof held !== 'object' || !held) return this.#leaf(held)
      if (!numbers.has(held)) numbers.set(held, numbers.size)
      return `^${numbers.get(held)}`
    }
    let text = 'graph'
    for (const object of numbers.keys()) text += `${this.#contents(object, refer)};`
    return this.shorten(text)
  }

  #contents(value: object, keyOf: (held: unknown) => string): string {
    if (Array.isArray(value)) {
      let text = '['
      for (const item of value) text += `${keyOf(item)},`
      return `${text}]`
    }
    if (isPlainObject(value)) return this.#fields(value, keyOf)
    if (value instanceof Set) return `Set[${Array.from(value, keyOf).sort()}]`
    if (value instanceof Map) {
      return `Map[${Array.from(value, ([key, held]) => `${keyOf(key)}:${keyOf(held)}`).sort()}]`
    }
    if (value instanceof Error) {
      const { cause, errors } = value as Partial<AggregateError>
      return this.#identity(value.constructor) + this.#fields({ ...errorFields(value), cause, errors }, keyOf)
    }
    return builtInSource(value) ?? this.#identity(value)
  }

  #fields(value: Record<PropertyKey, unknown>, keyOf: (held: unknown) => string): string {
    let text = '{'
    for (const name of Object.keys(value).sort()) text += `${name.length}'${name}${keyOf(value[name])},`
    for (const name of Object.getOwnPropertySymbols(value))
      text += `${this.#leaf(name)}:${keyOf(value[name])},`
    return `${text}}`
  }

  #leaf(value: unknown): string {
    switch (typeof value) {
      // The length stands in for quoting: no text can pass for the marks around it.
      case 'string':
        return `${value.length}"${value}`
      case 'number':
        return Object.is(value, -0) ? '-0' : `${value}`
      case 'bigint':
        return `${value}n`
      case 'function':
        return this.#identity(value)
      case 'symbol':
        if (!this.#bySymbol.has(value)) this.#bySymbol.set(value, `@${++this.#lastIdentity}`)
        return this.#bySymbol.get(value)!
      default:
        return String(value)
    }
  }

  #identity(value: object): string {
    if (!this.#byObject.has(value)) this.#byObject.set(value, `@${++this.#lastIdentity}`)
    return this.#byObject.get(value)!
  }
}
