import { typeOf, type UnknownModel } from '#engine'
import { updatePurely } from '../values/purity.js'
import { eventLabel } from './labels.js'

const ALWAYS_CHECKED = 32

/**
 * Checks that `update` is pure, on which merging and every trace depend. Checking each call would make a search
 * several times slower, so it takes the first calls for each type of event, and then ever fewer.
 */
export class SpotChecks {
  /** Set while a failure is replayed, so that no trace rests on an unchecked call. */
  checkAll = false
  #complaint: string | undefined
  readonly #calls = new Map<string, number>()

  watch(model: UnknownModel): UnknownModel {
    const complain = (message: string): never => {
      this.#complaint ??= message
      // It reaches `onError`, which ends the search.
      throw new Error(message)
    }
    const update: UnknownModel['update'] = (state, event) =>
      this.#isDue(event) ? updatePurely(model.update, state, event, complain) : model.update(state, event)
    return { ...model, update }
  }

  throwIfImpure(): void {
    if (this.#complaint) throw new Error(`Only a pure update can be explored, and ${this.#complaint}`)
  }

  #isDue(event: unknown): boolean {
    let innermost = event
    while (typeOf(innermost) === 'child' && innermost !== 'child')
      innermost = (innermost as { event?: unknown }).event
    const label = eventLabel(innermost)
    const calls = (this.#calls.get(label) ?? 0) + 1
    this.#calls.set(label, calls)
    return this.checkAll || calls <= ALWAYS_CHECKED || Number.isInteger(Math.sqrt(calls))
  }
}
