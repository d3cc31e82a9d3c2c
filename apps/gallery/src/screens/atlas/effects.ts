import { stream, task } from 'statefold'
import { Http, HttpError } from 'statefold/data'
import { Navigation } from '../../shared/Navigation.js'
import { CountryDetails, Listing } from './schemas.js'

export const go = task('go', (path: string, { get }) => get(Navigation).go(path))

/** The path, each time that it changes. */
export const watchPath = stream<void, string>('watchPath', (_, { get, push }) => {
  const { listen, path } = get(Navigation)
  push(path())
  return listen(() => push(path()))
})

/** Keeps the visitor on this page, and reports each attempt to leave. */
export const blockLeaving = stream<void, void>('blockLeaving', (_, { get, push }) =>
  get(Navigation).block(push),
)

export const loadAll = task('loadAll', (_: void, { get, signal }) =>
  get(Http).get('/api/atlas', { schema: Listing, signal }),
)

export const loadSpeakers = task(
  'loadSpeakers',
  (params: { country: string; language: string }, { get, signal }) =>
    get(Http)
      .get('/api/atlas/{country}/{language}', { params, schema: Listing, signal })
      .catch(nullIfNotFound),
)

export const loadCountry = task('loadCountry', (code: string, { get, signal }) =>
  get(Http)
    .get('/api/atlas/{code}', { params: { code }, schema: CountryDetails, signal })
    .catch(nullIfNotFound),
)

export const saveNote = task(
  'saveNote',
  async ({ code, note }: { code: string; note: string }, { get, signal }) => {
    await get(Http).put('/api/atlas/{code}/note', { params: { code }, body: { note }, signal })
  },
)

function nullIfNotFound(error: unknown): null {
  if (error instanceof HttpError && error.status === 404) return null
  throw error
}
