import type { Job, Runner, Scope } from './types.js'

/**
 * Copies an idle runner, so that the copy can go on differently. Jobs keep their ids. States and effects are
 * immutable, and are shared. It suits only a host that keeps nothing in `stopTimer` and `stopWork`.
 */
export function fork(original: Runner): Runner {
  const runner: Runner = { ...original, subscriptions: [] }
  const scopes = new Map<Scope, Scope>()
  const jobs = new Map<Job, Job>()

  const copyScope = (scope: Scope): Scope => {
    const known = scopes.get(scope)
    if (known) return known
    const parent = scope.parent && copyScope(scope.parent)
    const copy: Scope = { ...scope, runner, parent, jobs: new Set(), lines: new Map(), windows: new Map() }
    scopes.set(scope, copy)
    return copy
  }

  const copyJob = (job: Job): Job => {
    const known = jobs.get(job)
    if (known) return known
    const copy: Job = { ...job, scope: copyScope(job.scope) }
    jobs.set(job, copy)
    return copy
  }

  runner.root = original.root && copyScope(original.root)
  // Both loops also visit the entries that they add.
  for (const [scope, copy] of scopes) {
    for (const job of scope.jobs) copy.jobs.add(copyJob(job))
    for (const [key, job] of scope.lines) copy.lines.set(key, copyJob(job))
    for (const [key, job] of scope.windows) copy.windows.set(key, copyJob(job))
    if (scope.activities) copy.activities = mapValues(scope.activities, copyJob)
    if (scope.broods) {
      copy.broods = mapValues(scope.broods, (brood) => ({
        ...brood,
        scopes: mapValues(brood.scopes, copyScope),
      }))
    }
  }
  for (const [job, copy] of jobs) {
    copy.ahead = job.ahead && copyJob(job.ahead)
    copy.behind = job.behind && copyJob(job.behind)
  }
  return runner
}

function mapValues<Value>(map: Map<string, Value>, copy: (value: Value) => Value): Map<string, Value> {
  const copied = new Map<string, Value>()
  for (const [key, value] of map) copied.set(key, copy(value))
  return copied
}
