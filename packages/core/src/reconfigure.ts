import type { UnknownModel } from './model/model.js'
import { requestAlignment } from './runner/lifecycle.js'
import type { RunnerOptions } from './runner/types.js'
import { runnerOf } from './ViewModel.js'

/** Swaps in a newer model and options. The state and the running effects stay, and no user code runs. */
export function reconfigure(viewModel: object, model: UnknownModel, options: RunnerOptions): void {
  Object.assign(runnerOf(viewModel), { model, options })
}

/** Lists the activities again, since a newer model may ask for others in the same state. */
export function relistActivities(viewModel: object): void {
  const runner = runnerOf(viewModel)
  if (!runner.paused) requestAlignment(runner)
}
