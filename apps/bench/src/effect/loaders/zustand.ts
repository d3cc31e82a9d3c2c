import { createStore } from 'zustand/vanilla'
import type { FetchNext, Loader, State } from './index.js'

export function loader(fetchNext: FetchNext): Loader {
  const store = createStore<State & { load: () => Promise<void> }>()((set, get) => ({
    type: 'idle',
    count: 0,
    load: async () => {
      set({ type: 'loading' })
      try {
        set({ type: 'idle', count: await fetchNext(get().count) })
      } catch {
        set({ type: 'failed' })
      }
    },
  }))
  return {
    subscribe: (listener) => store.subscribe(listener),
    load: () => store.getState().load(),
    read: () => store.getState().count,
  }
}
