/** The source of a model with a cell for every state and event. One in five has a command with a reply. */
export function tableSource(size: number, { lastCell = true } = {}): string {
  const indices = Array.from({ length: size }, (_, index) => index)
  const lines = (line: (index: number) => string): string => indices.map(line).join('\n')

  const cell = (from: number, on: number): string => {
    if (!lastCell && from === size - 1 && on === size - 1) return ''
    const to = (from + on + 1) % size
    const state = `{ type: 'state${to}', value${to}: state.value${from} + event.amount${on} }`
    const returned =
      on % 5 === 0
        ? `next(${state}, load(event.amount${on}).reply({ type: 'event0', amount0: 1 }))`
        : `(${state})`
    return `    event${on}: (state, event) => ${returned},`
  }

  return `import { defineModel, next, task, transitions, type Result } from 'statefold'

type State =
${lines((index) => `  | { type: 'state${index}'; value${index}: number }`)}
type Event =
${lines((index) => `  | { type: 'event${index}'; amount${index}: number${index ? '' : '; result: Result<number>'} }`)}

const load = task('load', async (amount: number) => amount)

const update = transitions<State, Event>({
${lines((from) => `  state${from}: {\n${lines((on) => cell(from, on))}\n  },`)}
})

export const model = defineModel<State, Event>({ initialState: { type: 'state0', value0: 0 }, update })
`
}
