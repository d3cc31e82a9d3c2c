import { dependency } from 'statefold'

/** The address bar and the history behind it. */
export interface Navigation {
  /** The current path, such as `/atlas/FR`. */
  readonly path: () => string
  /** Goes to `path` in a new history entry, unless it is the current one. */
  readonly go: (path: string) => void
  /** Calls `listener` after `go`, Back and Forward. Returns the function that stops it. */
  readonly listen: (listener: () => void) => () => void
}

export const Navigation = dependency<Navigation>('Navigation', () => ({
  path: () => location.pathname,
  go: (path) => {
    if (path === location.pathname) return
    history.pushState(null, '', path)
    // The browser announces Back and Forward, but not pushState.
    dispatchEvent(new PopStateEvent('popstate'))
  },
  listen: (listener) => {
    addEventListener('popstate', listener)
    return () => removeEventListener('popstate', listener)
  },
}))
