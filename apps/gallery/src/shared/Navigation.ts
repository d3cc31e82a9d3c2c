import { dependency } from 'statefold'

/** The address bar and the history behind it. */
export interface Navigation {
  /** The current path, such as `/atlas/FR`. */
  readonly path: () => string
  /** Goes to `path` in a new history entry, unless it is the current one. */
  readonly go: (path: string) => void
  /** Calls `listener` after `go`, Back and Forward. Returns the function that stops it. */
  readonly listen: (listener: () => void) => () => void
  /** Refuses `go`, Back and Forward, and calls `onRefused` instead. Returns the function that lifts the block. */
  readonly block: (onRefused: () => void) => () => void
}

export const Navigation = dependency('Navigation', () => createNavigation(window))

export function createNavigation(window: Window): Navigation {
  const { history, location } = window
  const listeners = new Set<() => void>()
  const blockers = new Set<() => void>()
  let current = location.pathname

  const settle = (): void => {
    current = location.pathname
    for (const listener of listeners) listener()
  }
  const refuse = (): void => {
    for (const onRefused of blockers) onRefused()
  }

  window.addEventListener('popstate', () => {
    if (blockers.size === 0 || location.pathname === current) return settle()
    // Back and Forward cannot be prevented, only undone.
    history.pushState(null, '', current)
    refuse()
  })
  window.addEventListener('beforeunload', (event) => {
    if (blockers.size > 0) event.preventDefault()
  })

  return {
    path: () => current,
    go: (path) => {
      if (path === current) return
      if (blockers.size > 0) return refuse()
      history.pushState(null, '', path)
      settle()
    },
    listen: (listener) => join(listeners, listener),
    block: (onRefused) => join(blockers, onRefused),
  }
}

function join<Member>(members: Set<Member>, member: Member): () => void {
  members.add(member)
  return () => members.delete(member)
}
