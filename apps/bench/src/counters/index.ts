/** A counter in one library. Every method is as thin as that library allows. */
export interface Counter<Store> {
  create(): Store
  /** Returns whatever a caller would keep in order to unsubscribe. */
  subscribe(store: Store, listener: () => void): unknown
  increment(store: Store): void
  read(store: Store): number
}

export const counters = {
  'Statefold, `transitions`': async () => (await import('./statefold.js')).table,
  'Statefold, plain `update`': async () => (await import('./statefold.js')).reducer,
  Zustand: async () => (await import('./zustand.js')).merging,
  'Zustand, `replace` flag': async () => (await import('./zustand.js')).replacing,
  '@xstate/store': async () => (await import('./xstateStore.js')).counter,
  'Redux Toolkit, `createSlice`': async () => (await import('./redux.js')).sliced,
  'Redux Toolkit, plain reducer': async () => (await import('./redux.js')).plain,
  'XState, `fromTransition`': async () => (await import('./xstate.js')).transition,
  'XState, machine': async () => (await import('./xstate.js')).machine,
  'bare function': async () => (await import('./bare.js')).counter,
}

export type CounterLabel = keyof typeof counters

export function loadCounter(label: CounterLabel): Promise<Counter<unknown>> {
  return counters[label]()
}
