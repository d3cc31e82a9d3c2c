import { z } from 'zod'
import { Country } from '../../shared/countries.js'

export const LONGEST_NOTE = 500

/** Every country or, with `language`, the others that speak it. */
export const Listing = z.object({ language: z.string().optional(), countries: Country.array() })
export type Listing = z.infer<typeof Listing>

export const CountryDetails = Country.extend({
  capital: z.string(),
  continent: z.string(),
  currencies: z.string().array(),
  languages: z.object({ code: z.string(), name: z.string() }).array(),
  note: z.string(),
})
export type CountryDetails = z.infer<typeof CountryDetails>
