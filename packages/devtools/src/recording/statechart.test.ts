import { ViewModel } from 'statefold'
import { createMonitor, readRecording, replay, toTest } from 'statefold/devtools'
import { fromMachine } from 'statefold/xstate'
import { expect, test } from 'vitest'
import { assign, createMachine, fromPromise } from 'xstate'
import { run } from '../../test/run.js'
import { stateName } from '../values/names.js'

const chart = (target) =>
  fromMachine(
    createMachine({
      id: 'loader',
      context: { value: 0 },
      initial: 'idle',
      states: {
        idle: { on: { load: 'loading' } },
        loading: {
          invoke: {
            src: fromPromise(async () => 42),
            onDone: { target, actions: assign({ value: ({ event }) => event.output }) },
          },
        },
        shown: { after: { 1: 'hidden' } },
        hidden: {},
      },
    }),
  )

async function recordChart() {
  const monitor = createMonitor()
  const viewModel = new ViewModel(chart('shown'), { observe: [monitor] })
  viewModel.send({ type: 'load' })
  await viewModel.waitFor((state) => state.matches('hidden'))
  return readRecording(monitor.record(viewModel))
}

test("a statechart's run replays, and its saved states keep their names", async () => {
  const recording = await recordChart()
  const { disagreement, states } = replay(chart('shown'), recording)
  expect(disagreement).toBeUndefined()
  expect(states.map(stateName)).toEqual(['idle', 'loading', 'shown', 'hidden'])
  expect(recording.steps.map(({ state }) => stateName(state))).toEqual(states.map(stateName))
})

test('a changed statechart disagrees', async () => {
  expect(replay(chart('hidden'), await recordChart()).disagreement.message).toContain(
    'state.value was "shown" in the recording, and is "hidden" today',
  )
})

test("a statechart's test passes, and fails for a changed one", async () => {
  const source = toTest(chart('shown'), await recordChart())
  await run(source, { loader: chart('shown') })
  await expect(run(source, { loader: chart('hidden') })).rejects.toThrow('to match object')
})
