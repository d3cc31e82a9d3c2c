import {
  defineModel,
  ignore,
  next,
  task,
  transitions,
  ViewModel,
  type Result,
  type WorkCreator,
} from 'statefold'
import type { FetchNext, Loader } from './index.js'

type State =
  | { type: 'idle'; count: number }
  | { type: 'loading'; count: number }
  | { type: 'failed'; count: number }
type Event = { type: 'requested' } | { type: 'loaded'; result: Result<number> }

function loaderOf(load: WorkCreator<number, number>): Loader {
  const viewModel = new ViewModel(
    defineModel<State, Event>({
      initialState: { type: 'idle', count: 0 },
      update: transitions<State, Event>({
        idle: {
          requested: ({ count }) => next({ type: 'loading', count }, load(count).reply('loaded')),
          loaded: ignore,
        },
        loading: {
          requested: ignore,
          loaded: ({ count }, { result }) =>
            result.ok ? { type: 'idle', count: result.value } : { type: 'failed', count },
        },
        failed: { otherwise: ignore },
      }),
    }),
  )
  return {
    subscribe: (listener) => viewModel.subscribe(listener),
    load: () => viewModel.send({ type: 'requested' }),
    read: () => viewModel.state.count,
  }
}

export function withoutSignal(fetchNext: FetchNext): Loader {
  return loaderOf(task('load', (count: number) => fetchNext(count)))
}

export function withSignal(fetchNext: FetchNext): Loader {
  return loaderOf(task('load', (count: number, { signal }) => fetchNext(count, signal)))
}
