import { child, defineModel, emit, ignore, next, task, transitions, withChildren } from 'statefold'
import type { Child, Result } from 'statefold'

export const load = task('load', (): string => 'live')

type RowState = { type: 'idle' } | { type: 'loading' } | { type: 'loaded'; text: string } | { type: 'failed' }
type RowEvent = { type: 'opened' } | { type: 'closed' } | { type: 'loaded'; result: Result<string> }

const row = defineModel<RowState, RowEvent, void, 'closed'>({
  name: 'row',
  initialState: { type: 'idle' },
  update: transitions<RowState, RowEvent, 'closed'>({
    idle: { opened: () => next({ type: 'loading' }, load().reply('loaded')), otherwise: ignore },
    loading: {
      opened: ignore,
      closed: (state) => next(state, emit('closed')),
      loaded: (_, { result }) => (result.ok ? { type: 'loaded', text: result.value } : { type: 'failed' }),
    },
    loaded: { otherwise: ignore },
    failed: { opened: () => ({ type: 'idle' }), otherwise: ignore },
  }),
})

type State = { type: 'open'; rows: readonly Child<typeof row>[] }
type Event = { type: 'removed'; key: string }

export const list = withChildren(
  defineModel<State, Event>({
    name: 'list',
    initialState: { type: 'open', rows: [child(row, { key: 'a' }), child(row, { key: 'b' })] },
    update: transitions<State, Event>({
      open: {
        removed: (state, { key }) => ({ ...state, rows: state.rows.filter((each) => each.key !== key) }),
      },
    }),
  }),
  { rows: { model: row, onOutput: (_, key) => ({ type: 'removed', key }) } },
)

export const toRow = (key: string, type: 'opened' | 'closed') =>
  ({ type: 'child', field: 'rows', key, event: { type } }) as const
