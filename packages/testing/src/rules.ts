import { misuse, type Runner } from '#engine'
import { runningJobs, summarize, type RunningEffect } from './pending.js'

/** Something that should be true of a state, and of the effects that are running in it. */
export type Rule<State> = (state: State, work: { readonly running: readonly RunningEffect[] }) => boolean

class Work {
  readonly #runner: Runner

  constructor(runner: Runner) {
    this.#runner = runner
  }

  // Few rules read it, and a search judges very many states.
  get running(): readonly RunningEffect[] {
    return runningJobs(this.#runner).map(summarize)
  }
}

export function holds(rule: Rule<unknown>, runner: Runner): boolean {
  const verdict: unknown = rule(runner.state, new Work(runner))
  // A promise is truthy, so the rule could never fail.
  if (verdict instanceof Promise) throw misuse('A rule must return true or false, without async', verdict)
  return !!verdict
}
