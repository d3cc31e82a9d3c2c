import { assign, createActor, fromPromise, fromTransition, setup } from 'xstate'
import type { FetchNext, Loader, State } from './index.js'

type Event = { type: 'requested' } | { type: 'loaded'; count: number } | { type: 'failed' }

/** A transition function has no effects, so its caller does the awaiting. */
export function transition(fetchNext: FetchNext): Loader {
  const update = ({ count }: State, event: Event): State =>
    event.type === 'loaded'
      ? { type: 'idle', count: event.count }
      : { type: event.type === 'requested' ? 'loading' : 'failed', count }
  const actor = createActor(fromTransition(update, { type: 'idle', count: 0 })).start()
  const read = (): number => actor.getSnapshot().context.count
  return {
    subscribe: (listener) => actor.subscribe(listener),
    async load() {
      actor.send({ type: 'requested' })
      try {
        actor.send({ type: 'loaded', count: await fetchNext(read()) })
      } catch {
        actor.send({ type: 'failed' })
      }
    },
    read,
  }
}

export function machine(fetchNext: FetchNext): Loader {
  const logic = setup({
    types: { context: {} as { count: number } },
    actors: { load: fromPromise<number, number>(({ input, signal }) => fetchNext(input, signal)) },
  }).createMachine({
    context: { count: 0 },
    initial: 'idle',
    states: {
      idle: { on: { requested: 'loading' } },
      loading: {
        invoke: {
          src: 'load',
          input: ({ context }) => context.count,
          onDone: { target: 'idle', actions: assign({ count: ({ event }) => event.output }) },
          onError: 'failed',
        },
      },
      failed: {},
    },
  })
  const actor = createActor(logic).start()
  return {
    subscribe: (listener) => actor.subscribe(listener),
    load: () => actor.send({ type: 'requested' }),
    read: () => actor.getSnapshot().context.count,
  }
}
