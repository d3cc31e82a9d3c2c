import type { Observation } from 'statefold'

/** Marks the Inspector's panel, in which a click is not a use of the app. */
export const PANEL_ATTRIBUTE = 'data-statefold-inspector'

const USER_ACTION =
  /^(click|dblclick|contextmenu|(before)?input|change|submit|reset|key(down|up)|(pointer|mouse)(down|up)|touch(start|end)|drop|paste|cut|cancel|popstate)$/

/** Whether the observation is an event that was sent while the page was handling a person's action. */
export function isFromUser(observation: Observation): boolean {
  if (observation.type !== 'event' || observation.effectId !== undefined) return false
  // An observer is handed no DOM event, and `window.event` is the only other way to learn of one.
  const current = typeof window === 'undefined' ? undefined : window.event
  if (!current || !USER_ACTION.test(current.type)) return false
  return !(current.target instanceof Element && current.target.closest(`[${PANEL_ATTRIBUTE}]`))
}
