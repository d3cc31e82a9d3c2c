import { Clock } from '../dependencies/clock.js'
import type { Get } from '../dependencies/dependency.js'
import { resolve } from '../dependencies/resolve.js'
import type { Start, Stop } from '../effects/task.js'
import { wake } from './jobs.js'
import type { Host, Job } from './types.js'

/** Runs one try of a task or stream for real. */
export function perform(job: Job, get: Get): Stop {
  const { effect, epoch } = job
  return (effect.body as Start)(effect.input, { job, epoch, get })
}

export const liveHost: Host = {
  perform: (job) => perform(job, (wanted) => resolve(wanted, job.scope.runner.options.provide)),
  sleep: (job, ms) => resolve(Clock, job.scope.runner.options.provide).schedule(ms, () => wake(job)),
}
