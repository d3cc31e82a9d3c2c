import type { ReactElement } from 'react'
import { useViewModel } from 'statefold/react'
import { LONGEST_QUERY } from '../../shared/countries.js'
import { CountryName } from '../../shared/CountryName.js'
import { Failure } from '../../shared/Failure.js'
import { search, type State } from './model.js'

export function Search(): ReactElement {
  const [state, send] = useViewModel(search)

  return (
    <div className="stack">
      <label className="field">
        Country
        <input
          type="search"
          value={state.query}
          maxLength={LONGEST_QUERY}
          onChange={(event) => send({ type: 'typed', text: event.target.value })}
        />
      </label>
      <p role="status" className={state.type === 'loading' ? 'muted busy' : 'muted'}>
        {status(state)}
      </p>
      {state.type === 'error' && <Failure error={state.error} onRetry={() => send({ type: 'retried' })} />}
      {state.type === 'results' && (
        <ul className="list scroll" aria-label="Results" tabIndex={0}>
          {state.countries.map((country) => (
            <li key={country.code}>
              <CountryName country={country} />
            </li>
          ))}
        </ul>
      )}
    </div>
  )
}

function status(state: State): string {
  switch (state.type) {
    case 'idle':
      return 'Type a name in English or its own language, such as “osterreich”.'
    case 'loading':
      return 'Searching…'
    case 'results':
      return state.countries.length === 1 ? '1 country' : `${state.countries.length} countries`
    case 'empty':
      return `No country matches “${state.query.trim()}”.`
    case 'error':
      return 'The search failed.'
  }
}
