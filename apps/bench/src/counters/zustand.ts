import { createStore, type StoreApi } from 'zustand/vanilla'
import type { Counter } from './index.js'

interface State {
  count: number
  increment: () => void
}

/** As its introduction writes it: the action is in the store, and `set` merges. */
export const merging: Counter<StoreApi<State>> = {
  create: () =>
    createStore<State>()((set) => ({
      count: 0,
      increment: () => set((state) => ({ count: state.count + 1 })),
    })),
  subscribe: (store, listener) => store.subscribe(listener),
  increment: (store) => store.getState().increment(),
  read: (store) => store.getState().count,
}

/** Its fastest documented form: the action is outside the store, and nothing is merged. */
export const replacing: Counter<StoreApi<{ count: number }>> = {
  create: () => createStore(() => ({ count: 0 })),
  subscribe: (store, listener) => store.subscribe(listener),
  increment: (store) => store.setState((state) => ({ count: state.count + 1 }), true),
  read: (store) => store.getState().count,
}
