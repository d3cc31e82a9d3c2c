import { child, defineModel, next, tell, withChildren, type Child, type Next } from 'statefold'
import type { RemoteFile } from './files.js'
import { download } from './row/model.js'

export type State = { rows: Child<typeof download>[] }

export type Event =
  | { type: 'added'; file: RemoteFile }
  | { type: 'removed'; name: string }
  | { type: 'allCancelled' }

export const downloads = withChildren(
  defineModel<State, Event>({ name: 'downloads', initialState: { rows: [] }, update }),
  { rows: { model: download, onOutput: (_, name) => ({ type: 'removed', name }) } },
)

function update(state: State, event: Event): Next<State, Event> {
  const { rows } = state
  switch (event.type) {
    case 'added': {
      const { file } = event
      if (rows.some((row) => row.key === file.name)) return state
      return { rows: [...rows, child(download, { key: file.name, input: file })] }
    }
    case 'removed':
      // Taking a row out of the list is all it takes to stop its work.
      return { rows: rows.filter((row) => row.key !== event.name) }
    case 'allCancelled':
      return next(state, ...rows.map((row) => tell(row, { type: 'cancelled' })))
  }
}
