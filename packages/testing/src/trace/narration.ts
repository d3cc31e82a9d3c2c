import type { Job } from '#engine'
import { jobIn, type Move, type World } from '../explore/Simulator.js'
import { childOf, pendingJobs, showJob } from '../pending.js'
import type { Action } from '../steps.js'
import { show } from '../values/source.js'

/** A step as a sentence: what happened, and what that did to the work in flight. */
export function narrate(move: Move, action: Action, wait: number, before: World, after: World): string {
  const job = move.kind === 'send' ? undefined : jobIn(before.runner, move.jobId)
  const happening = job
    ? tellEffect(job, action)
    : `the user sends ${show('event' in action && action.event)}`
  const opening = wait > 0 ? `${wait} ms later, ${happening}` : happening.replace(/^the /, 'The ')
  const results = consequences(job, before, after)
  return results.length > 0 ? `${opening}, which ${inWords(results)}.` : `${opening}.`
}

/** `a, b and c` */
export function inWords(items: readonly string[]): string {
  return items.length > 2 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join(' and ')
}

function tellEffect(job: Job, action: Action): string {
  const subject = showJob(job)
  switch (action.kind) {
    case 'resolve':
      return `${subject} succeeds${action.value === undefined ? '' : ` with ${show(action.value)}`}`
    case 'reject':
      return `${subject} fails with ${show(action.error)}`
    case 'push':
      return `${subject} gives ${show(action.value)}`
    case 'pushError':
      return `${subject} reports ${show(action.error)} and goes on`
    case 'end':
      return `${subject} ends`
    default:
      return tellTimer(job)
  }
}

function tellTimer(job: Job): string {
  const { role, phase, tries, effect } = job
  const child = childOf(job)
  if (role === 'window') return `the throttle on ${show(effect.options.key)}${child && ` in ${child}`} lifts`
  if (phase === 'delayed') return `${showJob(job)} ${tries > 0 ? 'tries again' : 'starts after its debounce'}`
  return `${showJob(job)} ${effect.body ? 'times out' : 'fires'}`
}

function verbFor(job: Job): string {
  if (job.phase !== 'waiting') return job.phase === 'delayed' ? 'debounces' : 'starts'
  return job.scope.windows.get(job.effect.options.key ?? '')?.behind === job ? 'throttles' : 'queues'
}

function consequences(mover: Job | undefined, before: World, after: World): string[] {
  const earlier = new Map(pendingJobs(before.runner).map((job) => [job.id, job]))
  const begun: string[] = []
  for (const job of pendingJobs(after.runner)) {
    const was = earlier.get(job.id)
    earlier.delete(job.id)
    if (job.id === mover?.id) {
      if (mover.phase === 'running' && job.epoch !== mover.epoch) begun.push('leads to a retry')
    } else if (job.phase !== was?.phase) {
      begun.push(`${verbFor(job)} ${showJob(job)}`)
    }
  }
  const cancelled = [...earlier.values()].filter(({ id }) => id !== mover?.id)
  return [...cancelled.map((job) => `cancels ${showJob(job)}`), ...begun]
}
