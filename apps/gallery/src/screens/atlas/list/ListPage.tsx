import type { ReactElement } from 'react'
import type { HandleOf } from 'statefold'
import { useViewModel } from 'statefold/react'
import { fold } from '../../../shared/countries.js'
import { CountryName } from '../../../shared/CountryName.js'
import { Unavailable } from '../Unavailable.js'
import type { countryList } from './model.js'

export function ListPage({ page }: { readonly page: HandleOf<typeof countryList> }): ReactElement {
  const [state, send] = useViewModel(page)
  if (state.type !== 'ready') return <Unavailable state={state} onRetry={() => send({ type: 'retried' })} />

  const { language, countries } = state.listing
  const filter = fold(state.filter)
  const shown = countries.filter(({ name, native }) => fold(`${name} ${native}`).includes(filter))

  return (
    <div className="stack">
      <h2>{language ? `Others that speak ${language}` : 'All countries'}</h2>
      <label className="field">
        Filter
        <input
          type="search"
          value={state.filter}
          onChange={(event) => send({ type: 'filtered', text: event.target.value })}
        />
      </label>
      {shown.length === 0 ? (
        <p className="empty">{countries.length === 0 ? 'No other country does.' : 'No country matches.'}</p>
      ) : (
        <ul className="atlas-countries list scroll">
          {shown.map((country) => (
            <li key={country.code}>
              <button onClick={() => send({ type: 'selected', code: country.code })}>
                <CountryName country={country} />
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  )
}
