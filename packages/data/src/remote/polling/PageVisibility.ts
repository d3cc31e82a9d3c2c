import { dependency, type Dependency } from 'statefold'

/** Whether the user can see the page. */
export interface PageVisibility {
  isVisible(): boolean
  /** Calls `listener` at each change. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void
}

/**
 * Tells `poll` when to sleep. It follows `document`, and is always visible where there is none. Provide
 * another in a test, or to follow React Native's `AppState`.
 */
export const PageVisibility: Dependency<PageVisibility> = /* @__PURE__ */ dependency(
  'PageVisibility',
  () => ({
    isVisible: () => globalThis.document?.visibilityState !== 'hidden',
    subscribe(listener) {
      const { document } = globalThis as Partial<typeof globalThis>
      document?.addEventListener('visibilitychange', listener)
      return () => document?.removeEventListener('visibilitychange', listener)
    },
  }),
)
