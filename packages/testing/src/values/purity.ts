import { unwrap } from 'statefold'
import { isPlainObject, type UnknownModel } from '#engine'
import { diff, pathTo } from './differences.js'
import { show } from './source.js'

/** Calls `update` twice, and tells `complain` if it changes its arguments or its answer. */
export function updatePurely(
  update: UnknownModel['update'],
  state: unknown,
  event: unknown,
  complain: (message: string) => void,
): unknown {
  const findMutation = watch({ state, event })
  const returned = update(state, event)
  const mutated = findMutation()
  if (mutated) {
    complain(`update changed ${mutated} in place while it handled ${show(event)}. Return a changed copy.`)
    return returned
  }
  const [first, second] = [unwrap(returned), unwrap(update(state, event))]
  const differences =
    diff('state', first.state, second.state) || diff('effects', first.effects, second.effects)
  if (differences) {
    complain(
      `update gave two answers to ${show(event)} (- first, + second):\n${differences}\n` +
        'Get times, random numbers and ids from a task, or put them in the event.',
    )
  }
  return returned
}

/** Notes what some values hold. Returns a function that finds the path of an object changed since. */
function watch(roots: Record<string, unknown>): () => string | undefined {
  const noted = new Map<unknown, { readonly path: string; readonly before: Contents }>()
  const note = (value: unknown, path: string): void => {
    const before = noted.has(value) ? undefined : contentsOf(value)
    if (before) noted.set(value, { path, before })
  }
  for (const [name, root] of Object.entries(roots)) note(root, name)
  // The loop also visits the entries that it adds.
  for (const { path, before } of noted.values()) {
    for (const [key, held] of before) {
      if (typeof held === 'object') note(held, typeof key === 'object' ? path : pathTo(path, String(key)))
    }
  }

  return () => {
    for (const [value, { path, before }] of noted) {
      const after = contentsOf(value)!
      const isSame = ([key, held]: Contents[number], index: number): boolean =>
        Object.is(key, after[index]![0]) && Object.is(held, after[index]![1])
      if (before.length !== after.length || !before.every(isSame)) return path
    }
    return undefined
  }
}

type Contents = readonly (readonly [key: unknown, held: unknown])[]

// Instances of other classes are left out, since many fill a cache of their own when they are read.
function contentsOf(value: unknown): Contents | undefined {
  if (value instanceof Map || value instanceof Set) return [...value.entries()]
  if (value instanceof Date) return [['time', value.getTime()]]
  return Array.isArray(value) || isPlainObject(value) ? Object.entries(value) : undefined
}
