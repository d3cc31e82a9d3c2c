import type { ReactNode } from 'react'

/** A list of counters in one library. Each row renders what `draw` returns. */
export interface List {
  readonly element: ReactNode
  increment(index: number): void
}

export type Draw = (count: number) => ReactNode

export const lists = {
  'Statefold, a child for each row': async () => (await import('./statefold.js')).withChildRows,
  'Statefold, one model and `useSelector`': async () => (await import('./statefold.js')).withSelectors,
  Zustand: async () => (await import('./zustand.js')).list,
  '@xstate/store': async () => (await import('./xstateStore.js')).list,
  'Redux Toolkit': async () => (await import('./redux.js')).list,
  'XState, an actor for each row': async () => (await import('./xstate.js')).list,
  'bare `useState` in each row': async () => (await import('./bare.js')).list,
} satisfies Record<string, () => Promise<(counts: number[], draw: Draw) => List>>
