import { EffectData } from '../effects/effect.js'
import { syncActivities } from '../runner/activities.js'
import { schedule } from '../runner/commands.js'
import { closeScope } from '../runner/lifecycle.js'
import type { ChildAddress } from '../runner/observation.js'
import { createScope } from '../runner/scope.js'
import type { Brood, Scope } from '../runner/types.js'
import { modelOf, type Slot, type UnknownModels } from './child.js'
import { changedSlots, haveSameKeys, layoutOf } from './lists.js'

// The effects through which a pure parent has the runner keep one scope of work for each child.

interface Target extends ChildAddress {
  readonly kind: string | undefined
}

interface Listing {
  readonly field: string
  readonly slots: readonly Slot[]
  readonly models: UnknownModels
}

export function childEvent(field: string, key: string, event: unknown): unknown {
  return key === '' ? { type: 'child', field, event } : { type: 'child', field, key, event }
}

/** A child's command, as a command of its parent. */
export function childCommand(field: string, { key, kind }: Slot, effect: EffectData): EffectData {
  return new EffectData('child', 'command', { field, key, kind, effect }, undefined, runCommand)
}

/** Ends the work of a child that was removed or replaced. */
export function childRemoval(field: string, key: string): EffectData {
  return new EffectData('child', 'removal', { field, key }, undefined, runRemoval)
}

/** The activities of all the children in a field, as one activity of their parent. */
export function childActivities(listing: Listing): EffectData {
  return new EffectData('child', 'activities', listing, undefined, syncBrood)
}

function runCommand(command: Target & { readonly effect: EffectData }, parent: Scope): void {
  schedule(scopeOf(parent, command), command.effect)
}

function runRemoval({ field, key }: ChildAddress, parent: Scope): void {
  const brood = broodOf(parent, field)
  remove(brood, key)
  // What replaces it may be equal to it, and must be listed all the same.
  brood.children = []
}

function syncBrood({ field, slots, models }: Listing, parent: Scope): void {
  const brood = broodOf(parent, field)
  const sameModels = brood.declared === models
  const before = sameModels ? brood.children : []
  if (slots === before) return

  if (before.length === 0 || !haveSameKeys(slots, before)) {
    const layout = layoutOf(field, slots)
    for (const key of brood.scopes.keys()) if (!layout.has(key)) remove(brood, key)
  }
  for (const { key, kind, state } of changedSlots(slots, before)) {
    const model = modelOf(models, kind)
    if (!model.activities && !brood.scopes.has(key)) continue
    const scope = scopeOf(parent, { field, key, kind })
    if (sameModels && Object.is(scope.listedFor, state)) continue
    scope.listedFor = state
    syncActivities(scope, model, state)
  }
  brood.children = slots
  brood.declared = models
}

function broodOf(parent: Scope, field: string): Brood {
  const broods = (parent.broods ??= new Map<string, Brood>())
  if (!broods.has(field)) broods.set(field, { scopes: new Map(), children: [], declared: undefined })
  return broods.get(field)!
}

function scopeOf(parent: Scope, { field, key, kind }: Target): Scope {
  const brood = broodOf(parent, field)
  const known = brood.scopes.get(key)
  if (known && known.kind === kind) return known
  remove(brood, key)

  const { runner, path, wrap } = parent
  const scope = createScope(runner, parent, [...path, { field, key }], (event) =>
    wrap(childEvent(field, key, event)),
  )
  scope.kind = kind
  brood.scopes.set(key, scope)
  return scope
}

function remove(brood: Brood, key: string): void {
  const scope = brood.scopes.get(key)
  brood.scopes.delete(key)
  if (scope) closeScope(scope)
}
