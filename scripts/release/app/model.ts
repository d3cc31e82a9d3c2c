// Exports here have no annotations, so that declaration emit has to name each inferred type.
import {
  after,
  cancel,
  child,
  childrenOf,
  Clock,
  defineModel,
  dependency,
  emit,
  every,
  ignore,
} from 'statefold'
import { next, stream, task, tell, transitions, unwrap, ViewModel, withChildren } from 'statefold'
import type { Child, Effect, Result } from 'statefold'

export type State = { type: 'idle'; value: number } | { type: 'adding'; value: number }
export type Event = { type: 'add' } | { type: 'added'; result: Result<number> }

export const Api = dependency('Api', () => ({
  add: async (value: number, _signal: AbortSignal) => value + 1,
}))
export const add = task('add', (value: number, { get, signal }) => get(Api).add(value, signal))
export const ticks = stream('ticks', async function* (from: number) {
  yield from
})

export const update = transitions<State, Event>({
  idle: { add: ({ value }) => next({ type: 'adding', value }, add(value).reply('added')), added: ignore },
  adding: {
    added: ({ value }, { result }) => ({ type: 'idle', value: result.ok ? result.value : value }),
    otherwise: ignore,
  },
})

export const counter = defineModel<State, Event, number>({
  initialState: (value) => ({ type: 'idle', value }),
  update,
})

export const page = withChildren(
  defineModel<{ rows: readonly Child<typeof counter>[] }, never>({
    initialState: { rows: [] },
    update: ignore,
  }),
  { rows: counter },
)

export const screens = { counter, page }
export const fakeApi = () => [Api.as({ add: async () => 0 }), Clock] as const
export const command = (value: number) => add(value).with({ retry: 1 }).reply('added')
export const activities = () => [ticks(0).reply('added'), every(1000, { type: 'add' })]
export const timeout = () => after(1000, { type: 'add' })
export const stop = () => cancel('add')
export const done = () => emit({ type: 'done' })
export const start = (state: State) => next(state, add(state.value).reply('added'), cancel('add'), done())
export const step = (state: State) => unwrap(update(state, { type: 'add' }))
export const row = (input: number) => child(counter, { input })
export const screen = (input: number) => child(screens, { kind: 'counter', input })
export const nudge = (target: Child<typeof counter>) => tell(target, { type: 'add' })
export const open = () => new ViewModel(page)
export const rows = () => childrenOf(open(), 'rows')

export function mistakes(viewModel: ViewModel<State, Event>): void {
  // @ts-expect-error: no such event
  viewModel.send({ type: 'subtract' })
  // @ts-expect-error: the input is required
  void new ViewModel(counter)
  // @ts-expect-error: a cell is missing
  transitions<State, Event>({ idle: { add: ignore }, adding: { otherwise: ignore } })
  // @ts-expect-error: "add" has no result
  void (add(1).reply('add') satisfies Effect<Event>)
}
