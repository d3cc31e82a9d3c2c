import { child, defineModel, emit, next, ViewModel, type Result } from 'statefold'
import { useViewModel } from 'statefold/react'
import { explore, harness, when } from 'statefold/testing'
import {
  actorStream,
  actorTask,
  fromMachine,
  testPaths,
  toActorLogic,
  type ActorMessage,
} from 'statefold/xstate'
import { expectTypeOf } from 'vitest'
import { createActor, createMachine, fromPromise, setup, type ActorRefFrom } from 'xstate'

const machine = setup({
  types: {} as {
    context: { name: string }
    input: { name: string }
    events: { type: 'renamed'; name: string }
    emitted: { type: 'saved' }
    output: number
  },
}).createMachine({ context: ({ input }) => input, initial: 'idle', states: { idle: {} }, output: 1 })

// A machine's input, events, snapshot and emitted events are the model's.
const model = fromMachine(machine)
const viewModel = new ViewModel(model, {
  input: { name: 'Ada' },
  onOutput: (output) => expectTypeOf(output).toEqualTypeOf<{ type: 'saved' }>(),
})
expectTypeOf(viewModel.state.context).toEqualTypeOf<{ name: string }>()
viewModel.send({ type: 'renamed', name: 'Grace' })
// @ts-expect-error: no such event
viewModel.send({ type: 'unknown' })
// @ts-expect-error: no such state
viewModel.state.matches('unknown')
// @ts-expect-error: the input is missing
new ViewModel(model)
// @ts-expect-error: not a machine
fromMachine(fromPromise(async () => 1))

// A machine with no input needs none.
const bare = fromMachine(createMachine({}))
export const useBare = () => useViewModel(bare)
harness(bare)
child(bare)
explore(model, {
  input: { name: 'Ada' },
  outcomes: [when('load', [])],
  always: { named: (state) => !!state.context.name },
})

type Event = { type: 'added'; by: number }
const counter = defineModel<number, Event, { start: number }, { type: 'counted' }>({
  initialState: ({ start }) => start,
  update: (count, { by }) => next(count + by, emit({ type: 'counted' })),
})

// A model's types are its actor's.
const logic = toActorLogic(counter, { done: (count) => count > 9, output: (count) => `${count}` })
const actor = createActor(logic, { input: { start: 1 } })
expectTypeOf(actor.getSnapshot().context).toEqualTypeOf<number>()
expectTypeOf(actor.getSnapshot().output).toEqualTypeOf<string | undefined>()
actor.on('counted', () => {})
// @ts-expect-error: no such output
actor.on('unknown', () => {})
// @ts-expect-error: the event lacks a field
actor.send({ type: 'added' })
// @ts-expect-error: the input is missing
createActor(logic)
// @ts-expect-error: XState's events are objects
toActorLogic(defineModel<number, 'up'>({ initialState: 0, update: (count) => count + 1 }))

const plain = toActorLogic(defineModel<number, Event>({ initialState: 0, update: (count) => count }))
createActor(plain)
setup({ actors: { logic, plain } }).createMachine({
  invoke: [
    { src: 'plain' },
    {
      src: 'logic',
      input: { start: 1 },
      onDone: { actions: ({ event }) => expectTypeOf(event.output).toEqualTypeOf<string>() },
    },
  ],
})

// A spawned model keeps its types, also in a machine that is provided and made a model in turn.
const spawner = setup({
  types: {} as { context: { ref: ActorRefFrom<typeof logic> } },
  actors: { logic },
}).createMachine({ context: ({ spawn }) => ({ ref: spawn('logic', { input: { start: 1 } }) }) })
const spawned = new ViewModel(fromMachine(spawner.provide({ actors: { logic } }))).state.context.ref
expectTypeOf(spawned.send).parameter(0).toEqualTypeOf<Event>()

// An actor's input and output are its effect's.
const rename = actorTask('rename', machine)
const watch = actorStream('watch', machine)
defineModel<
  0,
  { type: 'done'; result: Result<number> } | { type: 'seen'; result: Result<ActorMessage<typeof machine>> }
>({
  initialState: next(0, rename({ name: 'Ada' }).reply('done'), watch({ name: 'Ada' }).reply('seen')),
  // @ts-expect-error: the reply does not fit the event
  update: (state) => next(state, rename({ name: 'Ada' }).reply('seen')),
})
// @ts-expect-error: the input does not fit
rename({ name: 1 })
actorTask(
  'load',
  fromPromise(async () => 1),
)()

const [path] = testPaths(counter, { input: { start: 0 }, events: [{ type: 'added', by: 1 }] })
expectTypeOf(path!.steps[0]!.state).toEqualTypeOf<number>()
// @ts-expect-error: no such event
testPaths(counter, { input: { start: 0 }, events: [{ type: 'unknown' }] })
