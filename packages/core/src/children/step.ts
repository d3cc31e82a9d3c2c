import type { EffectData } from '../effects/effect.js'
import type { UnknownModel } from '../model/model.js'
import { effectsIn, NextState, stateIn } from '../model/next.js'
import { LONGEST_CHAIN } from '../runner/turns.js'
import { describe, misuse, typeOf } from '../values/errors.js'
import { heldIn, identify, identityOf, isStill, modelOf, slotsIn, withSlots } from './child.js'
import type { Slot, UnknownModels } from './child.js'
import { layoutOf, withSlot } from './lists.js'
import { childCommand, childRemoval } from './scopes.js'

interface Mapped {
  readonly model: UnknownModels
  readonly onOutput: (output: unknown, key: string) => unknown
}

export type UnknownDeclarations = Readonly<Record<string, UnknownModels | Mapped>>

export function readDeclaration(declarations: UnknownDeclarations, field: string): Mapped {
  const declared = declarations[field] as Partial<Mapped> | undefined
  if (typeof declared?.onOutput === 'function') return declared as Mapped
  return { model: declared as UnknownModels, onOutput: (output) => output }
}

interface Delivery {
  readonly field: string
  readonly key?: string
  readonly event: unknown
}

/**
 * One call of a parent's `update`. What children emit and what the parent tells them is worked through here,
 * in order, so that no one sees a state in between.
 */
export class FamilyStep {
  readonly #parent: UnknownModel
  readonly #declarations: UnknownDeclarations
  readonly #effects: EffectData[] = []
  #followUps: { readonly event: unknown; readonly run: () => void }[] = []
  #state: unknown

  constructor(parent: UnknownModel, declarations: UnknownDeclarations, state: unknown) {
    this.#parent = parent
    this.#declarations = declarations
    this.#state = state
  }

  handle(event: unknown): void {
    if (typeOf(event) === 'child' && Object.hasOwn(this.#declarations, (event as Delivery).field)) {
      this.#deliver(event as Delivery)
    } else {
      this.adopt(this.#parent.update(this.#state, event))
    }
  }

  /** Takes in what the parent returned: starts its new children and ends the ones that have gone. */
  adopt(returned: unknown): void {
    const before = this.#state
    const proposed = stateIn(returned)
    const adopted = new Map<Slot, Slot>()
    this.#state = proposed
    for (const field of Object.keys(this.#declarations)) {
      if (heldIn(proposed, field) !== heldIn(before, field))
        this.#reconcile(field, slotsIn(before, field), adopted)
    }
    for (const effect of effectsIn(returned)) {
      if (effect.kind === 'child' && effect.name === 'tell') {
        const target = effect.input as Slot
        this.#tell(adopted.get(target) ?? target, effect.event)
      } else {
        this.#effects.push(effect)
      }
    }
  }

  finish(): unknown {
    for (let depth = 1; this.#followUps.length > 0; depth++) {
      const followUps = this.#followUps
      if (depth >= LONGEST_CHAIN) {
        const type = describe(typeOf(followUps[0]?.event))
        throw new Error(
          `Cut a chain of over ${LONGEST_CHAIN} events between a parent and its child, at ${type}.`,
        )
      }
      this.#followUps = []
      for (const { run } of followUps) run()
    }
    return this.#effects.length > 0 ? new NextState(this.#state, this.#effects) : this.#state
  }

  #deliver({ field, key, event }: Delivery, told?: Slot): void {
    const slots = slotsIn(this.#state, field)
    const isList = Array.isArray(heldIn(this.#state, field))
    if (isList && key === undefined)
      throw misuse(`An event for a child in "${field}" needs that child's key`, key)
    const slot = slots[key === undefined ? 0 : (layoutOf(field, slots).get(key) ?? -1)]
    if (!slot || (told && !isStill(slot, told.kind, identityOf(told)))) return

    const { model } = readDeclaration(this.#declarations, field)
    const returned = modelOf(model, slot.kind).update(slot.state, event)
    const state = stateIn(returned)
    if (!Object.is(state, slot.state)) {
      const updated = identify({ ...slot, state }, identityOf(slot))
      this.#state = withSlots(this.#state, field, withSlot(field, slots, updated))
    }
    this.#route(field, slot, effectsIn(returned))
  }

  #route(field: string, slot: Slot, effects: readonly EffectData[]): void {
    for (const effect of effects) {
      if (effect.kind !== 'emit') {
        this.#effects.push(childCommand(field, slot, effect))
        continue
      }
      const event = readDeclaration(this.#declarations, field).onOutput(effect.input, slot.key)
      if (event !== undefined) this.#followUps.push({ event, run: () => this.handle(event) })
    }
  }

  #tell(target: Slot, event: unknown): void {
    const field = Object.keys(this.#declarations).find((each) => slotsIn(this.#state, each).includes(target))
    if (field === undefined) throw misuse('tell() needs a child from the state that update returns', target)
    this.#followUps.push({ event, run: () => this.#deliver({ field, key: target.key, event }, target) })
  }

  #reconcile(field: string, before: readonly Slot[], adopted: Map<Slot, Slot>): void {
    const proposed = slotsIn(this.#state, field)
    for (const slot of proposed) {
      if (typeof slot?.key !== 'string' || slot.state === undefined) {
        throw misuse(`"${field}" must hold children made by child(model)`, slot)
      }
    }

    let slots = proposed
    if (proposed.some(({ starting }) => starting)) {
      const freeKey = Array.isArray(heldIn(this.#state, field))
        ? keyMaker([...before, ...proposed])
        : () => ''
      slots = proposed.map((slot) => {
        if (!slot.starting) return slot
        const { starting: _, ...settled } = slot
        adopted.set(slot, identify({ ...settled, key: slot.key || freeKey() }, {}))
        return adopted.get(slot)!
      })
      this.#state = withSlots(this.#state, field, slots)
    }

    const layout = layoutOf(field, slots)
    for (const { key } of before) {
      const successor = proposed[layout.get(key) ?? -1]
      if (!successor || successor.starting) this.#effects.push(childRemoval(field, key))
    }
    proposed.forEach(({ starting }, index) => starting && this.#route(field, slots[index]!, starting))
  }
}

/** Keys that were just given up are avoided too, so that React does not take a new screen for the old one. */
function keyMaker(slots: readonly Slot[]): () => string {
  const taken = new Set(slots.map(({ key }) => key))
  let candidate = 0
  return () => {
    do candidate++
    while (taken.has(String(candidate)))
    return String(candidate)
  }
}
