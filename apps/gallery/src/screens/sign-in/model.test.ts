import { unwrap } from 'statefold'
import { verify, when } from 'statefold/testing'
import { expect, test } from 'vitest'
import { signIn } from './model.js'

const email = 'ada@example.com'
const typed = { type: 'emailTyped', email }
const submitted = { type: 'passwordSubmitted', password: 'a long secret' }
const choose = (form) => ({ type: 'formChosen', form })
const challenge = { ticket: 'ticket', code: '123456' }
const session = { email, token: 'token' }

const after = (...events) =>
  events.reduce(({ state }, event) => unwrap(signIn.update(state, event)), unwrap(signIn.initialState()))

test('a password goes to the request, and is not kept', () => {
  const { state, effects } = after(typed, submitted)
  expect(effects).toMatchObject([{ name: 'signIn', input: { email, password: 'a long secret' } }])
  expect(JSON.stringify(state)).not.toContain('secret')
})

test('choosing another form cancels the request, and keeps the email', () => {
  const { state, effects } = after(typed, submitted, choose('reset'))
  expect(effects).toMatchObject([{ kind: 'cancel' }])
  expect(state).toMatchObject({ value: { signedOut: { reset: 'editing' } }, context: { email } })
})

test('a sent code starts the wait for a resend', () => {
  const sent = { type: 'xstate.done.actor.signUp', output: challenge }
  const { state, effects } = after(choose('signUp'), submitted, sent)
  expect(effects).toContainEqual(expect.objectContaining({ kind: 'after', input: 10_000 }))
  expect(state.can({ type: 'resendAsked' })).toBe(false)
})

test('in every order of clicks, answers and timers, the session and the code belong to their states', () => {
  const answers = (value) => [
    { ok: true, value },
    { ok: false, error: new Error('refused') },
  ]
  const report = verify(signIn, {
    events: [
      ...['signIn', 'signUp', 'reset'].map(choose),
      submitted,
      { type: 'codeSubmitted', code: '123456' },
      { type: 'resendAsked' },
      { type: 'signedOut' },
    ],
    outcomes: [
      ...['signIn', 'verifyCode'].map((name) => when(name, answers(session))),
      ...['signUp', 'resetPassword', 'resendCode'].map((name) => when(name, answers(challenge))),
      when('signOut', answers({})),
    ],
    always: {
      'a session exists just while signed in': (state) =>
        state.matches('signedIn') === !!state.context.session,
      'a code exists just while it is asked for': (state) =>
        state.matches({ signedOut: 'verify' }) === !!state.context.challenge,
      'a code is not checked while it is being replaced': (state) =>
        !state.matches({ signedOut: { verify: { code: 'sending', resend: 'sending' } } }),
      'no old error shows during a request': (state) => !(state.hasTag('busy') && state.context.error),
    },
    atRest: { 'no endless spinner': (state) => !state.hasTag('busy') },
    maxUserEvents: Infinity,
  })
  expect(report.machines[0].states).toHaveLength(13)
})
