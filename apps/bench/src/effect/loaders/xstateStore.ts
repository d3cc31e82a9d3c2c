import { createStore } from '@xstate/store'
import type { FetchNext, Loader, State } from './index.js'

export function loader(fetchNext: FetchNext): Loader {
  const store = createStore({
    context: { type: 'idle', count: 0 } as State,
    on: {
      requested: ({ count }, _event: object, enqueue): State => {
        enqueue.effect(async () => {
          try {
            store.send({ type: 'loaded', count: await fetchNext(count) })
          } catch {
            store.send({ type: 'failed' })
          }
        })
        return { type: 'loading', count }
      },
      loaded: (_context, { count }: { count: number }): State => ({ type: 'idle', count }),
      failed: ({ count }): State => ({ type: 'failed', count }),
    },
  })
  return {
    subscribe: (listener) => store.subscribe(listener),
    load: () => store.send({ type: 'requested' }),
    read: () => store.getSnapshot().context.count,
  }
}
