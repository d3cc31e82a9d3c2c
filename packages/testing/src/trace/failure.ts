import { toError, type Job } from '#engine'
import type { Fault, Finding } from '../explore/Search.js'
import { jobIn, type Move, type Simulator, type World } from '../explore/Simulator.js'
import type { Failure } from '../explore/types.js'
import { matches } from '../harness/targets.js'
import type { Which } from '../harness/types.js'
import { childOf, runningJobs, showJob, summarize } from '../pending.js'
import type { Action, Step } from '../steps.js'
import { show, toSource } from '../values/source.js'
import { narrate } from './narration.js'
import { callSource, testSource } from './testSource.js'
import { solveTiming, type Timing } from './timing.js'

const LONGEST_INPUT = 60
// The source of these does not make a value that a harness would find equal.
const UNFAITHFUL = /Symbol\(|Object\.create|\/\*|=>|function/

/** Plays a finding again, and tells it as steps, as a story and as a test. */
export function describeFailure(
  { fault, moves }: Finding,
  simulator: Simulator,
  modelName: string | undefined,
  input: unknown,
): Failure {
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
  const statements = steps.flatMap((step, index) =>
    statementsFor(step, moves[index]!, timings[index]!, worlds[index]!),
  )
  if (fault.kind !== 'error') statements.push(`screen.check(${fault.rule.map(toSource).join(', ')})`)

  const rule = ruleName(fault)
  const { state } = worlds.at(-1)!.runner
  const error =
    fault.kind === 'error' ? fault.reported.error : 'thrown' in fault ? toError(fault.thrown) : undefined
  const opening = runningJobs(worlds[0]!.runner).map(showJob).join(' and ')
  const story = [
    `The rule ${show(rule)} is broken${steps.length > 0 ? ':' : ' from the start.'}`,
    ...(opening ? [`  At the start, ${opening} begins.`] : []),
    ...steps.map(({ text }, index) => `  ${index + 1}. ${text}`),
    ...(fault.kind === 'atRest' ? ['No effect can still reply.'] : []),
    ...(error ? [`${fault.kind === 'error' ? 'onError gets' : 'The rule throws'} ${show(error)}.`] : []),
    `The state is ${show(state)}.`,
  ].join('\n')
  const events = turns.flatMap((turn) => turn.events)
  return { rule, events, steps, state, error, story, test: testSource(rule, modelName, input, statements) }
}

function ruleName(fault: Fault): string {
  if (fault.kind !== 'error') return fault.rule[0]
  return fault.reported.source === 'update' ? 'update does not throw' : 'nothing reaches onError'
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

function alike(job: Job, which: Which, { runner }: World): Job[] {
  return runningJobs(runner).filter((other) => other.effect.body && matches(other, job.effect.name, which))
}

function statementsFor(step: Step, move: Move, { wait, isTied }: Timing, world: World): string[] {
  const advance = `await screen.advance(${wait})`
  if (move.kind === 'timer') return [isTied ? callSource(step) : advance]
  const call = callSource(
    step,
    move.kind === 'answer' ? readableChoice(jobIn(world.runner, move.jobId), world) : {},
  )
  return wait > 0 ? [isTied ? `screen.stall(${wait})` : advance, call] : [call]
}

/** Picks a job by its input where that reads well, so that the test still makes sense once the bug is fixed. */
function readableChoice(job: Job, world: World): Which {
  const { input } = job.effect
  const source = toSource(input)
  const child = childOf(job)
  const which = {
    ...(input !== undefined && source.length <= LONGEST_INPUT && !UNFAITHFUL.test(source) && { input }),
    ...(child && { child }),
  }
  const others = alike(job, which, world)
  return others.length > 1 ? { ...which, nth: others.indexOf(job) } : which
}
