import type { Job, Runner } from '#engine'
import { pendingJobs, showJob } from '../pending.js'
import { show } from '../values/source.js'
import type { HarnessHost } from './HarnessHost.js'

/** A failure's text: what is wrong, what is in flight, and what to do. */
export function failureText(problem: string, nextStep: string, runner: Runner, host: HarnessHost): string {
  const pending = pendingJobs(runner).map((job) => `  ${showJob(job)}: ${status(job, host)}, ${origin(job)}`)
  const inFlight = pending.length > 0 ? ['Pending effects:', ...pending].join('\n') : 'No effect is pending.'
  return [problem, inFlight, nextStep && `Next: ${nextStep}`].filter(Boolean).join('\n\n')
}

/** How a test can move the pending effects on, or `''` when there are none. */
export function howToProceed(jobs: readonly Job[], host: HarnessHost): string {
  const byHand = jobs.find((job) => job.phase === 'running' && job.effect.body && !host.ran.has(job.id))
  if (byHand) {
    const methods = byHand.effect.kind === 'task' ? 'resolve() or reject()' : 'push(), end() or reject()'
    return `answer ${showJob(byHand)} with ${methods}.`
  }
  const { nextDue, now } = host.timeline
  if (jobs[0]?.effect.kind === 'every')
    return `give ${showJob(jobs[0])} a key and cancel it, or make it an activity.`
  if (jobs[0] && nextDue < Infinity)
    return `await advance(${Math.max(0, nextDue - now)}) to reach the next timer.`
  return jobs[0] ? `make the fake behind ${showJob(jobs[0])} answer, or cancel it.` : ''
}

function status(job: Job, host: HarnessHost): string {
  const timer = host.timerOf(job)
  const due = `${Math.max(0, (timer?.due ?? 0) - host.timeline.now)} ms`
  if (job.phase === 'waiting' && !timer) return 'waiting its turn'
  if (job.phase !== 'running') return `${job.tries > 0 ? 'tries again' : 'starts'} in ${due}`
  if (!job.effect.body) return `fires in ${due}`
  return timer ? `running, times out in ${due}` : 'running'
}

function origin({ role, cause }: Job): string {
  return `${role === 'activity' ? 'an activity' : 'a command'} from ${cause === undefined ? 'the initial state' : show(cause)}`
}
