import type { ReactElement } from 'react'
import type { Country } from './countries.js'

/** The content of a row in a list of countries. */
export function CountryName({ country }: { readonly country: Country }): ReactElement {
  return (
    <>
      <span aria-hidden="true">{country.flag}</span>
      <span className="grow">{country.name}</span>{' '}
      {country.native !== country.name && <bdi className="muted small aside">{country.native}</bdi>}
    </>
  )
}
