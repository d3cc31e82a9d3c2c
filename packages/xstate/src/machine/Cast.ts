import { isClosed, send, slotsIn, type Channel, type Get, type Scope } from '#engine'
import { createActor, fromTransition, type AnyActorRef, type AnyEventObject } from 'xstate'
import { Stage } from '../actors/Stage.js'
import { isStandIn, refusing, type StandIn } from './standIns.js'
import { swapActors } from './swapActors.js'

const casts = new WeakMap<Scope, Cast>()

/** The live actors of one running machine. Its effects meet here, since a snapshot holds only stand-ins. */
export class Cast {
  readonly stage: Stage
  readonly #scope: Scope
  #get: Get
  readonly #actors = new WeakMap<StandIn, AnyActorRef>()
  readonly #standIns = new WeakMap<object, StandIn>()
  #expected: readonly StandIn[] = []
  /** The events that were sent to an actor before its effect started. */
  readonly #waiting = new WeakMap<StandIn, AnyEventObject[]>()

  static of({ job: { scope }, get }: Channel): Cast {
    const cast = casts.get(scope) ?? new Cast(scope, get)
    casts.set(scope, cast)
    cast.#get = get
    return cast
  }

  private constructor(scope: Scope, get: Get) {
    this.#scope = scope
    this.#get = get
    this.stage = new Stage(
      (dependency) => this.#get(dependency),
      (event) => this.sendToMachine(event),
    )
    // Actions and children take the stage's address for the machine itself.
    const { self } = this.stage
    Object.assign(self, refusing('self', ['subscribe', 'select', 'on', 'stop']), {
      getSnapshot: () => this.withActors(stateOf(scope)),
    })
    const getStarted = self.system.get
    self.system.get = (systemId) => {
      const expected = this.#expected.find((standIn) => standIn.systemId === systemId)
      return expected && !this.#actors.has(expected) ? this.find(expected) : getStarted(systemId)
    }
  }

  add(standIn: StandIn, actor: AnyActorRef): void {
    this.#actors.set(standIn, actor)
    this.#standIns.set(actor, standIn)
    for (const event of this.#waiting.get(standIn)?.splice(0) ?? []) actor.send(event)
  }

  /** XState makes a step's actors before it starts any, so `run` may write to those that have yet to start. */
  expecting<Value>(standIns: readonly StandIn[], run: () => Value): Value {
    this.#expected = standIns
    try {
      return run()
    } finally {
      this.#expected = []
    }
  }

  find(standIn: StandIn): AnyActorRef | undefined {
    if (standIn.key === undefined) return this.stage.self
    const actor = this.#actors.get(standIn)
    return actor ?? (this.#expected.includes(standIn) ? this.#earlyAddress(standIn) : undefined)
  }

  withActors<Value>(value: Value): Value {
    return swapActors(value, (ref) => (isStandIn(ref) ? this.find(ref) : ref))
  }

  withStandIns<Value>(value: Value): Value {
    return swapActors(value, (ref) => this.#standIns.get(ref))
  }

  sendToMachine(event: AnyEventObject): void {
    const scope = this.#scope
    if (!isClosed(scope)) send(scope.runner, scope.wrap(this.withStandIns(event)))
  }

  #earlyAddress(standIn: StandIn): AnyActorRef {
    const waiting = this.#waiting.get(standIn) ?? []
    this.#waiting.set(standIn, waiting)
    const forward = fromTransition((_: null, event: AnyEventObject) => {
      const actor = this.#actors.get(standIn)
      if (actor) actor.send(event)
      else waiting.push(event)
      return null
    }, null)
    const address = createActor(forward, { id: standIn.id }).start()
    this.#standIns.set(address, standIn)
    return Object.assign(address, refusing(standIn.id, ['getSnapshot', 'subscribe', 'select', 'on', 'stop']))
  }
}

function stateOf({ runner, path }: Scope): unknown {
  return path.reduce(
    (state, { field, key }) => slotsIn(state, field).find((slot) => slot.key === key)?.state,
    runner.state,
  )
}
