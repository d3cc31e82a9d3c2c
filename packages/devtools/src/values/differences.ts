import { contentsOf, isObject, presented, type Contents } from './contents.js'

/** Stands for the side of a difference on which a field does not exist. */
export const ABSENT: unique symbol = Symbol('absent')

export interface Difference {
  /** Such as `items[2].title`. Empty for the value itself. */
  readonly path: string
  readonly before: unknown
  readonly after: unknown
}

/**
 * The places where two values differ, in order and on demand. Shared parts are skipped, each pair of objects
 * is opened once, and no depth can overflow the stack.
 */
export function* differences(
  before: unknown,
  after: unknown,
  opened: WeakMap<object, WeakSet<object>> = new WeakMap(),
): Generator<Difference, void> {
  const stack: Iterator<Difference>[] = [[{ path: '', before, after }].values()]
  while (stack.length > 0) {
    const { done, value: pair } = stack.at(-1)!.next() as IteratorResult<Difference, undefined>
    if (done) {
      stack.pop()
      continue
    }
    const { before: left, after: right } = pair
    if (Object.is(left, right)) continue
    if (!isObject(left) || !isObject(right)) {
      yield pair
      continue
    }
    const partners = opened.get(left) ?? new WeakSet()
    if (partners.has(right)) continue

    const old = contentsOf(left)
    const now = contentsOf(right)
    if (old && now && old.kind === now.kind && old.kind !== 'Instance') {
      opened.set(left, partners.add(right))
      const isList = old.kind === 'Array' || old.kind === 'Set'
      stack.push((isList ? pairItems : pairFields)(pair.path, old, now))
    } else if (old || now || !isSameLeaf(left, right)) {
      yield pair
    }
  }
}

function isSameLeaf(left: object, right: object): boolean {
  try {
    if (left instanceof Date && right instanceof Date) return Object.is(left.getTime(), right.getTime())
    if (left instanceof URL && right instanceof URL) return left.href === right.href
    return Object.is(presented(left), presented(right))
  } catch {
    return false
  }
}

function* pairItems(path: string, old: Contents, now: Contents): Generator<Difference> {
  const before = Array.from(old.entries(), ([, item]) => item)
  const after = Array.from(now.entries(), ([, item]) => item)
  // Without the shared tail, a row removed near the top is one difference, not one for each row below it.
  while (before.length > 0 && after.length > 0 && Object.is(before.at(-1), after.at(-1))) {
    before.pop()
    after.pop()
  }
  for (let index = 0; index < Math.max(before.length, after.length); index++) {
    const left = index < before.length ? before[index] : ABSENT
    const right = index < after.length ? after[index] : ABSENT
    if (!Object.is(left, right)) yield { path: `${path}[${index}]`, before: left, after: right }
  }
}

function* pairFields(path: string, old: Contents, now: Contents): Generator<Difference> {
  const before = new Map(old.entries())
  for (const [key, after] of now.entries()) {
    yield { path: pathTo(path, key), before: before.has(key) ? before.get(key) : ABSENT, after }
    before.delete(key)
  }
  for (const [key, value] of before) yield { path: pathTo(path, key), before: value, after: ABSENT }
}

function pathTo(path: string, key: string): string {
  if (!/^[A-Za-z_$][\w$]*$/.test(key)) return `${path}[${JSON.stringify(key)}]`
  return path ? `${path}.${key}` : key
}
