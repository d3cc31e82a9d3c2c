import { defineModel, ignore, next, transitions } from 'statefold'
import type { Effect, Model, Next, Result } from 'statefold'
import { find, type Matches } from './effects.js'

export type State =
  | { type: 'idle'; query: string }
  | { type: 'searching'; query: string }
  | { type: 'found'; query: string; matches: Matches }
  | { type: 'failed'; query: string; error: Error }

export type Event = { type: 'typed'; text: string } | { type: 'answered'; result: Result<Matches> }

// The bug: every request runs to its end, and the last reply to arrive wins.
export const racySearch = searchWith('racySearch', (text) => find(text).reply('answered'))

// The fix: under a key, a new request cancels the one before.
export const fixedSearch = searchWith('fixedSearch', (text) =>
  find(text).reply('answered').with({ key: 'find' }),
)

function searchWith(name: string, request: (text: string) => Effect<Event>): Model<State, Event> {
  const typed = (_: State, { text }: { text: string }): Next<State, Event> =>
    text.trim() ? next({ type: 'searching', query: text }, request(text)) : { type: 'idle', query: text }

  return defineModel<State, Event>({
    name,
    initialState: { type: 'idle', query: '' },
    update: transitions<State, Event>({
      idle: { typed, answered: ignore },
      searching: { typed, answered },
      found: { typed, answered },
      failed: { typed, answered },
    }),
  })
}

function answered({ query }: State, { result }: { result: Result<Matches> }): State {
  return result.ok
    ? { type: 'found', query, matches: result.value }
    : { type: 'failed', query, error: result.error }
}

export function isStale(state: State): boolean {
  return state.type === 'found' && state.matches.query !== state.query
}
