import { defineModel, emit, ignore, next, transitions, type Next, type Result } from 'statefold'
import type { RemoteFile } from '../files.js'
import { transfer } from './effects.js'

export type State = { file: RemoteFile; received: number } & (
  | { type: 'running' }
  | { type: 'done' }
  | { type: 'cancelled' }
  | { type: 'failed'; error: Error }
)

export type Event =
  | { type: 'progressed'; result: Result<number> }
  | { type: 'cancelled' }
  | { type: 'retried' }
  | { type: 'removed' }

type Output = { type: 'removed' }

/** One download. It knows nothing of the list that holds it. */
export const download = defineModel<State, Event, RemoteFile, Output>({
  name: 'download',
  initialState: (file) => ({ type: 'running', file, received: 0 }),
  update: transitions<State, Event, Output>({
    running: {
      progressed: (state, { result }) => {
        if (!result.ok) return { ...state, type: 'failed', error: result.error }
        const type = result.value < state.file.size ? 'running' : 'done'
        return { ...state, type, received: result.value }
      },
      cancelled: (state) => ({ ...state, type: 'cancelled' }),
      retried: ignore,
      removed,
    },
    done: { removed, otherwise: ignore },
    cancelled: { retried, removed, otherwise: ignore },
    failed: { retried, removed, otherwise: ignore },
  }),
  // Cancelling, or leaving the list, aborts the transfer.
  // Once done, it is left to end by itself.
  activities: ({ type, file }) =>
    type === 'running' || type === 'done' ? [transfer(file).reply('progressed')] : [],
})

function retried({ file }: State): State {
  return { type: 'running', file, received: 0 }
}

function removed(state: State): Next<State, Event, Output> {
  return next(state, emit({ type: 'removed' }))
}
