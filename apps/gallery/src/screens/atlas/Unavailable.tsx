import type { ReactElement } from 'react'
import { Failure } from '../../shared/Failure.js'

interface UnavailableProps {
  readonly state: { type: 'loading' } | { type: 'notFound' } | { type: 'failed'; error: Error }
  readonly onRetry: () => void
}

/** What a page shows in place of its content. */
export function Unavailable({ state, onRetry }: UnavailableProps): ReactElement {
  switch (state.type) {
    case 'loading':
      return (
        <p role="status" className="empty busy">
          Loading…
        </p>
      )
    case 'notFound':
      return (
        <div className="empty">
          <h2>Not found</h2>
          <p>The atlas has nothing under this code.</p>
        </div>
      )
    case 'failed':
      return <Failure error={state.error} onRetry={onRetry} />
  }
}
