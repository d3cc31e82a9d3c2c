import { notify } from './runner/subscribers.js'
import { inTurn } from './runner/turns.js'
import { runnerOf } from './ViewModel.js'

/**
 * Shows a view model's readers another state, or the live one again when given `undefined`. The model and
 * its effects go on underneath, untouched.
 */
export function preview(viewModel: { readonly state: unknown }, state: unknown): void {
  const runner = runnerOf(viewModel)
  inTurn(runner, () => {
    const shown = viewModel.state
    runner.preview = state
    if (!Object.is(viewModel.state, shown)) notify(runner, viewModel.state, runner)
  })
}
