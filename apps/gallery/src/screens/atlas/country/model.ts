import { defineModel, emit, ignore, next, transitions, type Result } from 'statefold'
import { loadCountry } from '../effects.js'
import type { CountryDetails } from '../schemas.js'

export type State =
  | { type: 'loading'; code: string; newerNote?: string }
  | { type: 'ready'; code: string; country: CountryDetails }
  | { type: 'notFound'; code: string }
  | { type: 'failed'; code: string; error: Error }

export type Event =
  | { type: 'loaded'; result: Result<CountryDetails | null> }
  | { type: 'retried' }
  | { type: 'selected'; code: string }
  | { type: 'editRequested' }
  | { type: 'noteChanged'; note: string }

type Output = { type: 'selected'; code: string } | { type: 'editRequested'; country: CountryDetails }

export const countryPage = defineModel<State, Event, string, Output>({
  name: 'country',
  initialState: (code) => ({ type: 'loading', code }),
  update: transitions<State, Event, Output>({
    loading: {
      loaded: ({ code, newerNote }, { result }) => {
        if (!result.ok) return { type: 'failed', code, error: result.error }
        if (!result.value) return { type: 'notFound', code }
        const note = newerNote ?? result.value.note
        return { type: 'ready', code, country: { ...result.value, note } }
      },
      // The reply on its way may have been written before this note was saved.
      noteChanged: (state, { note }) => ({ ...state, newerNote: note }),
      otherwise: ignore,
    },
    ready: {
      selected: (state, event) => next(state, emit(event)),
      editRequested: (state) => next(state, emit({ type: 'editRequested', country: state.country })),
      noteChanged: (state, { note }) => ({ ...state, country: { ...state.country, note } }),
      otherwise: ignore,
    },
    notFound: { otherwise: ignore },
    failed: { retried: ({ code }) => ({ type: 'loading', code }), otherwise: ignore },
  }),
  activities: ({ type, code }) => (type === 'loading' ? [loadCountry(code).reply('loaded')] : []),
})
