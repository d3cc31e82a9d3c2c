import type { Screen } from '../../shell/screens.js'
import { Search } from './Search.js'

export const screen: Screen = {
  title: 'Country search',
  summary:
    'The request is an activity of the loading state, so a slow old reply can never replace a newer one. Raise the latency, keep typing, and watch the requests get cancelled.',
  order: 20,
  View: Search,
}
