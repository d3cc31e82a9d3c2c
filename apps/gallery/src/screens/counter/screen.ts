import type { Screen } from '../../shell/screens.js'
import { Counter } from './Counter.js'

export const screen: Screen = {
  title: 'Counter',
  summary:
    'Five states and one table of transitions. Each step goes through the API: raise the latency and cancel one, or raise the failure rate.',
  order: 10,
  View: Counter,
}
