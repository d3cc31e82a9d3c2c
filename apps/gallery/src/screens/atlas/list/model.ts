import { defineModel, emit, ignore, next, transitions, type Result } from 'statefold'
import { loadAll, loadSpeakers } from '../effects.js'
import type { Listing } from '../schemas.js'

/** Every country, or the others that speak one of a country's languages. */
type Source = 'all' | { country: string; language: string }

export type State =
  | { type: 'loading'; source: Source }
  | { type: 'ready'; listing: Listing; filter: string }
  | { type: 'notFound' }
  | { type: 'failed'; source: Source; error: Error }

export type Event =
  | { type: 'loaded'; result: Result<Listing | null> }
  | { type: 'retried' }
  | { type: 'filtered'; text: string }
  | { type: 'selected'; code: string }

type Output = { type: 'selected'; code: string }

/** A list of countries. It says which was selected, and does not know where that leads. */
export const countryList = defineModel<State, Event, Source, Output>({
  name: 'list',
  initialState: (source) => ({ type: 'loading', source }),
  update: transitions<State, Event, Output>({
    loading: {
      loaded: ({ source }, { result }) => {
        if (!result.ok) return { type: 'failed', source, error: result.error }
        if (!result.value) return { type: 'notFound' }
        return { type: 'ready', listing: result.value, filter: '' }
      },
      otherwise: ignore,
    },
    ready: {
      filtered: (state, { text }) => ({ ...state, filter: text }),
      selected: (state, event) => next(state, emit(event)),
      otherwise: ignore,
    },
    notFound: { otherwise: ignore },
    failed: { retried: ({ source }) => ({ type: 'loading', source }), otherwise: ignore },
  }),
  activities: (state) => {
    if (state.type !== 'loading') return []
    return [state.source === 'all' ? loadAll().reply('loaded') : loadSpeakers(state.source).reply('loaded')]
  },
})
