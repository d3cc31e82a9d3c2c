import { defineModel, transitions, ViewModel, type Model } from 'statefold'
import type { Counter } from './index.js'

type Event = { type: 'incremented' }

function counterOf<State extends { count: number }>(
  model: Model<State, Event>,
): Counter<ViewModel<State, Event>> {
  return {
    create: () => new ViewModel(model),
    subscribe: (viewModel, listener) => viewModel.subscribe(listener),
    increment: (viewModel) => viewModel.send({ type: 'incremented' }),
    read: (viewModel) => viewModel.state.count,
  }
}

export const table = counterOf(
  defineModel<{ type: 'counting'; count: number }, Event>({
    initialState: { type: 'counting', count: 0 },
    update: transitions({
      counting: { incremented: ({ count }) => ({ type: 'counting', count: count + 1 }) },
    }),
  }),
)

export const reducer = counterOf(
  defineModel<{ count: number }, Event>({
    initialState: { count: 0 },
    update: (state, event) => (event.type === 'incremented' ? { count: state.count + 1 } : state),
  }),
)
