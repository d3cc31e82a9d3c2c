/** Writes a cell, given the source of its body. */
type CellSource = (from: number, on: number, body: string) => string

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')

function typesSource(size: number): string {
  const result = (index: number): string => (index === 0 ? '; result: Result<number>' : '')
  return `
${lines(size, (index) => `type State${index} = { type: 'state${index}'; value${index}: number }`)}
${lines(size, (index) => `type Event${index} = { type: 'event${index}'; amount${index}: number${result(index)} }`)}
type State = ${lines(size, (index) => `| State${index}`)}
type Event = ${lines(size, (index) => `| Event${index}`)}`
}

function rowsSource(size: number, cell: CellSource): string {
  const body = (from: number, on: number): string => {
    const to = (from + on + 1) % size
    const state = `{ type: 'state${to}', value${to}: state.value${from} + event.amount${on} }`
    const command = `load(event.amount${on}).reply({ type: 'event0', amount0: 1 })`
    return on % 5 === 0 ? `next(${state}, ${command})` : `(${state})`
  }
  return lines(size, (from) => `state${from}: {\n${lines(size, (on) => cell(from, on, body(from, on)))}\n},`)
}

/** The source of a model with a cell for every state and event. One in five has a command with a reply. */
export function tableSource(size: number, { lastCell = true } = {}): string {
  const cell: CellSource = (from, on, body) =>
    lastCell || from < size - 1 || on < size - 1 ? `event${on}: (state, event) => ${body},` : ''
  return `
import { defineModel, next, task, transitions, type Result } from 'statefold'
${typesSource(size)}
const load = task('load', async (amount: number) => amount)
const update = transitions<State, Event>({\n${rowsSource(size, cell)}\n})
export const model = defineModel<State, Event>({ initialState: { type: 'state0', value0: 0 }, update })`
}

/** The same cells with no library: each is annotated by hand, and nothing checks the table or the replies. */
export function floorSource(size: number): string {
  const cell: CellSource = (from, on, body) =>
    `event${on}: (state: State${from}, event: Event${on}): State => ${body},`
  return `
type Result<Value> = { ok: true; value: Value } | { ok: false; error: Error }
${typesSource(size)}
declare function load(amount: number): { reply(event: object): object }
declare function next(state: State, command: object): State
export const table = {\n${rowsSource(size, cell)}\n}`
}
