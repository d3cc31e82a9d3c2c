import { getCountryDataList, getEmojiFlag, type ICountryData } from 'countries-list'
import type { Country } from '../src/shared/countries.js'

/** Every country, by name. */
export const countries: readonly ICountryData[] = getCountryDataList().toSorted((a, b) =>
  a.name.localeCompare(b.name, 'en'),
)

export function summarize({ iso2, name, native }: ICountryData): Country {
  return { code: iso2, name, native, flag: getEmojiFlag(iso2) }
}
