import type { Screen } from '../../shell/screens.js'
import { Atlas } from './Atlas.js'

export const screen: Screen = {
  title: 'Atlas',
  summary:
    'A stack of child models, kept in step with the address. Open a country, then a language, and try Back, Forward and reload. A note asks before it is discarded.',
  order: 30,
  View: Atlas,
}
