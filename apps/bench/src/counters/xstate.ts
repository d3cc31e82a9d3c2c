import {
  assign,
  createActor,
  createMachine,
  fromTransition,
  type AnyActorLogic,
  type AnyActorRef,
} from 'xstate'
import type { Counter } from './index.js'

function counterOf(logic: AnyActorLogic): Counter<AnyActorRef> {
  return {
    create: () => createActor(logic).start(),
    subscribe: (actor, listener) => actor.subscribe(listener),
    increment: (actor) => actor.send({ type: 'incremented' }),
    read: (actor) => actor.getSnapshot().context.count,
  }
}

export const transition = counterOf(
  fromTransition((state, event) => (event.type === 'incremented' ? { count: state.count + 1 } : state), {
    count: 0,
  }),
)

export const machine = counterOf(
  createMachine({
    context: { count: 0 },
    on: { incremented: { actions: assign({ count: ({ context }) => context.count + 1 }) } },
  }),
)
