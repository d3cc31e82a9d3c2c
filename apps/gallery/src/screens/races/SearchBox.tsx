import type { ReactElement } from 'react'
import type { Handle } from 'statefold'
import { useViewModel } from 'statefold/react'
import { LONGEST_QUERY } from '../../shared/countries.js'
import { CountryName } from '../../shared/CountryName.js'
import { Failure } from '../../shared/Failure.js'
import { isStale, type Event, type State } from './model.js'

interface SearchBoxProps {
  readonly search: Handle<State, Event>
  readonly readOnly?: boolean
}

export function SearchBox({ search, readOnly }: SearchBoxProps): ReactElement {
  const [state, send] = useViewModel(search)

  return (
    <div className="races-search card stack tight">
      <label className="field">
        Country
        <input
          type="search"
          value={state.query}
          readOnly={readOnly}
          maxLength={LONGEST_QUERY}
          onChange={(event) => send({ type: 'typed', text: event.target.value })}
        />
      </label>
      <p
        role="status"
        className={isStale(state) ? 'notice danger' : state.type === 'searching' ? 'muted busy' : 'muted'}
      >
        {status(state)}
      </p>
      {state.type === 'failed' && <Failure error={state.error} />}
      {state.type === 'found' && state.matches.countries.length > 0 && (
        <ul className="list scroll" aria-label="Results" tabIndex={0}>
          {state.matches.countries.map((country) => (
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
      return 'Type “swe” quickly, and watch the results.'
    case 'searching':
      return 'Searching…'
    case 'found':
      if (isStale(state))
        return `Stale: these are the results for “${state.matches.query}”, not “${state.query}”.`
      return `${state.matches.countries.length} found for “${state.query}”.`
    case 'failed':
      return 'The search failed.'
  }
}
