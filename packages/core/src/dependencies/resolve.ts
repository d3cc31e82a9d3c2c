import { misuse } from '../values/errors.js'
import type { Dependency, Get, Override } from './dependency.js'

/**
 * A shared value is kept once for each set of values that it was made from, so an override reaches the
 * dependencies built on it and no one else's. The memo is a decision tree: `asks` is what `create` read next.
 */
interface Memo {
  asks?: Dependency<unknown>
  made?: { readonly value: unknown }
  byObject?: WeakMap<object, Memo>
  byPrimitive?: Map<unknown, Memo>
}

const memos: Memo = {}

function branch(memo: Memo, answer: unknown): Memo {
  const branches = (
    Object(answer) === answer ? (memo.byObject ??= new WeakMap()) : (memo.byPrimitive ??= new Map())
  ) as Map<unknown, Memo>
  if (!branches.has(answer)) branches.set(answer, {})
  return branches.get(answer)!
}

/** The value of a dependency under a list of overrides, of which the last wins. */
export function resolve<Value>(
  wanted: Dependency<Value>,
  provide: readonly Override[] = [],
  path: readonly Dependency<unknown>[] = [],
  onRead?: (read: Dependency<unknown>, value: unknown) => void,
): Value {
  if (!wanted?.create) throw misuse('get() needs a dependency()', wanted)
  const override = provide.findLast(({ dependency }) => dependency === wanted)
  const longerPath = [...path, wanted]
  if (path.includes(wanted)) {
    throw new Error(`Dependency cycle: ${longerPath.map(({ name }) => name).join(' -> ')}`)
  }
  // A fresh value differs each time, so its reader is remembered by what the fresh one read.
  if (!override && wanted.fresh) {
    return wanted.create({ get: (read) => resolve(read, provide, longerPath, onRead) })
  }
  const value = override ? override.value : share(wanted, provide, longerPath)
  onRead?.(wanted, value)
  return value as Value
}

function share(
  wanted: Dependency<unknown>,
  provide: readonly Override[],
  path: Dependency<unknown>[],
): unknown {
  let memo = branch(memos, wanted)
  while (memo.asks) memo = branch(memo, resolve(memo.asks, provide, path))
  if (memo.made) return memo.made.value

  memo = branch(memos, wanted)
  let isMaking = true
  const get: Get = (read) => {
    // A later read would tie the shared value to the overrides of whoever used it first.
    if (!isMaking) throw new Error(`Call get() while ${wanted.name} is being made, not later.`)
    return resolve(read, provide, path, (asked, answer) => {
      memo.asks = asked
      memo = branch(memo, answer)
    })
  }
  const value = wanted.create({ get })
  isMaking = false
  memo.made = { value }
  // As after a throw, the next use tries again.
  if (value instanceof Promise) value.catch(() => delete memo.made)
  return value
}
