import { createMonitor, readRecording, replay } from 'statefold/devtools'
import { virtualClock } from 'statefold/testing'
import { fromMachine } from 'statefold/xstate'
import { Clock, ViewModel } from 'statefold'
import { expect, test } from 'vitest'
import { machines } from '../../test/machines.js'

test.each([
  'invoked promises',
  'delayed raise and cancel',
  'a callback actor, sendTo and forwardTo',
  'events to itself, and emit',
  'spawn, with refs in the context',
])('a recording of a chart with %s replays to the same state', async (name) => {
  const clock = virtualClock()
  const monitor = createMonitor()
  const model = fromMachine(machines[name]({ note() {}, clock }))
  const viewModel = new ViewModel(model, { provide: [Clock.as(clock)], observe: [monitor] })
  for (const [n, type] of [...'cbadaca'].entries()) {
    viewModel.send({ type, n: n % 3 })
    await clock.advance(15)
  }
  const { disagreement, states } = replay(model, readRecording(monitor.record(viewModel)))
  expect(disagreement).toBeUndefined()
  expect(states.at(-1).toJSON()).toEqual(viewModel.state.toJSON())
})
