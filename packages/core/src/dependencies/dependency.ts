import { misuse } from '../values/errors.js'

/** Reads a dependency: the provided value if there is one, or else the live one. */
export type Get = <Value>(dependency: Dependency<Value>) => Value

/** A named service that effects reach through `get`, and that a test or a subtree can replace. */
export interface Dependency<Value> {
  readonly name: string
  readonly create: (context: { readonly get: Get }) => Value
  readonly fresh: boolean
  /** Replaces the live value, wherever the result is listed in `provide`. */
  as(value: Value): Override
}

/** A replacement for one dependency, made by `Dependency.as`. */
export interface Override {
  readonly dependency: Dependency<unknown>
  readonly value: unknown
}

/**
 * Declares a service. Its live value is made at first use and shared; with `fresh`, it is made at each use.
 *
 * @example
 * const Api = dependency('Api', ({ get }) => createApi(get(BaseUrl)))
 */
export function dependency<Value>(
  name: string,
  create: (context: { readonly get: Get }) => Value,
  options?: { readonly fresh?: boolean },
): Dependency<Value> {
  if (typeof create !== 'function') throw misuse('dependency(name, create) needs a function', create)
  const declared: Dependency<Value> = {
    name,
    create,
    fresh: !!options?.fresh,
    as: (value) => ({ dependency: declared, value }),
  }
  return declared
}
