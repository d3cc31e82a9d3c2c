import type { Screen } from '../../shell/screens.js'
import { SignIn } from './SignIn.js'

export const screen: Screen = {
  title: 'Sign in',
  summary:
    'A nested XState statechart, run as a view model. Its invoked actors and delays are effects, which the inspector shows and the explorer reorders.',
  order: 50,
  View: SignIn,
}
