import { transition, type Actor, type AnyActorLogic } from 'xstate'

const answers = new WeakMap<AnyActorLogic, boolean>()

/**
 * Whether an actor that has not started was made by `fromPromise`. XState does not mark its kinds of logic,
 * so this asks whether it can resolve. A wrong no would cost little: the actor would run as a stream.
 */
export function isPromise(actor: Actor<AnyActorLogic>): boolean {
  const { logic } = actor
  if (!answers.has(logic)) answers.set(logic, canResolve(logic, actor.getSnapshot()))
  return answers.get(logic)!
}

function canResolve(logic: AnyActorLogic, snapshot: object): boolean {
  // Logic with a context may pass the event on to a user's code.
  if ('context' in snapshot || !('input' in snapshot)) return false
  try {
    return transition(logic, snapshot, { type: 'xstate.promise.resolve' })[0].status === 'done'
  } catch {
    return false
  }
}
