import type { Screen } from '../../shell/screens.js'
import { Shopping } from './Shopping.js'

export const screen: Screen = {
  title: 'Shopping',
  summary:
    'A persisted list: reload it, or open it in a second tab. A removal shows at once; raise the failure rate to see one rolled back.',
  order: 60,
  View: Shopping,
}
