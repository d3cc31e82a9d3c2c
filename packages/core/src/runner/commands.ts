import type { EffectData } from '../effects/effect.js'
import { begin, end } from './jobs.js'
import { addJob, isClosed } from './scope.js'
import type { Scope } from './types.js'

/** The body of a `child` effect. It brings its own rules, so an app without children does not bundle them. */
export type Route = (input: unknown, scope: Scope) => void

/** Takes on a command, as its key and policy allow. */
export function schedule(scope: Scope, effect: EffectData): void {
  const { key, policy, throttle, keepAlive } = effect.options
  if (effect.kind === 'child') return (effect.body as Route)(effect.input, scope)
  if (effect.kind === 'cancel') return cancelLine(scope, effect.input as string)
  if (isClosed(scope) && !keepAlive) return
  if (key === undefined) return begin(addJob(scope, 'command', effect))

  if (policy === 'first' && scope.lines.has(key)) return
  // Were a throttled command to abort the running one and then wait, a steady burst would give no result.
  if (policy !== 'queue') cancelLine(scope, key, !!throttle)
  const job = addJob(scope, 'command', effect)
  job.ahead = scope.lines.get(key)
  if (job.ahead) job.ahead.behind = job
  scope.lines.set(key, job)
  begin(job)
}

function cancelLine(scope: Scope, key: string, spareStarted?: boolean): void {
  for (let job = scope.lines.get(key); job; job = job.ahead) {
    if (!spareStarted || job.tries === 0) end(job, 'cancelled')
  }
}
