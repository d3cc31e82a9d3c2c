import type { Override } from 'statefold'
import type { Step } from 'statefold/testing'
import { matchesFor } from './check.js'
import { Finder } from './effects.js'
import type { Event, State } from './model.js'

/** One thing that happens in a race: the user types a query, or the server answers one. */
export interface Cue {
  readonly actor: 'user' | 'server'
  readonly query: string
}

/** The explorer's steps as cues. Only keystrokes and successful replies can make results stale. */
export function cuesOf(steps: readonly Step<State, Event>[]): Cue[] {
  return steps.flatMap((step): Cue[] => {
    if (step.kind === 'send' && step.event.type === 'typed')
      return [{ actor: 'user', query: step.event.text }]
    return step.kind === 'resolve' ? [{ actor: 'server', query: String(step.effect.input) }] : []
  })
}

/** Adds the replies that are still owed, so that the search comes to rest. */
export function withEnding(cues: readonly Cue[]): Cue[] {
  const isAnswered = (query: string): boolean =>
    cues.some((cue) => cue.actor === 'server' && cue.query === query)
  const owed = cues.filter(({ query }) => !isAnswered(query))
  return [...cues, ...owed.map(({ query }): Cue => ({ actor: 'server', query }))]
}

export function narrate({ actor, query }: Cue): string {
  return actor === 'user' ? `The user types “${query}”.` : `The server answers for “${query}”.`
}

/** A server that answers only on cue. The search itself runs for real. */
export function scriptedServer(): { provide: Override[]; answer: (query: string) => void } {
  const replies = new Map<string, () => void>()
  const finder: Finder = (query) =>
    new Promise((resolve) => replies.set(query, () => resolve(matchesFor(query))))
  return { provide: [Finder.as(finder)], answer: (query) => replies.get(query)?.() }
}
