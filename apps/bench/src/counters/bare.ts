import type { Counter } from './index.js'

interface Store {
  state: { count: number }
  listeners: readonly (() => void)[]
}

function update(state: Store['state'], event: { type: string }): Store['state'] {
  return event.type === 'incremented' ? { count: state.count + 1 } : state
}

/** The limit: no queue, no error handling, and no way to unsubscribe. */
export const counter: Counter<Store> = {
  create: () => ({ state: { count: 0 }, listeners: [] }),
  subscribe: (store, listener) => (store.listeners = store.listeners.concat(listener)),
  increment(store) {
    store.state = update(store.state, { type: 'incremented' })
    for (const listener of store.listeners) listener()
  },
  read: (store) => store.state.count,
}
