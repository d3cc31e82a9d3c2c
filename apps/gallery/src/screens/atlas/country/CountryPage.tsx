import type { ReactElement } from 'react'
import type { HandleOf } from 'statefold'
import { useViewModel } from 'statefold/react'
import { Unavailable } from '../Unavailable.js'
import type { countryPage } from './model.js'

export function CountryPage({ page }: { readonly page: HandleOf<typeof countryPage> }): ReactElement {
  const [state, send] = useViewModel(page)
  if (state.type !== 'ready') return <Unavailable state={state} onRetry={() => send({ type: 'retried' })} />

  const { name, native, flag, capital, continent, currencies, languages, note } = state.country
  return (
    <div className="stack">
      <div className="row">
        <span className="atlas-flag" aria-hidden="true">
          {flag}
        </span>
        <div className="grow">
          <h2>{name}</h2>
          {native !== name && <bdi className="muted">{native}</bdi>}
        </div>
      </div>
      <dl className="atlas-facts">
        <dt>Capital</dt>
        <dd>{capital || 'None'}</dd>
        <dt>Continent</dt>
        <dd>{continent}</dd>
        <dt>Currency</dt>
        <dd>{currencies.join(', ') || 'None'}</dd>
        <dt>Languages</dt>
        <dd className="row">
          {languages.length === 0 && 'None'}
          {languages.map(({ code, name }) => (
            <button key={code} className="small" onClick={() => send({ type: 'selected', code })}>
              {name}
            </button>
          ))}
        </dd>
      </dl>
      <div className="card stack tight">
        <div className="row spread">
          <h3>Your note</h3>
          <button className="small" onClick={() => send({ type: 'editRequested' })}>
            Edit note
          </button>
        </div>
        <p className={note ? 'atlas-note' : 'muted'}>{note || 'Nothing yet.'}</p>
      </div>
    </div>
  )
}
