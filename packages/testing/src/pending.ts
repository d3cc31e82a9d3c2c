import type { AnyEffect, Job, Runner } from '#engine'
import { show } from './values/source.js'

/** A task, stream or timer that has started and not ended. */
export interface RunningEffect {
  /** The name of a task or stream, or `after` or `every`. */
  readonly name: string
  /** Its argument, or a timer's delay. */
  readonly input: unknown
  /** The child that it belongs to, such as `sheet` or `rows/a`. Empty for the model itself. */
  readonly child: string
}

/** The unfinished effects, oldest first, without the runner's own timers. */
export function pendingJobs(runner: Runner): Job[] {
  return [...(runner.root?.jobs ?? [])].filter(({ role }) => role !== 'window')
}

export function runningJobs(runner: Runner): Job[] {
  return pendingJobs(runner).filter(({ phase }) => phase === 'running')
}

export function childOf({ scope }: Job): string {
  return scope.path.map(({ field, key }) => (key ? `${field}/${key}` : field)).join('/')
}

export function summarize(job: Job): RunningEffect {
  return { name: job.effect.name, input: job.effect.input, child: childOf(job) }
}

/** An effect as it would be written: `find('a')`. */
export function showEffect({ kind, name, input, event }: AnyEffect): string {
  if (kind === 'after' || kind === 'every') return `${kind}(${show(input)}, ${show(event)})`
  return `${name}(${input === undefined ? '' : show(input)})`
}

export function showJob(job: Job): string {
  const child = childOf(job)
  return showEffect(job.effect) + (child && ` in ${child}`)
}
