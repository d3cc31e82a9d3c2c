import type { ComponentProps, ReactElement } from 'react'
import type { HandleOf } from 'statefold'
import { useCan, useViewModel } from 'statefold/react'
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
  const [state, , handle] = useViewModel(counter)
  const isBusy = useCan(handle, { type: 'cancelled' })

  return (
    <div className="counter stack center">
      <div className="row center">
        <EventButton
          handle={handle}
          event={{ type: 'decremented' }}
          className="primary"
          aria-label="Decrement"
        >
          −
        </EventButton>
        <output aria-label="Value">{state.value}</output>
        <EventButton
          handle={handle}
          event={{ type: 'incremented' }}
          className="primary"
          aria-label="Increment"
        >
          +
        </EventButton>
      </div>
      <p role="status" className={isBusy ? 'muted busy' : 'muted'}>
        {STATUS[state.type]}
      </p>
      <div className="row center">
        <EventButton handle={handle} event={{ type: 'cancelled' }}>
          Cancel
        </EventButton>
        <EventButton handle={handle} event={{ type: 'cleared' }}>
          Clear
        </EventButton>
      </div>
      {state.type === 'error' && <Failure error={state.error} />}
    </div>
  )
}

interface EventButtonProps extends ComponentProps<'button'> {
  readonly handle: HandleOf<typeof counter>
  readonly event: Event
}

function EventButton({ handle, event, ...props }: EventButtonProps): ReactElement {
  // Unlike `disabled`, `aria-disabled` keeps the keyboard's focus. The model ignores the press.
  return <button {...props} aria-disabled={!useCan(handle, event)} onClick={() => handle.send(event)} />
}
