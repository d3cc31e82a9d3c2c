import type { Job } from '#engine'
import { jobIn, type Move, type Simulator, type Turn, type World } from '../explore/Simulator.js'
import { matches } from '../harness/targets.js'
import type { Which } from '../harness/types.js'
import { runningJobs, summarize } from '../pending.js'
import type { Action, Step } from '../steps.js'
import { narrate } from './narration.js'
import { solveTiming, type Timing } from './timing.js'

interface Replay {
  /** The start, then what came of each move. */
  readonly turns: readonly Turn[]
  readonly worlds: readonly World[]
  readonly timings: readonly Timing[]
  readonly steps: Step[]
}

/** Plays moves from the start, and gives each a time and a sentence. */
export function replay(moves: readonly Move[], simulator: Simulator): Replay {
  const turns = [simulator.start]
  for (const move of moves) turns.push(simulator.play(turns.at(-1)!.world, move))
  const worlds = turns.map(({ world }) => world)
  const timings = solveTiming(worlds, moves)

  const steps = moves.map((move, index): Step => {
    const { world, events } = turns[index + 1]!
    const { wait } = timings[index]!
    const action = actionOf(move, worlds[index]!)
    return {
      ...(events.length > 0 && { event: events[0] }),
      ...action,
      wait,
      text: narrate(move, action, wait, worlds[index]!, world),
      state: world.runner.state,
      running: runningJobs(world.runner).map(summarize),
    }
  })
  return { turns, worlds, timings, steps }
}

/** Moves as steps that a harness can `play`. */
export function stepsOf(moves: readonly Move[], simulator: Simulator): Step[] {
  return replay(moves, simulator).steps
}

function actionOf(move: Move, world: World): Action {
  if (move.kind !== 'answer') return move.kind === 'send' ? move : { kind: 'timer' }
  const { outcome } = move
  const job = jobIn(world.runner, move.jobId)
  const { name, ...which } = summarize(job)
  const effect = { name, ...which, nth: alike(job, which, world).indexOf(job) }
  if (outcome === 'end') return { kind: 'end', effect }
  if (outcome.ok)
    return { kind: job.effect.kind === 'task' ? 'resolve' : 'push', effect, value: outcome.value }
  return {
    kind: 'goesOn' in outcome && outcome.goesOn ? 'pushError' : 'reject',
    effect,
    error: outcome.error,
  }
}

/** The running tasks and streams that a harness could take for `job`, oldest first. */
export function alike(job: Job, which: Which, { runner }: World): Job[] {
  return runningJobs(runner).filter((other) => other.effect.body && matches(other, job.effect.name, which))
}
