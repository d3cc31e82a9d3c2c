import type { Get } from '#engine'
import { Clock } from 'statefold'
import {
  assign,
  createActor,
  createMachine,
  fromTransition,
  stopChild,
  type AnyActorLogic,
  type AnyActorRef,
  type AnyEventObject,
  type AnyStateMachine,
} from 'xstate'
import { lendDependencies } from './getDependency.js'

export interface Launch {
  readonly logic: AnyActorLogic
  readonly id: string
  readonly input: unknown
  readonly systemId?: string | undefined
  readonly syncSnapshot?: boolean | undefined
}

/** What one actor tells its parent. */
export interface Audience {
  /** Called before the actor starts. */
  created?(actor: AnyActorRef): void
  sent(event: AnyEventObject): void
  done(output: unknown): void
  failed(thrown: unknown): void
}

const SPAWN = 'statefold.spawn'
const STOP = 'statefold.stop'

let stageMachine: AnyStateMachine | undefined

function createStageMachine(): AnyStateMachine {
  return createMachine({
    id: 'statefold',
    on: {
      [SPAWN]: { actions: assign(({ event, spawn }) => event.run(spawn) ?? {}) },
      [STOP]: { actions: stopChild(({ event }: { event: AnyEventObject }) => event.actor) },
      // A child's error would stop a machine that had no transition for it.
      '*': {},
    },
  })
}

type Spawn = (logic: AnyActorLogic, options: Omit<Launch, 'logic'>) => AnyActorRef

/** A real parent for the actors that effects run: they share its system, and keep the time of the `Clock`. */
export class Stage {
  /** The address to give out. It is not the parent itself, which must stay free to start and stop children. */
  readonly self: AnyActorRef
  readonly #parent: AnyActorRef
  readonly #audiences = new WeakMap<object, Audience>()

  /** `onEvent` gets what is sent to the stage by anyone but a child. */
  constructor(get: Get, onEvent: (event: AnyEventObject) => void) {
    const parent = createActor((stageMachine ??= createStageMachine()), {
      clock: {
        setTimeout: (callback, ms) => get(Clock).schedule(Math.max(ms, 0), callback),
        clearTimeout: (cancel: () => void) => cancel(),
      },
    }).start()
    lendDependencies(parent.system, get)

    // An event from another system is not inspected here, and is met only in the mailbox.
    const inspectedEvents: AnyEventObject[] = []
    const mailbox = fromTransition((_: null, event: AnyEventObject) => {
      const index = inspectedEvents.indexOf(event)
      if (index >= 0) inspectedEvents.splice(index, 1)
      else onEvent(event)
      return null
    }, null)
    this.self = createActor(mailbox, { parent }).start()
    this.#parent = parent

    // Only inspection tells who sent an event. It also comes before any mailbox, so the parent can stop the
    // sender and release its systemId at once.
    parent.system.inspect((inspected) => {
      if (inspected.type !== '@xstate.event') return
      const { event, sourceRef, actorRef } = inspected
      if (actorRef === this.self) inspectedEvents.push(event)
      else if (actorRef !== parent || event.type === SPAWN || event.type === STOP) return
      const audience = sourceRef && this.#audiences.get(sourceRef)
      if (audience) relay(event, (sourceRef as AnyActorRef).id, audience)
      else onEvent(event)
    })
  }

  /** Starts an actor. Returns the function that stops it. */
  launch({ logic, ...options }: Launch, audience: Audience): () => void {
    let actor: AnyActorRef | undefined
    const run = (spawn: Spawn): void => {
      try {
        actor = spawn(logic, options)
        this.#audiences.set(actor, audience)
        audience.created?.(actor)
      } catch (thrown) {
        audience.failed(thrown)
      }
    }
    this.#parent.send({ type: SPAWN, run })
    return () => actor && this.#parent.send({ type: STOP, actor })
  }
}

function relay(event: AnyEventObject, id: string, audience: Audience): void {
  if (event.type === `xstate.done.actor.${id}`) audience.done(event.output)
  else if (event.type === `xstate.error.actor.${id}`) audience.failed(event.error)
  else audience.sent(event)
}
