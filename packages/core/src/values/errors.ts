/** A value in a few words, for an error message. It never throws and never walks the value. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'an array'
  return value && typeof value === 'object' ? 'an object' : String(value)
}

/** The error for a wrong call: what was expected, and what arrived. */
export function misuse(expected: string, received: unknown): TypeError {
  return new TypeError(`${expected}, but got ${describe(received)}.`)
}

export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  const message = (thrown as Partial<Error> | null | undefined)?.message ?? thrown
  return new Error(typeof message === 'string' ? message : `Threw ${describe(thrown)}`, { cause: thrown })
}

/** The `type` of a state or event that has one, or else the value itself. */
export function typeOf(value: unknown): unknown {
  return (value as { type?: unknown } | null | undefined)?.type ?? value
}
