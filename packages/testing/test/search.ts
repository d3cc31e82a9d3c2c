import { defineModel, dependency, next, task, type Result } from 'statefold'

export const Api = dependency('Api', () => ({
  find: async (_text: string): Promise<string[]> => [],
  forget: async (): Promise<void> => {},
}))
export const find = task('find', (text: string, { get }) => get(Api).find(text))

type State = { text: string; results: string[] }
type Event = { type: 'typed'; text: string } | { type: 'found'; result: Result<string[]> }

export const typed = (text: string): Event => ({ type: 'typed', text })
export const found = (...value: string[]): Event => ({ type: 'found', result: { ok: true, value } })

export const searchWith = (options = {}) =>
  defineModel<State, Event>({
    name: 'search',
    initialState: { text: '', results: [] },
    update: (state, event) =>
      event.type === 'typed'
        ? next({ text: event.text, results: [] }, find(event.text).with(options).reply('found'))
        : { ...state, results: event.result.ok ? event.result.value : [] },
  })
