import { Clock, type Dependency, type Override } from 'statefold'
import { misuse, perform, resolve, wake, type Get, type Host, type Job } from '#engine'
import { Timeline, type Timer } from '../clock/timeline.js'
import { missedCallsOf } from '../fakes/fake.js'
import { settleIfInstant } from '../instant.js'
import { showJob } from '../pending.js'
import type { HarnessOptions } from './types.js'

/** One try of a task or stream that is answered by hand. */
export interface Attempt {
  readonly job: Job
  readonly epoch: number
}

/** A harness's world: virtual time, and effects that either run against fakes or wait for the test. */
export class HarnessHost implements Host {
  readonly timeline: Timeline
  /** The tries that the test has not answered yet, cancelled ones included. */
  readonly unanswered = new Set<Attempt>()
  /** The ids of the jobs that ran for real. */
  readonly ran = new Set<number>()
  readonly #provide: Override[]
  readonly #live: readonly Dependency<unknown>[]
  readonly #run: boolean | readonly string[]
  readonly #complain: ((message: string) => void) | undefined
  readonly #missesSeen = new Map<Override, number>()

  /** With no `complain`, any dependency may be live. */
  constructor(options: HarnessOptions<unknown>, complain: ((message: string) => void) | undefined) {
    const { provide = [], live = [], run = options.provide !== undefined, now } = options
    if (provide.some((override) => override?.dependency === Clock)) {
      throw new TypeError(
        'A harness has its own clock. Leave Clock out of provide, and use now and advance().',
      )
    }
    if (typeof run !== 'boolean' && !Array.isArray(run)) throw misuse('run needs true, false or a list', run)
    const timeline = new Timeline(now)
    const clock: Clock = {
      now: () => timeline.now,
      schedule: (ms, callback) => timeline.schedule(ms, callback),
    }
    this.timeline = timeline
    this.#provide = [...provide, Clock.as(clock)]
    this.#live = live
    this.#run =
      typeof run === 'boolean' ? run : run.map((each) => (typeof each === 'string' ? each : each.name))
    this.#complain = complain
    for (const override of provide) this.#missesSeen.set(override, missedCallsOf(override).length)
  }

  perform(job: Job): ReturnType<Host['perform']> {
    if (typeof this.#run === 'boolean' ? this.#run : this.#run.includes(job.effect.name)) {
      this.ran.add(job.id)
      return perform(job, this.#getter(job))
    }
    if (!settleIfInstant(job)) this.unanswered.add({ job, epoch: job.epoch })
    return () => {}
  }

  sleep(job: Job, ms: number): () => void {
    return this.timeline.schedule(ms, () => wake(job), job)
  }

  /** The timer that a job waits for: its own, or that of the throttle that holds it back. */
  timerOf(job: Job): Timer | undefined {
    const window = job.scope.windows.get(job.effect.options.key ?? '')
    const waitsFor = job.phase === 'waiting' && window?.behind === job ? window : job
    return this.timeline.timers.find(({ owner }) => owner === waitsFor)
  }

  /** Complains of the members that fakes were asked for, and lacked, since the last call. */
  checkFakes(): void {
    for (const [override, seen] of this.#missesSeen) {
      const missed = missedCallsOf(override)
      for (const { message } of missed.slice(seen)) this.#complain?.(message)
      this.#missesSeen.set(override, missed.length)
    }
  }

  #getter(job: Job): Get {
    const get: Get = (wanted) => {
      const isProvided = this.#provide.some(({ dependency }) => dependency === wanted)
      if (isProvided || !this.#complain || !wanted?.create) return resolve(wanted, this.#provide)
      if (!this.#live.includes(wanted)) {
        const { name } = wanted
        const message = `${showJob(job)} reached the live ${name}. Add fake(${name}, { … }) to provide, or list ${name} in live.`
        this.#complain(message)
        throw new Error(message)
      }
      // It is made here, so that what it reads is checked too, and no other test shares it.
      const value = wanted.create({ get })
      if (!wanted.fresh) this.#provide.push(wanted.as(value))
      return value
    }
    return get
  }
}
