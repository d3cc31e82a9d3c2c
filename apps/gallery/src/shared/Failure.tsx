import type { ReactElement } from 'react'
import { HttpError } from 'statefold/data'
import { z } from 'zod'

const Refusal = z.object({ message: z.string() })

/** What to tell a person about an error: the API's own words, where it sent any. */
export function explain(error: Error): string {
  if (!(error instanceof HttpError)) return error.message
  if (error.kind === 'network') return 'The server cannot be reached.'
  return Refusal.safeParse(error.body).data?.message ?? error.message
}

interface FailureProps {
  readonly error: Error
  readonly onRetry?: () => void
}

export function Failure({ error, onRetry }: FailureProps): ReactElement {
  return (
    <div className="notice danger row">
      <p role="alert" className="grow">
        {explain(error)}
      </p>
      {onRetry && (
        <button type="button" className="small" onClick={onRetry}>
          Try again
        </button>
      )}
    </div>
  )
}
