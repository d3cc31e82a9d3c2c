import type { ChangeListener } from './types.js'

export interface Listeners {
  readonly subscribe: (listener: ChangeListener) => () => void
  readonly announce: ChangeListener
}

/** Tells each listener in a microtask of its own, so that one that throws fails neither a save nor the others. */
export function createListeners(): Listeners {
  const subscriptions = new Set<{ readonly listener: ChangeListener }>()
  return {
    subscribe(listener) {
      const subscription = { listener }
      subscriptions.add(subscription)
      return () => void subscriptions.delete(subscription)
    },
    announce(id) {
      for (const subscription of subscriptions) {
        queueMicrotask(() => subscriptions.has(subscription) && subscription.listener(id))
      }
    },
  }
}
