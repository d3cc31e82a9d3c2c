import type { ICountryData } from 'countries-list'
import { Hono } from 'hono'
import { z } from 'zod'
import { fold, LONGEST_QUERY } from '../../src/shared/countries.js'
import { countries, summarize } from '../countries.js'
import { validate } from '../validate.js'

const Query = z.object({ q: z.string().max(LONGEST_QUERY) })

/** Served under /api/countries. */
export const routes = new Hono().get('/', validate('query', Query), (context) =>
  context.json(search(fold(context.req.valid('query').q)).map(summarize)),
)

/** The countries with a name that holds `text`. Those whose English name starts with it come first. */
function search(text: string): ICountryData[] {
  const leads = ({ name }: ICountryData): number => Number(fold(name).startsWith(text))
  return countries
    .filter(({ name, native, alias = [] }) =>
      [name, native, ...alias].some((each) => fold(each).includes(text)),
    )
    .toSorted((a, b) => leads(b) - leads(a))
}
