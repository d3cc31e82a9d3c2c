import type { RunningEffect } from './pending.js'

/** Which running effect a step answers. `nth` counts from 0 among those that are alike, oldest first. */
interface Answered extends RunningEffect {
  readonly nth: number
}

/** What happens in one step. All but `timer` are named after the method of a harness that does it. */
export type Action<Event = unknown> =
  | { readonly kind: 'send'; readonly event: Event }
  | { readonly kind: 'resolve' | 'push'; readonly effect: Answered; readonly value: unknown }
  | { readonly kind: 'reject' | 'pushError'; readonly effect: Answered; readonly error: Error }
  | { readonly kind: 'end'; readonly effect: Answered }
  | { readonly kind: 'timer' }

/** One step of a failure. A harness can `play` it. */
export type Step<State = unknown, Event = unknown> = Action<Event> & {
  /** The milliseconds that pass before it. */
  readonly wait: number
  /** The step as a sentence. */
  readonly text: string
  /** The event that reached `update`, if one did. */
  readonly event?: Event
  /** The state after it. */
  readonly state: State
  /** The effects that are running after it. */
  readonly running: readonly RunningEffect[]
}
