import { randomUUID } from 'node:crypto'
import { continents, languages, type ICountryData } from 'countries-list'
import { Hono, type Context } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { HTTPException } from 'hono/http-exception'
import { z } from 'zod'
import { LONGEST_NOTE, type CountryDetails, type Listing } from '../../src/screens/atlas/schemas.js'
import { countries, summarize } from '../countries.js'
import { validate } from '../validate.js'

const Note = z.object({ note: z.string().max(LONGEST_NOTE) })

/** By visitor and country, until the server stops. */
const notes = new Map<string, string>()

/** Served under /api/atlas. */
export const routes = new Hono()
  .get('/', (context) => context.json({ countries: countries.map(summarize) } satisfies Listing))
  .get('/:country', (context) => {
    const country = find(context.req.param('country'))
    return context.json({
      ...summarize(country),
      capital: country.capital,
      continent: continents[country.continent],
      currencies: country.currency,
      languages: country.languages.map((code) => ({ code, name: languages[code].name })),
      note: notes.get(noteKey(context, country)) ?? '',
    } satisfies CountryDetails)
  })
  .get('/:country/:language', (context) => {
    const country = find(context.req.param('country'))
    const language = country.languages.find((code) => code === context.req.param('language').toLowerCase())
    if (!language) throw new HTTPException(404, { message: `${country.name} has no such language.` })
    const others = countries.filter((other) => other !== country && other.languages.includes(language))
    return context.json({
      language: languages[language].name,
      countries: others.map(summarize),
    } satisfies Listing)
  })
  .put('/:country/note', validate('json', Note), (context) => {
    notes.set(noteKey(context, find(context.req.param('country'))), context.req.valid('json').note)
    return context.body(null, 204)
  })

function find(code: string): ICountryData {
  const country = countries.find(({ iso2 }) => iso2 === code.toUpperCase())
  if (!country) throw new HTTPException(404, { message: 'There is no country with that code.' })
  return country
}

function noteKey(context: Context, country: ICountryData): string {
  const visitor = z.uuid().safeParse(getCookie(context, 'atlas-visitor')).data ?? randomUUID()
  // Only a save sets the cookie: a slow read must not replace the one that a note was saved under.
  if (context.req.method === 'PUT')
    setCookie(context, 'atlas-visitor', visitor, { httpOnly: true, sameSite: 'Strict' })
  return `${visitor} ${country.iso2}`
}
