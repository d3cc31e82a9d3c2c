import type { Observation } from 'statefold'

/** Marks the Inspector's panel, in which a click is not a use of the app. */
export const PANEL_ATTRIBUTE = 'data-statefold-inspector'

const ACTIONS =
  'click dblclick contextmenu beforeinput input change submit reset cancel keydown keyup pointerdown pointerup mousedown mouseup touchstart touchend drop paste cut popstate'

export interface UserWatch {
  /** Whether an event was sent, or a view model started, while the page was handling a person's action. */
  caused(observation: Observation): boolean
  stop(): void
}

/** Tells a person's use of the app from what its code does unprompted. An observer is handed no DOM event. */
export function watchUser(): UserWatch {
  const types = ACTIONS.split(' ')
  // A label's click sets off its control's, so actions can nest.
  let actions: Event[] = []
  const isUnderWay = (action: Event): boolean => action.eventPhase !== action.NONE
  const listener = (action: Event): void => {
    const isInPanel = action
      .composedPath()
      .some((node) => node instanceof Element && node.hasAttribute(PANEL_ATTRIBUTE))
    if (!isInPanel) actions = [...actions.filter(isUnderWay), action]
  }
  const options = { capture: true, passive: true }
  for (const type of types) globalThis.addEventListener?.(type, listener, options)

  return {
    caused(observation) {
      const isSent = observation.type === 'event' && observation.effectId === undefined
      return (isSent || observation.type === 'started') && actions.some(isUnderWay)
    },
    stop() {
      for (const type of types) globalThis.removeEventListener?.(type, listener, options)
    },
  }
}
