import { describe, type AnyEffect } from '#engine'
import { after, cancel, emit } from 'statefold'
import type {
  Actor,
  AnyActorLogic,
  AnyActorRef,
  AnyEventObject,
  AnyMachineSnapshot,
  ExecutableActionObject,
} from 'xstate'
import type { Launch } from '../actors/Stage.js'
import { customAction, failure, invokedActor, logAction, sendToActor, sendToSelf } from './effects.js'
import { isPromise } from './isPromise.js'
import { Ledger } from './Ledger.js'
import { DELAYED } from './messages.js'
import { isInline, missingActor, refusal } from './refusals.js'
import { createStandIn, isStandIn, type StandIn } from './standIns.js'

interface Spawning {
  readonly src: string | AnyActorLogic
  readonly actorRef: Actor<AnyActorLogic> | undefined
}

export interface Sending {
  readonly event: AnyEventObject
  /** A string is the id of an actor that its state has yet to invoke. No one at all means `raise`. */
  readonly to?: StandIn | AnyActorRef | string | undefined
  readonly id?: string | undefined
  readonly delay?: number | undefined
}

/** Turns the actions of one transition into effects, in the order in which `createActor` carries them out. */
export class Step {
  readonly ledger: Ledger
  /** The machine's children by id, as of the action being taken. */
  readonly children: Map<string, StandIn>
  readonly #isFirst: boolean
  // XState runs custom actions as it meets them, and all else after the last of them.
  readonly #immediate: AnyEffect[] = []
  readonly #deferred = new Set<AnyEffect>()
  /** The actors that this step made, by the unstarted refs that XState has for them. */
  readonly #spawned = new Map<unknown, StandIn>()
  readonly #starts = new Map<StandIn, AnyEffect>()
  #early: Sending[] = []

  constructor(previous?: AnyMachineSnapshot) {
    const children: StandIn[] = Object.values(previous?.children ?? {})
    this.children = new Map(children.map((child) => [child.id, child]))
    this.ledger = new Ledger(previous)
    this.#isFirst = !previous
  }

  take(action: ExecutableActionObject): void {
    const params = action.params as never
    switch (action.type) {
      case 'xstate.spawnChild':
        return this.#spawn(params)
      case 'xstate.stopChild':
        return this.#stop(action)
      case 'xstate.raise':
        // XState has handled one with no delay itself.
        return typeof (params as Sending).delay === 'number' ? this.send(params) : undefined
      case 'xstate.sendTo':
        return this.send(params)
      case 'xstate.cancel':
        return this.cancel(this.ledger.timer((params as { sendId: string }).sendId))
      case 'xstate.emit':
        return void this.#deferred.add(emit((params as Sending).event))
      case 'xstate.log':
        return void this.#immediate.push(logAction(params))
    }
    if (action.type.startsWith('xstate.')) {
      throw refusal(`the action ${describe(action.type)}`, 'It is newer than this version of Statefold.')
    }
    this.#immediate.push(customAction(action))
  }

  send(sending: Sending): void {
    const { event, id, delay } = sending
    const to = typeof sending.to === 'string' ? this.children.get(sending.to) : this.#standInFor(sending.to)
    if (!to && sending.to) return void this.#early.push(sending)
    const child = isStandIn(to) ? to.key : undefined
    // As in XState, an actor that has ended hears nothing.
    if (child !== undefined && !this.ledger.has(child)) return
    const recipient = isStandIn(to) && child === undefined ? undefined : to

    if (typeof delay !== 'number') {
      return void this.#deferred.add(recipient ? sendToActor(recipient, event) : sendToSelf(event))
    }
    const key = this.ledger.open(id ?? `delay ${event.type}`, { id, to: child })
    // Leaving its state always cancels an `after`, so it need not say which timer it is.
    const due = event.type.startsWith('xstate.after.')
      ? event
      : { type: DELAYED + event.type, key, event, ...(recipient && { to: recipient }) }
    // A deadline that has passed is due at once, as it is for setTimeout.
    this.#deferred.add(after(Math.max(delay, 0), due).with({ key }))
  }

  /** Ends the work under a key. */
  cancel(key: string | undefined): void {
    if (key === undefined || !this.ledger.has(key)) return
    this.#deferred.add(cancel(key))
    this.release(key)
  }

  /** Forgets work that has ended by itself. */
  release(key: string): void {
    for (const timer of this.ledger.close(key)) this.#deferred.add(cancel(timer))
  }

  /** The snapshot with stand-ins for the refs that this step put in it. */
  withStandIns(snapshot: AnyMachineSnapshot): AnyMachineSnapshot {
    if (this.#spawned.size === 0) return snapshot
    const children = Object.entries(snapshot.children).map(([id, child]) => [id, this.#standInFor(child)])
    return { ...snapshot, children: Object.fromEntries(children) }
  }

  /** The effects of a step that led to this snapshot. */
  finish({ status, error }: AnyMachineSnapshot): AnyEffect[] {
    if (status !== 'active') for (const key of this.ledger.keys()) this.cancel(key)
    if (status === 'error') this.#deferred.add(failure(error))
    // XState starts a machine's first children before its first actions.
    const first = this.#isFirst ? this.#starts.values() : []
    return [...new Set([...first, ...this.#immediate, ...this.#deferred])]
  }

  #standInFor<Ref>(ref: Ref): Ref | StandIn {
    return this.#spawned.get(ref) ?? ref
  }

  #spawn({ src, actorRef: actor }: Spawning): void {
    if (!actor) throw missingActor(src)
    const { input, systemId, syncSnapshot } = actor.options as Partial<Launch>
    // XState falls back on a session id, which differs at every call.
    const givenId = actor.id === actor.sessionId ? undefined : actor.id
    const name = typeof src === 'string' && !isInline(src) ? src : (givenId ?? 'actor')
    const key = this.ledger.open(givenId === undefined ? `spawned ${name}` : `actor ${givenId}`)
    const id = givenId ?? key
    const standIn = createStandIn({ id, key, systemId, isMachine: 'resolveState' in actor.logic })
    const start = invokedActor(name, key, isPromise(actor), {
      logic: actor.logic,
      id,
      input,
      systemId,
      syncSnapshot,
    })
    this.#spawned.set(actor, standIn)
    this.#starts.set(standIn, start)
    this.#deferred.add(start)
    this.children.set(id, standIn)

    const early = this.#early
    this.#early = []
    for (const sending of early) this.send(sending)
  }

  #stop({ params: ref, info, exec }: ExecutableActionObject): void {
    const child = this.#standInFor(ref)
    if (!child) return
    if (!isStandIn(child) || child.key === undefined) {
      throw refusal('stopChild() of an actor that is not its child', 'Stop it where it was started.')
    }
    this.children.delete(child.id)
    const start = this.#starts.get(child)
    if (!start) return this.cancel(child.key)

    // Stopped in the step that made it, it never starts. XState only has to release its systemId.
    if (ref !== child) exec?.(info, ref)
    this.#starts.delete(child)
    this.#deferred.delete(start)
    this.release(child.key)
  }
}
