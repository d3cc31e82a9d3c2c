import { defineModel, ignore, transitions, type Result } from 'statefold'
import { fold, type Country } from '../../shared/countries.js'
import { findCountries } from './effects.js'

export type State =
  | { type: 'idle'; query: string }
  | { type: 'loading'; query: string }
  | { type: 'results'; query: string; countries: Country[] }
  | { type: 'empty'; query: string }
  | { type: 'error'; query: string; error: Error }

export type Event =
  | { type: 'typed'; text: string }
  | { type: 'answered'; result: Result<Country[]> }
  | { type: 'retried' }

export const search = defineModel<State, Event>({
  name: 'search',
  initialState: { type: 'idle', query: '' },
  update: transitions<State, Event>({
    idle: { typed, otherwise: ignore },
    loading: { typed, answered, retried: ignore },
    results: { typed, otherwise: ignore },
    empty: { typed, otherwise: ignore },
    error: {
      typed,
      retried: ({ query }) => ({ type: 'loading', query }),
      answered: ignore,
    },
  }),
  // A new query is a new activity, so the old request is aborted
  // and its reply can never arrive.
  activities: ({ type, query }) =>
    type === 'loading' ? [findCountries(fold(query)).reply('answered').with({ debounce: 250 })] : [],
})

function typed(state: State, { text }: { text: string }): State {
  if (fold(text) === fold(state.query)) return { ...state, query: text }
  return { type: fold(text) ? 'loading' : 'idle', query: text }
}

function answered({ query }: State, { result }: { result: Result<Country[]> }): State {
  if (!result.ok) return { type: 'error', query, error: result.error }
  if (result.value.length === 0) return { type: 'empty', query }
  return { type: 'results', query, countries: result.value }
}
