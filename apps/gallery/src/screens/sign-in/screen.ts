import type { Screen } from '../../shell/screens.js'
import { SignIn } from './SignIn.js'

export const screen: Screen = {
  title: 'Sign in',
  summary:
    'A nested XState statechart, run as a view model. Its actors and delays become effects that the explorer can reorder.',
  order: 50,
  View: SignIn,
}
