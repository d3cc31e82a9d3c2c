import { createContext, type Context } from 'react'
import type { Observer, Override } from 'statefold'

/** What a subtree gives to every view model that is owned inside it. */
export interface Environment {
  readonly provide?: readonly Override[] | undefined
  readonly observe?: readonly Observer[] | undefined
}

export const EnvironmentContext: Context<Environment> = /* @__PURE__ */ createContext<Environment>({})

export function extend(outer: Environment, inner: Environment): Environment {
  return { provide: concat(outer.provide, inner.provide), observe: concat(outer.observe, inner.observe) }
}

function concat<Item>(outer?: readonly Item[], inner?: readonly Item[]): readonly Item[] | undefined {
  return outer && inner ? [...outer, ...inner] : (outer ?? inner)
}
