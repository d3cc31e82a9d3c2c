import { task } from 'statefold'
import { Http } from 'statefold/data'
import { Country } from '../../shared/countries.js'

export const findCountries = task('findCountries', (q: string, { get, signal }) =>
  get(Http).get('/api/countries', { query: { q }, schema: Country.array(), signal }),
)
