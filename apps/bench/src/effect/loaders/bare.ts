import type { FetchNext, Loader, State } from './index.js'

export function loader(fetchNext: FetchNext): Loader {
  let state: State = { type: 'idle', count: 0 }
  let listener: (() => void) | undefined
  const set = (newState: State): void => {
    state = newState
    listener?.()
  }
  return {
    subscribe: (newListener) => (listener = newListener),
    async load() {
      set({ type: 'loading', count: state.count })
      try {
        set({ type: 'idle', count: await fetchNext(state.count) })
      } catch {
        set({ type: 'failed', count: state.count })
      }
    },
    read: () => state.count,
  }
}
