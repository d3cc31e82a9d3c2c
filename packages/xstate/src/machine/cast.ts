import { isClosed, send, slotsIn, type Channel, type Get, type Scope } from '#engine'
import type { AnyActorRef, AnyEventObject } from 'xstate'
import { Stage } from '../actors/Stage.js'
import { notLive, revive, type StandIn } from './standIns.js'

/** The live actors of one running machine. Its effects meet here, since a snapshot holds only stand-ins. */
export interface Cast {
  readonly stage: Stage
  /** By the key of their effect. */
  readonly actors: Map<string, AnyActorRef>
  get: Get
}

const casts = new WeakMap<Scope, Cast>()

export function castOf({ job: { scope }, get }: Channel): Cast {
  const cast = casts.get(scope) ?? createCast(scope, get)
  cast.get = get
  return cast
}

function createCast(scope: Scope, get: Get): Cast {
  const stage = new Stage(
    (dependency) => cast.get(dependency),
    (event) => sendToMachine(event, scope),
  )
  const cast: Cast = { stage, actors: new Map(), get }
  casts.set(scope, cast)

  // Actions and children take the stage's address for the machine itself.
  const refuse = (method: string) => (): never => {
    throw notLive('self', method)
  }
  Object.assign(stage.self, {
    getSnapshot: () => stateOf(scope),
    subscribe: refuse('subscribe'),
    select: refuse('select'),
    on: refuse('on'),
    stop: refuse('stop'),
  })
  return cast
}

export function sendToMachine(event: AnyEventObject, scope: Scope): void {
  if (!isClosed(scope)) send(scope.runner, scope.wrap(event))
}

export function findActor(cast: Cast, { key }: StandIn): AnyActorRef | undefined {
  return key === undefined ? cast.stage.self : cast.actors.get(key)
}

export function withLiveActors<Value>(cast: Cast, value: Value): Value {
  return revive(value, (standIn) => findActor(cast, standIn))
}

function stateOf({ runner, path }: Scope): unknown {
  return path.reduce(
    (state, { field, key }) => slotsIn(state, field).find((slot) => slot.key === key)?.state,
    runner.state,
  )
}
