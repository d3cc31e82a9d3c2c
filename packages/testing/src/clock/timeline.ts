import { checkAmount } from '#engine'

interface Timer {
  readonly due: number
  readonly callback: () => void
}

// Timers that set one another with no delay would keep `advance` from ever returning.
const MOST_TIMERS_AT_ONE_TIME = 10_000

/** Virtual time, moved one timer at a time. Timers fire by deadline, and equal ones in the order set. */
export class Timeline {
  now: number
  /** In the order in which they will fire. */
  readonly #timers: Timer[] = []
  #setAndDueNow = 0

  constructor(now: number) {
    this.now = now
  }

  get size(): number {
    return this.#timers.length
  }

  /** When the next timer is due, or Infinity. */
  get nextDue(): number {
    return this.#timers[0]?.due ?? Infinity
  }

  schedule(ms: number, callback: () => void): () => void {
    checkAmount('The delay of a timer', ms)
    const timer = { due: this.now + ms, callback }
    if (timer.due === this.now) this.#setAndDueNow++
    this.#timers.splice(this.#timers.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer)
    return () => {
      const index = this.#timers.indexOf(timer)
      if (index >= 0) this.#timers.splice(index, 1)
    }
  }

  /** The time `ms` from now, as the goal of a run of `step`. */
  goal(ms: number): number {
    checkAmount('The time to advance', ms)
    if (ms === Infinity) throw new RangeError('The time to advance must be finite, but got Infinity.')
    this.#setAndDueNow = 0
    return this.now + ms
  }

  /** Fires the next timer that is due by `goal`. With none left, moves to `goal` and returns false. */
  step(goal: number): boolean {
    const time = Math.min(this.nextDue, goal)
    if (time > this.now) {
      this.now = time
      this.#setAndDueNow = 0
    }
    if (this.nextDue > goal) return false
    if (this.#setAndDueNow > MOST_TIMERS_AT_ONE_TIME) {
      throw new Error(
        `Time cannot pass: over ${MOST_TIMERS_AT_ONE_TIME} timers were set with no delay. Look for an after(0, …) that sets itself again.`,
      )
    }
    this.#timers.shift()!.callback()
    return true
  }
}
