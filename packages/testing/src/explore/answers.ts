import type { Job } from '#engine'
import type { OutcomeBook } from './OutcomeBook.js'
import type { Move, World } from './Simulator.js'
import type { WorldKeys } from './WorldKeys.js'

/** A move for each outcome that can come next of a job. Only a running task or stream has any. */
export function answersOf(job: Job, world: World, book: OutcomeBook, keys: WorldKeys): Move[] {
  if (job.phase !== 'running' || !job.effect.body) return []
  const { outcomes, counted } = book.lookUp(job, world.pushed.get(job.id) ?? 0, keys.ofWork(job, world))
  return outcomes.map((outcome) => ({ kind: 'answer', jobId: job.id, outcome, counted }))
}
