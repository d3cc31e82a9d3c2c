import { cancel, defineModel, ignore, next, transitions, type Next, type Result } from 'statefold'
import { step } from './effects.js'

export type State =
  | { type: 'start'; value: 0 }
  | { type: 'idle'; value: number }
  | { type: 'incrementing'; value: number }
  | { type: 'decrementing'; value: number }
  | { type: 'error'; value: number; error: Error }

export type Event =
  | { type: 'incremented' }
  | { type: 'decremented' }
  | { type: 'answered'; result: Result<number> }
  | { type: 'cancelled' }
  | { type: 'cleared' }

const start: State = { type: 'start', value: 0 }

export const counter = defineModel<State, Event>({
  name: 'counter',
  initialState: start,
  update: transitions<State, Event>({
    start: { incremented, decremented, otherwise: ignore },
    idle: { incremented, decremented, cleared, otherwise: ignore },
    incrementing: { answered, cancelled, cleared, otherwise: ignore },
    decrementing: { answered, cancelled, cleared, otherwise: ignore },
    error: { incremented, decremented, cleared, otherwise: ignore },
  }),
})

function incremented({ value }: State): Next<State, Event> {
  return next({ type: 'incrementing', value }, step({ value, by: 1 }).reply('answered').with({ key: 'step' }))
}

function decremented({ value }: State): Next<State, Event> {
  return next(
    { type: 'decrementing', value },
    step({ value, by: -1 }).reply('answered').with({ key: 'step' }),
  )
}

function answered({ value }: State, { result }: { result: Result<number> }): State {
  return result.ok ? { type: 'idle', value: result.value } : { type: 'error', value, error: result.error }
}

// Cancelling aborts the request, and its answer never arrives.
function cancelled({ value }: State): Next<State, Event> {
  return next({ type: 'idle', value }, cancel('step'))
}

function cleared(): Next<State, Event> {
  return next(start, cancel('step'))
}
