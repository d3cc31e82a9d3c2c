import type { Override } from 'statefold'
import type { Step } from 'statefold/testing'
import { Finder, type Matches } from './effects.js'
import type { Event, State } from './model.js'

export type RaceStep = Step<State, Event>

interface Request {
  readonly query: string
  readonly resolve: (matches: Matches) => void
  readonly reject: (error: Error) => void
}

/** A server that answers only when a step says so. The search itself runs for real. */
export function scriptedServer(): {
  provide: Override[]
  play: (step: RaceStep, send: (event: Event) => void) => void
} {
  const requests: Request[] = []
  return {
    provide: [
      Finder.as((query) => new Promise((resolve, reject) => requests.push({ query, resolve, reject }))),
    ],
    play(step, send) {
      if (step.kind === 'send') return send(step.event)
      if (step.kind !== 'resolve' && step.kind !== 'reject') return
      const request = requests.filter(({ query }) => query === step.effect.input)[step.effect.nth]!
      requests.splice(requests.indexOf(request), 1)
      if (step.kind === 'resolve') request.resolve(step.value as Matches)
      if (step.kind === 'reject') request.reject(step.error)
    },
  }
}

export function narrate(step: RaceStep): string {
  if (step.kind === 'send' && step.event.type === 'typed') return `The user types “${step.event.text}”.`
  return step.kind === 'resolve' ? `The server answers for “${String(step.effect.input)}”.` : step.text
}
