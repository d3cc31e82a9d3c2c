import { defineModel, dependency, next, task, type EffectOptions, type Result } from 'statefold'

const Api = dependency<(text: string) => Promise<string[]>>('Api', () => {
  throw new Error('A test reached the live API.')
})

export const find = task('find', (text: string, { get }) => get(Api)(text))

export type State =
  | { type: 'idle' }
  | { type: 'searching'; query: string }
  | { type: 'found'; query: string; names: string[] }
  | { type: 'failed'; query: string; error: Error }

export type Event = { type: 'typed'; text: string } | { type: 'answered'; result: Result<string[]> }

function searchWith(options: EffectOptions) {
  return defineModel<State, Event>({
    name: 'search',
    initialState: { type: 'idle' },
    update(state, event) {
      if (event.type === 'typed') {
        return next(
          { type: 'searching', query: event.text },
          find(event.text).reply('answered').with(options),
        )
      }
      if (state.type === 'idle') return state
      const { result } = event
      const { query } = state
      return result.ok
        ? { type: 'found', query, names: result.value }
        : { type: 'failed', query, error: result.error }
    },
  })
}

/** Lets an older reply overwrite a newer one. The committed recording is of this model. */
export const search = searchWith({})

export const fixedSearch = searchWith({ key: 'find' })

/** An API whose calls a test answers by hand. */
export function manualApi() {
  const calls: { text: string; resolve(names: string[]): void; reject(error: Error): void }[] = []
  const provide = [Api.as((text) => new Promise((resolve, reject) => calls.push({ text, resolve, reject })))]
  return { calls, provide }
}
