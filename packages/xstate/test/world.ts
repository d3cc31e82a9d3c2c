import { Clock, ViewModel } from 'statefold'
import { virtualClock } from 'statefold/testing'
import { fromMachine } from 'statefold/xstate'

/** Runs a machine as a view model under a virtual clock, and keeps its errors and outputs. */
export function run(machine, options = {}) {
  const clock = virtualClock()
  const errors = []
  const outputs = []
  const viewModel = new ViewModel(fromMachine(machine), {
    onError: (error) => errors.push(error),
    onOutput: (output) => outputs.push(output),
    ...options,
    provide: [Clock.as(clock), ...(options.provide ?? [])],
  })
  return { viewModel, clock, errors, outputs }
}

/** A virtual clock in the form that `createActor` takes. */
export function actorClock(clock) {
  return {
    setTimeout: (callback, ms) => clock.schedule(Math.max(ms, 0), callback),
    clearTimeout: (cancel) => cancel(),
  }
}
