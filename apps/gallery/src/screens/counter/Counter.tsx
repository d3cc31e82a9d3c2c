import type { ReactElement } from 'react'
import { useViewModel } from 'statefold/react'
import { Failure } from '../../shared/Failure.js'
import { counter, type Event, type State } from './model.js'
import './counter.css'

const STATUS: Record<State['type'], string> = {
  start: 'Press + or − to begin.',
  idle: 'Ready.',
  incrementing: 'Incrementing…',
  decrementing: 'Decrementing…',
  error: 'The value is unchanged.',
}

export function Counter(): ReactElement {
  const [state, send, { can }] = useViewModel(counter)
  // Unlike `disabled`, `aria-disabled` keeps the keyboard's focus. The model ignores the press.
  const sends = (event: Event) => ({ onClick: () => send(event), 'aria-disabled': !can(event) })

  return (
    <div className="counter stack center">
      <div className="row center">
        <button className="primary" aria-label="Decrement" {...sends({ type: 'decremented' })}>
          −
        </button>
        <output aria-label="Value">{state.value}</output>
        <button className="primary" aria-label="Increment" {...sends({ type: 'incremented' })}>
          +
        </button>
      </div>
      <p role="status" className={can({ type: 'cancelled' }) ? 'muted busy' : 'muted'}>
        {STATUS[state.type]}
      </p>
      <div className="row center">
        <button {...sends({ type: 'cancelled' })}>Cancel</button>
        <button {...sends({ type: 'cleared' })}>Clear</button>
      </div>
      {state.type === 'error' && <Failure error={state.error} />}
    </div>
  )
}
