/** What a view needs of a running model. A `ViewModel` is one, and so is each of its children. */
export interface Handle<State, Event> {
  readonly state: State
  /** Keeps its identity, and works detached. */
  readonly send: (event: Event) => void
  /** Calls `listener` after each change of state. Returns the function that unsubscribes. */
  readonly subscribe: (listener: (state: State) => void) => () => void
  /** Whether the event would change the state or start an effect. */
  readonly can: (event: Event) => boolean
}
