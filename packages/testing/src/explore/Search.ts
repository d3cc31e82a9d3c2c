import type { Job } from '#engine'
import type { EventsIn } from '../options.js'
import { pendingJobs, showJob } from '../pending.js'
import { holds, type Rule } from '../rules.js'
import { answersOf } from './answers.js'
import type { OutcomeBook } from './OutcomeBook.js'
import { jobIn, type Move, type Reported, type Simulator, type Turn, type World } from './Simulator.js'
import type { Limit } from './types.js'
import { WorldKeys } from './WorldKeys.js'
import { afterStep, atDeadline, includes, NO_TIMERS, type Origin, type Zone } from './zone.js'

export type NamedRule = readonly [name: string, rule: Rule<unknown>]

export interface Plan extends Readonly<Record<Limit, number>> {
  readonly events: EventsIn
  readonly book: OutcomeBook
  readonly always: readonly NamedRule[]
  readonly atRest: readonly NamedRule[]
  readonly maxUserEvents: number
  readonly onState: (state: unknown) => void
}

/** What went wrong: a rule was false or threw, or an error went to `onError`. */
export type Fault =
  | { readonly kind: 'always' | 'atRest'; readonly rule: NamedRule; readonly thrown?: unknown }
  | { readonly kind: 'error'; readonly reported: Reported }

export interface Finding {
  readonly fault: Fault
  readonly moves: readonly Move[]
  readonly state: unknown
}

/** One way of reaching a world. */
interface Visit {
  readonly previous: Visit | undefined
  readonly move: Move | undefined
  readonly events: number
  readonly userEvents: number
  readonly effectSteps: number
  /** The most effects that have been pending at once, and how many unbounded steps have raised that. */
  readonly peak: number
  readonly pileUp: number
  readonly zone: Zone
  readonly reported: Reported | undefined
  /** An earlier visit to an equal world. */
  readonly twin: Visit | undefined
  /** Dropped once it has been expanded, so that only the frontier holds runners. */
  world: World | undefined
  /** Whether `world` is still the one before `move`, which it shares with its siblings. */
  readonly isDeferred: boolean
}

// With more visits waiting than this, a move is made again later: a runner for each would fill the memory.
const MOST_RUNNERS = 10_000

type Option = readonly [move: Move, zone: Zone]

/** Visits worlds in order of the events that it takes to reach them, so the first fault has a shortest trace. */
export class Search {
  states = 0
  limit: Limit | undefined
  /** The effect that led to the limit, if one did. */
  culprit: string | undefined
  cameToRest = false
  #waiting = 0
  /** Set by a limit beyond which a search would only grow. The states found before it are still judged. */
  #isCutOff = false
  readonly #simulator: Simulator
  readonly #plan: Plan
  readonly #keys: WorldKeys
  readonly #visits = new Map<string, Visit>()
  /** The visits to expand, by their number of events. A step with no event adds to the level under way. */
  readonly #levels: (Visit[] | undefined)[] = []

  constructor(simulator: Simulator, plan: Plan) {
    this.#simulator = simulator
    this.#plan = plan
    this.#keys = new WorldKeys(plan.book)
  }

  run(): Finding | undefined {
    this.#add(this.#simulator.start, undefined, undefined, NO_TIMERS)
    for (let level = 0; level < this.#levels.length; level++) {
      for (const visit of this.#levels[level] ?? []) {
        this.#waiting--
        if (visit.isDeferred) visit.world = this.#simulator.play(visit.world!, visit.move!).world
        const fault = this.#expand(visit, visit.world!)
        if (fault) return { fault, moves: movesTo(visit), state: visit.world!.runner.state }
        visit.world = undefined
      }
      this.#levels[level] = undefined
    }
    return undefined
  }

  #expand(visit: Visit, world: World): Fault | undefined {
    if (visit.reported) return { kind: 'error', reported: visit.reported }
    this.#plan.onState(world.runner.state)
    const broken = this.#judge('always', world)
    if (broken) return broken

    const effectOptions = this.#effectOptions(world, visit.zone)
    if (effectOptions.length === 0) {
      this.cameToRest = true
      const brokenAtRest = this.#judge('atRest', world)
      if (brokenAtRest) return brokenAtRest
    }
    if (this.#isCutOff) return undefined

    for (const [move, zone] of effectOptions) this.#add(this.#simulator.play(world, move), visit, move, zone)
    if (visit.userEvents >= this.#plan.maxUserEvents) return undefined
    for (const event of this.#plan.events(world.runner.state)) {
      const move: Move = { kind: 'send', event }
      this.#add(this.#simulator.play(world, move), visit, move, visit.zone)
    }
    return undefined
  }

  #judge(kind: 'always' | 'atRest', { runner }: World): Fault | undefined {
    for (const rule of this.#plan[kind]) {
      try {
        if (!holds(rule[1], runner)) return { kind, rule }
      } catch (thrown) {
        return { kind, rule, thrown }
      }
    }
    return undefined
  }

  /** Each outcome that can come next and each timer that can fire next, with the times at which it can. */
  #effectOptions(world: World, zone: Zone): Option[] {
    const options: Option[] = []
    const jobs = world.runner.root?.jobs
    if (!jobs?.size) return options

    const keys = this.#keys.ofJobs(world)
    const tried = new Set<string>()
    let index = 0
    for (const job of jobs) {
      const key = keys[index++]!
      if (tried.has(key)) continue
      tried.add(key)
      for (const move of answersOf(job, world, this.#plan.book, this.#keys)) options.push([move, zone])
    }
    for (const [position, { jobId }] of world.timers.entries()) {
      const due = atDeadline(zone, position + 1)
      if (due) options.push([{ kind: 'timer', jobId }, due])
    }
    return options
  }

  /** Queues what a move led to, unless an earlier visit can do all that this one could. */
  #add(turn: Turn, previous: Visit | undefined, move: Move | undefined, zoneOfMove: Zone): void {
    const { world, reported } = turn
    const { maxUserEvents, maxEffectSteps, maxPileUp, maxStates } = this.#plan
    const isSend = move?.kind === 'send'
    const events = (previous?.events ?? 0) + turn.events.length
    // With no bound, a count would only make equal visits look different.
    const isCounted = isSend && maxUserEvents < Infinity
    const userEvents = (previous?.userEvents ?? 0) + (isCounted ? 1 : 0)
    const effectSteps = (previous?.effectSteps ?? 0) + (move && !isSend ? 1 : 0)
    const peak = Math.max(previous?.peak ?? 0, world.runner.root?.jobs.size ?? 0)
    const pileUp = previous ? previous.pileUp + (peak > previous.peak && !isCounted ? 1 : 0) : 0
    const zone = afterStep(zoneOfMove, originsOf(world, previous?.world))

    let twin: Visit | undefined
    let key: string | undefined
    if (!reported) {
      key = this.#keys.of(world, previous?.world)
      twin = this.#visits.get(key)
      let isNew = true
      for (let other = twin; other; other = other.twin) {
        if (!includes(other.zone, zone)) continue
        if (other.userEvents <= userEvents && other.events <= events) return
        isNew = false
      }
      if (effectSteps > maxEffectSteps) return this.#reach('maxEffectSteps', moverOf(previous, move))
      if (pileUp > maxPileUp) return this.#reach('maxPileUp', pendingJobs(world.runner).at(-1))
      if (isNew && this.states >= maxStates) return this.#reach('maxStates', undefined)
      if (isNew) this.states++
    }
    const isDeferred = ++this.#waiting > MOST_RUNNERS
    const visit: Visit = {
      previous,
      move,
      events,
      userEvents,
      effectSteps,
      peak,
      pileUp,
      zone,
      reported,
      twin,
      isDeferred,
      world: isDeferred ? previous!.world : world,
    }
    if (key !== undefined) this.#visits.set(key, visit)
    ;(this.#levels[events] ??= []).push(visit)
  }

  #reach(limit: Limit, culprit: Job | undefined): void {
    if (this.#isCutOff || this.limit === limit) return
    this.limit = limit
    this.culprit = culprit && showJob(culprit)
    this.#isCutOff = limit !== 'maxEffectSteps'
  }
}

function moverOf(previous: Visit | undefined, move: Move | undefined): Job | undefined {
  return move && move.kind !== 'send' ? jobIn(previous!.world!.runner, move.jobId) : undefined
}

/** Each timer either was there before, or was set now. */
function originsOf(world: World, before: World | undefined): Origin[] {
  return world.timers.map((timer) => {
    const position = before?.timers.indexOf(timer) ?? -1
    return position >= 0 ? [position + 1, 0] : [0, timer.ms]
  })
}

function movesTo(last: Visit): Move[] {
  const moves: Move[] = []
  for (let visit: Visit | undefined = last; visit?.move; visit = visit.previous) moves.push(visit.move)
  return moves.reverse()
}
