import { ViewModel } from 'statefold'
import { createMonitor } from 'statefold/devtools'

/** The text of a recording of a model that is sent `events`. */
export function record(model, events: readonly unknown[], { limit, redact, ...options } = {}): string {
  const monitor = createMonitor({ limit, redact })
  const viewModel = new ViewModel(model, { onError: () => {}, ...options, observe: [monitor] })
  for (const event of events) viewModel.send(event)
  const text = monitor.record(viewModel)
  viewModel.dispose()
  return text
}

/** A model whose state is whatever it was last sent. */
export const echo = { name: 'echo', initialState: null, update: (_state: unknown, event: unknown) => event }
