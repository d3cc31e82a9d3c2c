import {
  child,
  childrenOf,
  defineModel,
  ignore,
  next,
  stream,
  task,
  ViewModel,
  withChildren,
} from 'statefold'
import type { Child, EffectOptions, Result } from 'statefold'
import { check } from '../harness/measure.js'

/** Sets the work up at a size, and returns a function that does it once and checks the outcome. */
type Workload = (size: number) => () => void | Promise<void>

const upTo = (size: number): number[] => Array.from({ length: size }, (_, index) => index)

type Heard = { type: 'heard'; result: Result<number> }

const activities: Workload = (size) => {
  let starts = 0
  const watch = stream<number, number>('watch', () => void starts++)
  const viewModel = new ViewModel(
    defineModel<{ ids: number[]; count: number }, { type: 'incremented' } | Heard>({
      initialState: { ids: upTo(size), count: 0 },
      update: ({ ids, count }) => ({ ids, count: count + 1 }),
      activities: ({ ids }) => ids.map((id) => watch(id).reply('heard')),
    }),
  )
  return () => {
    const { count } = viewModel.state
    viewModel.send({ type: 'incremented' })
    check('The count', viewModel.state.count, count + 1)
    check('Activities started', starts, size)
  }
}

function commands(optionsOf?: (id: number) => EffectOptions): Workload {
  return (size) => {
    const echo = task('echo', async (id: number) => id)
    const model = defineModel<{ replies: number; sum: number }, { type: 'requested'; id: number } | Heard>({
      initialState: { replies: 0, sum: 0 },
      update(state, event) {
        if (event.type === 'heard') {
          return { replies: state.replies + 1, sum: state.sum + (event.result.ok ? event.result.value : NaN) }
        }
        const command = echo(event.id).reply('heard')
        return next(state, optionsOf ? command.with(optionsOf(event.id)) : command)
      },
    })
    return async () => {
      const viewModel = new ViewModel(model)
      for (let id = 0; id < size; id++) viewModel.send({ type: 'requested', id })
      check('Replies before the last command', viewModel.state.replies, 0)
      const { sum } = await viewModel.waitFor(({ replies }) => replies === size)
      check('The sum of the replies', sum, (size * (size - 1)) / 2)
    }
  }
}

const counter = defineModel<number, { type: 'incremented' }>({
  initialState: 0,
  update: (count) => count + 1,
})

const notifications: Workload = (size) => {
  const viewModel = new ViewModel(counter)
  let heard = 0
  for (let index = 0; index < size; index++) viewModel.subscribe(() => heard++)
  return () => {
    heard = 0
    viewModel.send({ type: 'incremented' })
    check('Notifications', heard, size)
  }
}

const subscriptions: Workload = (size) => {
  const viewModel = new ViewModel(counter)
  const ids = upTo(size)
  return () => {
    let heard = 0
    const unsubscribes = ids.map(() => viewModel.subscribe(() => heard++))
    viewModel.send({ type: 'incremented' })
    for (const unsubscribe of unsubscribes) unsubscribe()
    viewModel.send({ type: 'incremented' })
    check('Notifications', heard, size)
  }
}

// A prime, so that the events are spread over the whole list.
const STRIDE = 7919

const children: Workload = (size) => {
  const calls = { update: 0, activities: 0, subscriber: 0, start: 0 }
  const watch = stream<void, number>('watch', () => void calls.start++)
  const row = defineModel<number, { type: 'incremented' } | Heard>({
    initialState: 0,
    update(count) {
      calls.update++
      return count + 1
    },
    activities() {
      calls.activities++
      return [watch().reply('heard')]
    },
  })
  const parent = defineModel<{ rows: readonly Child<typeof row>[] }, never>({
    initialState: { rows: upTo(size).map((id) => child(row, { key: `row-${id}` })) },
    update: ignore,
  })
  const rows = childrenOf(new ViewModel(withChildren(parent, { rows: row })), 'rows')
  for (const each of rows) each.subscribe(() => calls.subscriber++)

  let index = 0
  return () => {
    index = (index + STRIDE) % size
    const target = rows[index]!
    const count = target.state
    calls.update = calls.activities = calls.subscriber = 0
    target.send({ type: 'incremented' })
    check("The row's count", target.state, count + 1)
    check("Calls of the rows' update", calls.update, 1)
    check("Calls of the rows' activities", calls.activities, 1)
    check("Calls of the rows' subscribers", calls.subscriber, 1)
    check('Activities started', calls.start, size)
  }
}

export const workloads = {
  activities,
  commands: commands(),
  keyedCommands: commands((id) => ({ key: `key-${id}` })),
  queuedCommands: commands(() => ({ policy: 'queue' })),
  notifications,
  subscriptions,
  children,
}
