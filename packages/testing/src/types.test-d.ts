import { defineModel, stream } from 'statefold'
import { explore, fake, harness, recorder, verify, when } from 'statefold/testing'
import { expectTypeOf } from 'vitest'
import { list } from '../test/rows.js'
import { Api, find, searchWith } from '../test/search.js'

const search = searchWith()
const ticks = stream<void, number>('ticks', () => {})
const needsInput = defineModel<number, 'add', number, 'done'>({
  initialState: (start) => start,
  update: (sum) => sum + 1,
})

// Outcomes are typed by their task.
when(find, (text) => [
  { ok: true, value: [text] },
  { ok: false, error: new Error(text) },
])
when(ticks, (_, { pushed }) => (pushed < 2 ? [{ ok: true, value: pushed }] : ['end']))
when('byName', (id: string) => [{ ok: true, value: id }])
// @ts-expect-error: find gives strings
when(find, [{ ok: true, value: [1] }])
// @ts-expect-error: find takes a string
when(find, (_id: number) => [])

// Events, rules and reports are typed by the model.
const report = explore(search, {
  events: ({ text }) => [{ type: 'typed', text }],
  always: { short: ({ results }, { running }) => results.length + running.length < 2 },
})
expectTypeOf(report.failure!.state.text).toEqualTypeOf<string>()
verify(list, {
  events: ({ rows }) =>
    rows.map(({ key }) => ({ type: 'child', field: 'rows', key, event: { type: 'opened' } })),
})
// @ts-expect-error: no such event
explore(search, { events: [{ type: 'clicked' }] })
// @ts-expect-error: a rule gives a boolean
explore(search, { always: { vague: ({ text }) => text } })
// @ts-expect-error: the input is required
explore(needsInput, {})

// So is a harness.
const screen = harness(search, {
  provide: [fake(Api, { find: async (text) => [text] })],
  run: [find],
  live: [Api],
})
screen.resolve(find, ['a'])
screen.resolve(find('a').reply('found'), ['a'])
screen.resolve('find', ['a'], { input: 'a' })
screen.reject(find, 'offline')
screen.push(ticks, 1)
screen.expectRunning(find, find('a'), ticks, 'find')
void screen.receive('found')
screen.play(report.failure!.steps[0]!)
expectTypeOf(harness(needsInput, { input: 1 }).outputs).toEqualTypeOf<readonly 'done'[]>()
expectTypeOf(recorder(screen.viewModel).states[0]!.text).toEqualTypeOf<string>()
// @ts-expect-error: find gives strings
screen.resolve(find, [1])
// @ts-expect-error: find gives strings
screen.resolve(find('a'), 'a')
// @ts-expect-error: no such event
void screen.receive('lost')
// @ts-expect-error: the input is required
harness(needsInput)
// @ts-expect-error: Api has no such member
fake(Api, { search: async () => [] })
// @ts-expect-error: find gives strings
fake(Api, { find: async () => [1] })
