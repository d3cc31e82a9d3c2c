import { after, next, task } from 'statefold'
import { harness, when } from 'statefold/testing'
import { fromMachine, testPaths } from 'statefold/xstate'
import { expect, test } from 'vitest'
import { createMachine, fromPromise } from 'xstate'

const load = task('load', () => {})
const loader = {
  initialState: 'idle',
  update(state, { type, result }) {
    if (type === 'loaded') return result.ok ? 'ready' : 'failed'
    if (type === 'timedOut') return 'failed'
    if (type === 'retried') return state === 'failed' ? 'loading' : state
    return state === 'idle' ? 'loading' : state
  },
  activities: (state) =>
    state === 'loading' ? [load().reply('loaded'), after(500, { type: 'timedOut' })] : [],
}
const options = {
  events: [{ type: 'opened' }, { type: 'retried' }],
  outcomes: [
    when(load, [
      { ok: true, value: 1 },
      { ok: false, error: new Error('down') },
    ]),
  ],
}
const descriptions = (paths) => paths.map(({ description }) => description)

test('reaches each state by each kind of step, and leaves out ignored events and paths that others begin with', () => {
  expect(descriptions(testPaths(loader, options))).toEqual([
    'opened → load succeeds',
    'opened → 500 ms pass',
    'opened → load fails → retried',
  ])
})

test('with to, gives the shortest paths to those states', () => {
  const paths = testPaths(loader, { ...options, to: (state) => state === 'failed' })
  expect(descriptions(paths)).toEqual(['opened → load fails', 'opened → 500 ms pass'])
  expect(paths[0].steps).toMatchObject([
    { kind: 'send', event: { type: 'opened' }, state: 'loading' },
    { kind: 'reject', effect: { name: 'load' }, event: { type: 'loaded' }, state: 'failed' },
  ])
})

test('timers fire in the order of their deadlines, and a step waits only for what is left', () => {
  const model = {
    initialState: next('', after(30, 'c'), after(10, 'a')),
    update: (state, event) => (event === 'a' ? next(state + event, after(15, 'b')) : state + event),
  }
  expect(testPaths(model, {})).toMatchObject([
    { description: '10 ms pass → 15 ms pass → 5 ms pass', state: 'abc' },
  ])
})

test('maxSteps bounds a model with no end, which is otherwise refused', () => {
  const endless = { initialState: (start) => start, update: (count) => count + 1 }
  expect(testPaths(endless, { input: 10, events: ['up'], maxSteps: 3 })).toMatchObject([{ state: 13 }])
  expect(() => testPaths(endless, { input: 0, events: ['up'], maxSteps: Infinity })).toThrow(
    'met over 20000 states',
  )
})

const chart = fromMachine(
  createMachine({
    initial: 'idle',
    states: {
      idle: { on: { opened: 'loading' } },
      loading: {
        entry: () => {},
        invoke: { id: 'load', src: fromPromise(async () => {}), onDone: 'ready', onError: 'idle' },
        after: { 100: 'idle' },
      },
      ready: {},
    },
  }),
)

test.each([loader, chart])('every path replays on the real runner', (model) => {
  const paths = testPaths(model, options)
  expect(paths).toHaveLength(3)
  for (const { steps } of paths) {
    const screen = harness(model)
    for (const step of steps) {
      screen.play(step)
      expect(screen.state).toEqual(step.state)
    }
  }
})

test('a path on which update throws is an error that names it', () => {
  const update = (count) => (count < 1 ? count + 1 : JSON.parse('{'))
  expect(() => testPaths({ initialState: 0, update }, { events: ['up'] })).toThrow(
    'After up → up, onError gets',
  )
})

test.each([
  ['No outcomes are listed for the task load()', { events: options.events }],
  ['No path of up to 5 steps reaches', { ...options, to: () => false }],
  ['maxSteps must be a whole number', { maxSteps: -1 }],
  ['but got "event"', { event: [] }],
  ['events must be an array', { events: () => {} }],
])('bad options are refused: %s', (message, bad) => {
  expect(() => testPaths(loader, bad)).toThrow(message)
})
