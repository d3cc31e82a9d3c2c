import { child, defineModel, next, tell, withChildren, type Child, type Result } from 'statefold'
import { pagedModel } from 'statefold/data'
import { countNewer, simulateActivity, watchPage, type Newer, type Top } from './effects.js'

export const posts = pagedModel(watchPage)

export type State = {
  posts: Child<typeof posts>
  /** The last count of newer posts, and the top that it was counted from. */
  newer: { top: Top; count: number } | null
  isLive: boolean
  simulationError: Error | null
}

export type Event =
  | { type: 'counted'; top: Top; result: Result<Newer> }
  | { type: 'newerRequested' }
  | { type: 'simulationRequested' }
  | { type: 'simulated'; result: Result<unknown> }

const page = defineModel<State, Event>({
  name: 'feed',
  initialState: () => ({
    posts: child(posts, { input: 'all' }),
    newer: null,
    isLive: true,
    simulationError: null,
  }),
  update(state, event) {
    switch (event.type) {
      case 'counted':
        return event.result.ok
          ? { ...state, isLive: true, newer: { top: event.top, count: event.result.value.count } }
          : { ...state, isLive: false }
      case 'newerRequested':
        return next({ ...state, newer: null }, tell(state.posts, { type: 'refreshRequested' }))
      case 'simulationRequested':
        return next({ ...state, simulationError: null }, simulateActivity().reply('simulated'))
      case 'simulated':
        return event.result.ok ? state : { ...state, simulationError: event.result.error }
    }
  },
  // A new topic or a new first post changes the activity, and the polling starts over from there.
  activities(state) {
    const top = topOf(state)
    return top ? [countNewer(top).reply({ type: 'counted', top })] : []
  },
})

export const feed = withChildren(page, { posts })

function topOf({ posts: { state } }: State): Top | undefined {
  return state.pages.length > 0 ? { topic: state.filter, after: state.items[0]?.id ?? 0 } : undefined
}

/** How many posts are newer than the list on screen. A count made for another list says nothing of this one. */
export function newerCount(state: State): number {
  const top = topOf(state)
  const { newer } = state
  return newer && newer.top.topic === top?.topic && newer.top.after === top.after ? newer.count : 0
}
