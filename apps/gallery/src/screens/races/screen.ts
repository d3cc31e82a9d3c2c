import type { Screen } from '../../shell/screens.js'
import { Races } from './Races.js'

export const screen: Screen = {
  title: 'Races',
  summary:
    'This search has a real bug: an old reply can overwrite a newer one. Let the explorer find the order that shows it, then apply the one-line fix.',
  order: 80,
  View: Races,
}
