import { child, defineModel, next, task, withChildren, type Child, type Result } from 'statefold'
import { verify, when, type Report } from 'statefold/testing'

// Models of three counters that wrap round, so that the number of states is known beforehand.

const NAMES = ['a', 'b', 'c'] as const
type Name = (typeof NAMES)[number]
type Counts = Readonly<Record<Name, number>>

const ZEROS: Counts = { a: 0, b: 0, c: 0 }
const add = task('add', () => 1)
const unbounded = {
  outcomes: [
    when(add, [
      { ok: true, value: 1 },
      { ok: false, error: new Error('offline') },
    ]),
  ],
  maxUserEvents: Infinity,
  maxEffectSteps: Infinity,
}
const presses = NAMES.map((name) => ({ type: 'pressed', name }) as const)
const always = { 'no count is negative': ({ a, b, c }: Counts) => Math.min(a, b, c) >= 0 }

/** Where the counters wrap, for `product` combinations. It must be a multiple of 625. */
function periods(product: number): Counts {
  return { a: 25, b: 25, c: product / 625 }
}

function counters(states: number): Report {
  const period = periods(states)
  const model = defineModel<Counts, { type: 'pressed'; name: Name }>({
    initialState: ZEROS,
    update: (counts, { name }) => ({ ...counts, [name]: (counts[name] + 1) % period[name] }),
  })
  return verify(model, { ...unbounded, events: presses, always })
}

// Each of the three tasks is in flight or not.
const IN_FLIGHT = 2 ** 3

function tasks(states: number): Report {
  const period = periods(states / IN_FLIGHT)
  const model = defineModel<
    Counts,
    { type: 'pressed'; name: Name } | { type: 'added'; name: Name; result: Result<number> }
  >({
    initialState: ZEROS,
    update(counts, event) {
      const { name } = event
      if (event.type === 'pressed')
        return next(counts, add().with({ key: name }).reply({ type: 'added', name }))
      return event.result.ok
        ? { ...counts, [name]: (counts[name] + event.result.value) % period[name] }
        : counts
    },
  })
  return verify(model, { ...unbounded, events: presses, always })
}

const counter = defineModel<
  { count: number; period: number },
  { type: 'pressed' } | { type: 'added'; result: Result<number> },
  number
>({
  initialState: (period) => ({ count: 0, period }),
  update(state, event) {
    if (event.type === 'pressed') return next(state, add().with({ key: 'add' }).reply('added'))
    return event.result.ok ? { ...state, count: (state.count + event.result.value) % state.period } : state
  },
})

function children(states: number): Report {
  const period = periods(states / IN_FLIGHT)
  const parent = defineModel<{ rows: readonly Child<typeof counter>[] }, never>({
    initialState: { rows: NAMES.map((key) => child(counter, { key, input: period[key] })) },
    update: (state) => state,
  })
  return verify(withChildren(parent, { rows: counter }), {
    ...unbounded,
    events: NAMES.map((key) => ({ type: 'child', field: 'rows', key, event: { type: 'pressed' } }) as const),
    always: { 'no count is negative': ({ rows }) => rows.every(({ state }) => state.count >= 0) },
  })
}

/** Each searches a model with exactly that many states. */
export const spaces = { counters, tasks, children }
