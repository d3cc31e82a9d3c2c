import type { Screen } from '../../shell/screens.js'
import { Feed } from './Feed.js'

export const screen: Screen = {
  title: 'Feed',
  summary:
    'Paged, polled and cached first. Simulate activity and wait for the poll to find it, or raise the latency and reload: the saved page shows at once.',
  order: 60,
  View: Feed,
}
