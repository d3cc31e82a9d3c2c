import { fingerprint, type UnknownModel } from '#engine'
import {
  answersOf,
  OutcomeBook,
  Simulator,
  WorldKeys,
  type EventsIn,
  type Move,
  type Turn,
  type World,
} from '#testing'
import type { Outcomes } from 'statefold/testing'

/** A snapshot for XState's search: the runner, with the work in flight and the step that led here. */
export interface Node {
  readonly status: 'active'
  readonly output: undefined
  readonly error: undefined
  readonly turn: Turn
  /** The time that each of the world's timers has left. */
  readonly left: readonly number[]
  readonly depth: number
  /** Equal for nodes with the same future. */
  readonly future: string
  readonly arrival: string
}

/** An event for XState's search. */
export interface Edge {
  readonly type: string
  readonly move: Move
  readonly to: Node
}

/** A model as a graph. The moves are the explorer's, made on the real runner. Answers take no time. */
export class Graph {
  readonly simulator: Simulator
  readonly start: Node
  readonly #events: EventsIn
  readonly #book: OutcomeBook
  readonly #keys: WorldKeys

  constructor(model: UnknownModel, input: unknown, events: EventsIn, outcomes: readonly Outcomes[]) {
    this.#events = events
    this.#book = new OutcomeBook(outcomes)
    this.#keys = new WorldKeys(this.#book)
    this.simulator = new Simulator(model, input)
    this.start = this.#node(this.simulator.start, undefined, 0, '')
  }

  /** The steps that can be taken from a node, without those that change nothing. */
  edges(from: Node): Edge[] {
    const { world } = from.turn
    const step = (move: Move, arrival: unknown, elapsed = 0): Omit<Edge, 'type'> => ({
      move,
      to: this.#node(this.simulator.play(world, move), from, elapsed, fingerprint(arrival)),
    })
    const events = this.#events(world.runner.state)
    const steps = events.map((event, index) =>
      step({ kind: 'send', event }, ['send', (event as { type?: unknown } | undefined)?.type ?? index]),
    )

    for (const job of world.runner.root?.jobs ?? []) {
      const answers = answersOf(job, world, this.#book, this.#keys)
      steps.push(...answers.map((move, index) => step(move, [job.effect.name, index])))
    }

    const soonest = Math.min(...from.left)
    const timer = world.timers[from.left.indexOf(soonest)]
    if (timer) steps.push(step({ kind: 'timer', jobId: timer.jobId }, 'timer', soonest))

    return steps
      .filter(({ to }) => to.future !== from.future || to.turn.reported)
      .map((edge, index) => ({ type: String(index), ...edge }))
  }

  #node(turn: Turn, from: Node | undefined, elapsed: number, arrival: string): Node {
    const before: World['timers'] = from?.turn.world.timers ?? []
    const left = turn.world.timers.map((timer) =>
      before.includes(timer) ? from!.left[before.indexOf(timer)]! - elapsed : timer.ms,
    )
    const future = `${this.#keys.of(turn.world)} ${left}`
    const depth = from ? from.depth + 1 : 0
    return { status: 'active', output: undefined, error: undefined, turn, left, depth, future, arrival }
  }
}
