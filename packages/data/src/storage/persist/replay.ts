import { EffectData, isPlainObject, misuse, report } from '#engine'
import type { AnyEffect, ChildAddress, Family, Scope, UnknownModel } from '#engine'
import { unwrap } from 'statefold'
import type { Prelude } from './types.js'

/** The wrapped model's state, and the commands that led to it. */
export interface Step {
  readonly state: object
  readonly effects: readonly AnyEffect[]
}

export type Restore = (state: object, saved: unknown) => unknown

export function stepOf(returned: unknown): Step {
  const { state, effects } = unwrap(returned)
  if (!isPlainObject(state)) throw misuse('persist() needs states that are plain objects', state)
  if ('persistence' in state)
    throw new TypeError('persist() adds the field "persistence" to the state. Rename yours.')
  if (Object.values(state).some(holdsUnadoptedChild)) {
    // A parent's `update` never sees its children's events, so their changes would go unsaved.
    throw new TypeError(
      'Persist a parent together with its children: persist(withChildren(parent, …), options).',
    )
  }
  return { state, effects }
}

// A list of children shows the mistake with its first one.
function holdsUnadoptedChild(held: unknown): boolean {
  const slot: unknown = Array.isArray(held) ? held[0] : held
  return isPlainObject(slot) && 'key' in slot && 'state' in slot && Array.isArray(slot.starting)
}

/** Puts saved data into a state. With no `restore`, the data is the state. */
export function putBack(
  model: UnknownModel,
  restore: Restore | undefined,
  state: object,
  saved: unknown,
): Step {
  const restored = restore ? restore(state, saved) : saved
  const { family } = model.update as { family?: Family }
  return stepOf(family ? family.adopt(state, restored) : restored)
}

/** What the model would be, and would have asked for, had `saved` been there from the start. */
export function resume(
  model: UnknownModel,
  restore: Restore | undefined,
  prelude: Prelude,
  saved: unknown,
): Step {
  if (saved === undefined) return { state: prelude.state, effects: prelude.commands }
  const { state, effects } = putBack(model, restore, prelude.state, saved)
  // Initial commands belong to initial states, so they go when their state or their child has been replaced.
  const commands = restore ? prelude.commands.filter((each) => isKept(each, prelude.state, state)) : []
  return { state, effects: [...commands, ...effects] }
}

export function replay(model: UnknownModel, start: Step, events: readonly unknown[]): Step {
  let { state } = start
  const effects = [...start.effects]
  for (const event of events) {
    try {
      const step = stepOf(model.update(state, event))
      state = step.state
      effects.push(...step.effects)
    } catch (thrown) {
      effects.push(new EffectData('child', 'threw', thrown, undefined, reportThrow))
    }
  }
  return { state, effects }
}

// It is reported as any throw in `update` is, so an error boundary and the explorer both hear of it.
function reportThrow(thrown: unknown, scope: Scope): void {
  report(scope.runner, thrown, 'update')
}

function isKept(command: AnyEffect, before: object, after: object): boolean {
  if (command.kind !== 'child') return true
  const { field, key } = command.input as ChildAddress
  // `slotsIn` would bring the children's code into every app that persists.
  const [old, current] = [before, after].map((state) =>
    [Reflect.get(state, field)].flat().find((slot?: ChildAddress) => slot?.key === key),
  )
  return old === current
}
