import { isPlainObject } from '#engine'
import { builtInSource, errorFields, isIdentifier, show } from './source.js'

interface Difference {
  readonly path: string
  readonly expected: unknown
  readonly actual: unknown
}

const MOST_SHOWN = 10

export function isEqual(expected: unknown, actual: unknown): boolean {
  return !!compare(expected, actual, '', new Map()).next().done
}

/** The places where two values differ, two lines for each. It is empty when they are equal. */
export function diff(name: string, expected: unknown, actual: unknown): string {
  const lines: string[] = []
  for (const difference of compare(expected, actual, name, new Map())) {
    if (lines.length === MOST_SHOWN * 2) return [...lines, '  …'].join('\n')
    lines.push(`  - ${difference.path}: ${show(difference.expected)}`)
    lines.push(`  + ${difference.path}: ${show(difference.actual)}`)
  }
  return lines.join('\n')
}

export function pathTo(path: string, key: string): string {
  if (isIdentifier(key)) return `${path}.${key}`
  return `${path}[${/^\d+$/.test(key) ? key : show(key)}]`
}

/** `seen` holds the pairs met before, which ends the walk round a cycle. */
function* compare(
  expected: unknown,
  actual: unknown,
  path: string,
  seen: Map<object, object>,
): Generator<Difference> {
  if (Object.is(expected, actual)) return
  if (isMatcher(expected)) {
    if (!expected.asymmetricMatch(actual)) yield { path, expected, actual }
    return
  }
  // Two calls of one `update` make two closures from the same code.
  if (typeof expected === 'function' && typeof actual === 'function' && `${expected}` === `${actual}`) return
  if (!isObject(expected) || !isObject(actual) || !haveSameShape(expected, actual)) {
    return yield { path, expected, actual }
  }
  if (seen.get(expected) === actual) return

  seen.set(expected, actual)
  if (expected instanceof Map || expected instanceof Set) {
    if (!haveSameMembers([...expected], [...(actual as Set<unknown>)], seen)) yield { path, expected, actual }
  } else {
    const [left, right] = [fieldsOf(expected), fieldsOf(actual)]
    for (const key of new Set([...left.keys(), ...right.keys()])) {
      yield* compare(left.get(key), right.get(key), pathTo(path, key), seen)
    }
  }
}

function haveSameShape(expected: object, actual: object): boolean {
  if (Array.isArray(expected)) return Array.isArray(actual) && expected.length === actual.length
  if (isPlainObject(expected)) return isPlainObject(actual)
  if (expected instanceof Error) return actual instanceof Error
  return (
    Object.getPrototypeOf(expected) === Object.getPrototypeOf(actual) &&
    builtInSource(expected) === builtInSource(actual)
  )
}

function haveSameMembers(expected: unknown[], unmatched: unknown[], seen: Map<object, object>): boolean {
  if (expected.length !== unmatched.length) return false
  return expected.every((member) => {
    const index = unmatched.findIndex((other) => compare(member, other, '', new Map(seen)).next().done)
    return index >= 0 && unmatched.splice(index, 1)
  })
}

function fieldsOf(value: object): Map<string, unknown> {
  return new Map(Object.entries(value instanceof Error ? errorFields(value) : value))
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** What `expect.any` and its kin return, in Jest and in Vitest. */
function isMatcher(value: unknown): value is { asymmetricMatch(actual: unknown): boolean } {
  return isObject(value) && 'asymmetricMatch' in value && typeof value.asymmetricMatch === 'function'
}
