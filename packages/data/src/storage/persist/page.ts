/** Calls back when the page is hidden or closed. Returns the function that stops listening. */
export function onPageLeft(callback: (how: 'hidden' | 'closed') => void): () => void {
  if (typeof document === 'undefined' || typeof addEventListener !== 'function') return () => {}
  const close = (): void => callback('closed')
  const hide = (): void => {
    if (isPageHidden()) callback('hidden')
  }
  addEventListener('pagehide', close)
  document.addEventListener('visibilitychange', hide)
  return () => {
    removeEventListener('pagehide', close)
    document.removeEventListener('visibilitychange', hide)
  }
}

/** Calls back when the page returns from the back/forward cache, where it may have missed events. */
export function onPageRestored(callback: () => void): () => void {
  globalThis.addEventListener?.('pageshow', callback)
  return () => globalThis.removeEventListener?.('pageshow', callback)
}

export function isPageHidden(): boolean {
  return typeof document !== 'undefined' && document.visibilityState === 'hidden'
}
