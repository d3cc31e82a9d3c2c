import { Clock, dependency, task } from 'statefold'
import { Http } from 'statefold/data'
import { Country } from '../../shared/countries.js'

export interface Matches {
  query: string
  countries: Country[]
}

export type Finder = (query: string, signal: AbortSignal) => Promise<Matches>

export const Finder = dependency<Finder>('Finder', ({ get }) => {
  const http = get(Http)
  const clock = get(Clock)
  return async (query, signal) => {
    const countries = await http.get('/api/countries', {
      query: { q: query },
      schema: Country.array(),
      signal,
    })
    // As on a busy server, more matches take longer. So a fast typist can meet the race by hand.
    await new Promise<void>((resolve) => clock.schedule(countries.length * 8, resolve))
    return { query, countries }
  }
})

export const find = task('find', (query: string, { get, signal }) => get(Finder)(query, signal))
