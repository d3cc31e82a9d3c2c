import type { Runner, UnknownModel } from '#engine'
import { variableFor } from '#testing'
import type { Model } from 'statefold'
import type { Recording } from './format.js'
import { assertionOf, callFor, sendCall, sourceOf } from './harnessCalls.js'
import { watchReplay } from './replay.js'

// A longer one is left out, unless it is the last, so that the test can still be read.
const LONGEST_ASSERTION = 400

/**
 * The source of a harness test that plays a recording on today's model and asserts its states. It stops before
 * the first disagreement, so it passes. Paste it where `test`, `harness` and the model are imported.
 */
export function toTest<State, Event, Input, Output>(
  model: Model<State, Event, Input, Output>,
  recording: Recording,
): string {
  const { complete, input, steps } = recording
  const calls = steps.map(({ event }, index) => (complete || index === 0 ? [] : [sendCall(event)]))
  const { states, disagreement, runner } = play(model as UnknownModel, recording, calls)
  if (disagreement && states.length < 2) throw new Error(`There is no step to test. ${disagreement.message}`)

  const body = states.flatMap((state, index) => {
    const isLast = index === states.length - 1
    const isNews = index > 0 && !Object.is(state, states[index - 1])
    const assertion = isLast || isNews ? assertionOf(state) : undefined
    return [
      ...calls[index]!,
      ...(assertion && (isLast || assertion.length <= LONGEST_ASSERTION) ? [assertion] : []),
    ]
  })
  if (disagreement)
    body.push(`// The recording goes on, but the model disagrees with it at step ${disagreement.step}.`)

  const isFinished =
    runner && !disagreement && ![...(runner.root?.jobs ?? [])].some(({ role }) => role === 'command')
  const strict = {
    ...(!isFinished && { commands: false }),
    ...(steps.some(({ errors }) => errors.length > 0) && { errors: false }),
  }
  const options = {
    ...(complete && input !== undefined && { input }),
    ...(Object.keys(strict).length > 0 && { strict }),
  }
  const name = variableFor(model.name)
  const subject = complete ? name : `{ ...${name}, initialState: ${sourceOf(states[0])} }`
  return [
    `test(${sourceOf(`${model.name ?? 'the model'} repeats a recorded run`)}, async () => {`,
    `  const screen = harness(${subject}${Object.keys(options).length > 0 ? `, ${sourceOf(options)}` : ''})`,
    ...body.map((line) => `  ${line}`),
    '  await screen.finish()',
    '})\n',
  ].join('\n')
}

/** Replays a recording, and adds each move to the calls of its step. */
function play(
  model: UnknownModel,
  recording: Recording,
  calls: string[][],
): ReturnType<typeof watchReplay> & { readonly runner: Runner | undefined } {
  let played: Runner | undefined
  const report = watchReplay(model, recording, (move, runner, step) => {
    // A replay starts paused, and a harness does not.
    if (!played && move.type !== 'resume') calls[0]!.push(callFor({ type: 'pause' }, runner))
    if (played || move.type !== 'resume') calls[step]!.push(callFor(move, runner))
    played = runner
  })
  return { ...report, runner: played }
}
