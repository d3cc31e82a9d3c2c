import { fromMachine } from 'statefold/xstate'
import { assertEvent, assign, not, setup, stateIn, type SnapshotFrom } from 'xstate'
import { actors, type Challenge, type Credentials, type Session } from './effects.js'
import { RESEND_DELAY } from './rules.js'

interface Context {
  /** Kept from form to form. A password is never kept: it goes from the event to the request. */
  readonly email: string
  readonly challenge: Challenge | null
  readonly session: Session | null
  readonly error: Error | null
}

export type Form = 'signIn' | 'signUp' | 'reset'

export type Event =
  | { type: 'formChosen'; form: Form }
  | { type: 'emailTyped'; email: string }
  | { type: 'passwordSubmitted'; password: string }
  | { type: 'codeSubmitted'; code: string }
  | { type: 'resendAsked' }
  | { type: 'signedOut' }

function credentials({ context, event }: { context: Context; event: Event }): Credentials {
  assertEvent(event, 'passwordSubmitted')
  return { email: context.email, password: event.password }
}

const editing = {
  on: {
    emailTyped: { actions: 'keepEmail' },
    passwordSubmitted: { target: 'sending', actions: 'clearError' },
  },
} as const

export const machine = setup({
  types: {} as { context: Context; events: Event; tags: 'busy' },
  actors,
  delays: { resendDelay: RESEND_DELAY },
  guards: { chose: ({ event }, form: Form) => event.type === 'formChosen' && event.form === form },
  actions: {
    keepEmail: assign(({ event }) => (event.type === 'emailTyped' ? { email: event.email } : {})),
    keepError: assign(({ event }) =>
      'error' in event && event.error instanceof Error ? { error: event.error } : {},
    ),
    clearError: assign({ error: null }),
  },
}).createMachine({
  id: 'sign-in',
  context: { email: '', challenge: null, session: null, error: null },
  initial: 'signedOut',
  states: {
    signedOut: {
      initial: 'signIn',
      exit: 'clearError',
      // Leaving a form aborts its request, so a slow answer never signs in someone who went elsewhere.
      on: {
        formChosen: [
          { guard: { type: 'chose', params: 'signUp' }, target: '.signUp', actions: 'clearError' },
          { guard: { type: 'chose', params: 'reset' }, target: '.reset', actions: 'clearError' },
          { target: '.signIn', actions: 'clearError' },
        ],
      },
      states: {
        signIn: {
          initial: 'editing',
          states: {
            editing,
            sending: {
              tags: 'busy',
              invoke: {
                id: 'signIn',
                src: 'signIn',
                input: credentials,
                onDone: { target: '#signedIn', actions: assign({ session: ({ event }) => event.output }) },
                onError: { target: 'editing', actions: 'keepError' },
              },
            },
          },
        },

        signUp: {
          initial: 'editing',
          states: {
            editing,
            sending: {
              tags: 'busy',
              invoke: {
                id: 'signUp',
                src: 'signUp',
                input: credentials,
                onDone: { target: '#verify', actions: assign({ challenge: ({ event }) => event.output }) },
                onError: { target: 'editing', actions: 'keepError' },
              },
            },
          },
        },

        reset: {
          initial: 'editing',
          states: {
            editing,
            sending: {
              tags: 'busy',
              invoke: {
                id: 'resetPassword',
                src: 'resetPassword',
                input: credentials,
                onDone: { target: '#verify', actions: assign({ challenge: ({ event }) => event.output }) },
                onError: { target: 'editing', actions: 'keepError' },
              },
            },
          },
        },

        // A new code voids the old one, so neither request may start while the other is under way.
        verify: {
          id: 'verify',
          type: 'parallel',
          exit: assign({ challenge: null }),
          states: {
            code: {
              initial: 'editing',
              states: {
                editing: {
                  on: {
                    codeSubmitted: {
                      guard: not(stateIn('#resending')),
                      target: 'sending',
                      actions: 'clearError',
                    },
                  },
                },
                sending: {
                  id: 'verifying',
                  tags: 'busy',
                  invoke: {
                    id: 'verifyCode',
                    src: 'verifyCode',
                    input: ({ context, event }) => {
                      assertEvent(event, 'codeSubmitted')
                      return { ticket: context.challenge!.ticket, code: event.code }
                    },
                    onDone: {
                      target: '#signedIn',
                      actions: assign({ session: ({ event }) => event.output }),
                    },
                    onError: { target: 'editing', actions: 'keepError' },
                  },
                },
              },
            },
            resend: {
              initial: 'waiting',
              states: {
                waiting: { after: { resendDelay: 'ready' } },
                ready: {
                  on: {
                    resendAsked: {
                      guard: not(stateIn('#verifying')),
                      target: 'sending',
                      actions: 'clearError',
                    },
                  },
                },
                sending: {
                  id: 'resending',
                  tags: 'busy',
                  invoke: {
                    id: 'resendCode',
                    src: 'resendCode',
                    input: ({ context }) => ({ ticket: context.challenge!.ticket }),
                    onDone: {
                      target: 'waiting',
                      actions: assign({ challenge: ({ event }) => event.output }),
                    },
                    onError: { target: 'ready', actions: 'keepError' },
                  },
                },
              },
            },
          },
        },
      },
    },

    signedIn: {
      id: 'signedIn',
      initial: 'idle',
      exit: assign({ session: null }),
      states: {
        idle: { on: { signedOut: { target: 'leaving', actions: 'clearError' } } },
        leaving: {
          tags: 'busy',
          invoke: {
            id: 'signOut',
            src: 'signOut',
            input: ({ context }) => ({ token: context.session!.token }),
            onDone: '#sign-in.signedOut',
            onError: { target: 'idle', actions: 'keepError' },
          },
        },
      },
    },
  },
})

export type State = SnapshotFrom<typeof machine>

export const signIn = fromMachine(machine)
