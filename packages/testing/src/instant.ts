import type { Result } from 'statefold'
import { settle, type Job } from '#engine'

/**
 * Ends a task that always ends in the turn that starts it, such as a statechart's action, without running it.
 * Its body says so with an `instantResult`. Returns whether the job was one.
 */
export function settleIfInstant(job: Job): boolean {
  const { body, input } = job.effect
  const { instantResult } = body as { readonly instantResult?: (input: unknown) => Result<unknown> }
  if (instantResult) settle(job, job.epoch, instantResult(input))
  return !!instantResult
}
