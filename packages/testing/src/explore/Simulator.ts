import { createRunner, fork, push, pushError, send, setPaused, settle, wake } from '#engine'
import type { Host, Job, Runner, UnknownModel } from '#engine'
import type { ErrorContext, Handle } from 'statefold'
import { wholeMilliseconds } from '../clock/timeline.js'
import { settleIfInstant } from '../instant.js'
import type { UnknownOutcome } from './when.js'

export interface Timer {
  readonly jobId: number
  readonly ms: number
}

/** A runner at a standstill, with what its host would be holding. It is never changed. */
export interface World {
  readonly runner: Runner
  /** In the order set. */
  readonly timers: readonly Timer[]
  /** How many results the current try of each counted stream has given, by job. */
  readonly pushed: ReadonlyMap<number, number>
}

/** One thing that can happen to a world. */
export type Move =
  | { readonly kind: 'send'; readonly event: unknown }
  | {
      readonly kind: 'answer'
      readonly jobId: number
      readonly outcome: UnknownOutcome
      readonly counted: boolean
    }
  | { readonly kind: 'timer'; readonly jobId: number }

export interface Reported extends ErrorContext {
  readonly error: Error
}

/** What came of a move. */
export interface Turn {
  readonly world: World
  /** The events that reached `update`. */
  readonly events: readonly unknown[]
  /** The first error that went to `onError`. */
  readonly reported: Reported | undefined
}

const stopNothing = (): void => {}

/** Makes moves on copies of the real runner. Its host performs nothing, and only notes the timers. */
export class Simulator {
  readonly start: Turn
  // These belong to the move under way. Runners share the host, which is how a copy's timers can be stopped.
  #timers: readonly Timer[] = []
  #pushed: World['pushed'] = new Map()
  #events: unknown[] = []
  #reported: Reported | undefined

  constructor(model: UnknownModel, input: unknown) {
    const host: Host = {
      perform: (job) => {
        if (this.#pushed.has(job.id)) this.#count(job, 0)
        settleIfInstant(job)
        return stopNothing
      },
      sleep: (job, ms) => {
        if (ms === Infinity) return stopNothing
        const timer = { jobId: job.id, ms: wholeMilliseconds(ms) }
        this.#timers = [...this.#timers, timer]
        return () => (this.#timers = this.#timers.filter((other) => other !== timer))
      },
    }
    const update: UnknownModel['update'] = (state, event) => {
      this.#events.push(event)
      return model.update(state, event)
    }
    const onError = (error: Error, context: ErrorContext): void =>
      void (this.#reported ??= { error, ...context })
    // Only observers are given the handle, and there are none.
    const runner = createRunner(
      { ...model, update },
      input,
      { onError },
      host,
      {} as Handle<unknown, unknown>,
    )
    setPaused(runner, false)
    this.start = this.#finish(runner)
  }

  play(world: World, move: Move): Turn {
    const runner = fork(world.runner)
    this.#timers = world.timers
    this.#pushed = world.pushed
    this.#events = []
    this.#reported = undefined

    if (move.kind === 'send') {
      send(runner, move.event)
    } else if (move.kind === 'timer') {
      this.#timers = this.#timers.filter(({ jobId }) => jobId !== move.jobId)
      wake(jobIn(runner, move.jobId))
    } else {
      const job = jobIn(runner, move.jobId)
      if (move.counted) this.#count(job, (world.pushed.get(job.id) ?? 0) + 1)
      answer(job, move.outcome)
    }
    return this.#finish(runner)
  }

  #count(job: Job, pushed: number): void {
    this.#pushed = new Map(this.#pushed).set(job.id, pushed)
  }

  #finish(runner: Runner): Turn {
    const world = { runner, timers: this.#timers, pushed: this.#pushed }
    return { world, events: this.#events, reported: this.#reported }
  }
}

function answer(job: Job, outcome: UnknownOutcome): void {
  if (outcome === 'end') settle(job, job.epoch)
  else if (!outcome.ok && 'goesOn' in outcome && outcome.goesOn) pushError(job, job.epoch, outcome.error)
  else if (outcome.ok && job.effect.kind === 'stream') push(job, job.epoch, outcome.value)
  else
    settle(
      job,
      job.epoch,
      outcome.ok ? { ok: true, value: outcome.value } : { ok: false, error: outcome.error },
    )
}

export function jobIn(runner: Runner, id: number): Job {
  for (const job of runner.root?.jobs ?? []) if (job.id === id) return job
  throw new Error('The same steps started other effects the second time. update and activities must be pure.')
}
