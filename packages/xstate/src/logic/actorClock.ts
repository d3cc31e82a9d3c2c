import type { Clock } from 'statefold'
import type { Actor, AnyActorLogic } from 'xstate'

// XState's own clock is a bare setTimeout, which fires at once when it is given more than this.
const LONGEST_TIMEOUT = 2 ** 31 - 1

/** An actor's clock as a `Clock`, so that `createActor(logic, { clock })` also governs a model. */
export function actorClock(clock: Actor<AnyActorLogic>['clock'] & { now?(): number }): Clock {
  return {
    now: () => clock.now?.() ?? Date.now(),
    schedule(ms, callback) {
      let timeout: unknown
      const wait = (left: number): void => {
        const part = Math.min(left, LONGEST_TIMEOUT)
        timeout = clock.setTimeout(() => (left > part ? wait(left - part) : callback()), part)
      }
      wait(ms)
      return () => clock.clearTimeout(timeout)
    },
  }
}
