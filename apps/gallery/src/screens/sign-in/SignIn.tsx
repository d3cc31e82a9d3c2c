import type { FormEvent, ReactElement } from 'react'
import { useViewModel } from 'statefold/react'
import { Failure } from '../../shared/Failure.js'
import { signIn, type Event, type Form, type State } from './model.js'
import { DEMO_ACCOUNT, RESEND_DELAY, SHORTEST_PASSWORD } from './rules.js'
import './sign-in.css'

interface Props {
  readonly state: State
  readonly send: (event: Event) => void
}

const FORMS = {
  signIn: { title: 'Sign in', password: 'Password', submit: 'Sign in' },
  signUp: { title: 'Create an account', password: 'Password', submit: 'Send a code' },
  reset: { title: 'Reset the password', password: 'New password', submit: 'Send a code' },
} satisfies Record<Form, object>

const FORM_NAMES = ['signIn', 'signUp', 'reset'] as const

export function SignIn(): ReactElement {
  const [state, send] = useViewModel(signIn)
  const form = FORM_NAMES.find((name) => state.matches({ signedOut: name }))

  return (
    <div className="stack">
      <p className="notice warning small">
        <strong>This is a demo.</strong> Do not use a real password: the inspector shows it, accounts live in
        the server's memory, and no mail is sent. Create an account, or use <code>{DEMO_ACCOUNT.email}</code>{' '}
        with <code>{DEMO_ACCOUNT.password}</code>.
      </p>
      {form && <CredentialsForm key={form} form={form} state={state} send={send} />}
      {state.matches({ signedOut: 'verify' }) && <CodeForm state={state} send={send} />}
      {state.matches('signedIn') && <Account state={state} send={send} />}
      <p role="status" className={state.hasTag('busy') ? 'muted busy' : 'visually-hidden'}>
        {state.hasTag('busy') && 'Waiting for the server…'}
      </p>
    </div>
  )
}

function CredentialsForm({ form, state, send }: Props & { readonly form: Form }): ReactElement {
  const { title, password, submit } = FORMS[form]
  const isBusy = state.hasTag('busy')
  return (
    <form
      className="stack"
      onSubmit={(event) => send({ type: 'passwordSubmitted', password: submitted(event, 'password') })}
    >
      <Title>{title}</Title>
      <label className="field">
        Email
        <input
          type="email"
          autoComplete="username"
          required
          readOnly={isBusy}
          value={state.context.email}
          onChange={({ target }) => send({ type: 'emailTyped', email: target.value })}
        />
      </label>
      <label className="field">
        {form === 'signIn' ? password : `${password} (${SHORTEST_PASSWORD} characters or more)`}
        <input
          type="password"
          name="password"
          autoComplete={form === 'signIn' ? 'current-password' : 'new-password'}
          required
          minLength={form === 'signIn' ? undefined : SHORTEST_PASSWORD}
          readOnly={isBusy}
        />
      </label>
      {state.context.error && <Failure error={state.context.error} />}
      <button className="primary" aria-disabled={isBusy}>
        {submit}
      </button>
      <div className="row spread">
        {FORM_NAMES.filter((other) => other !== form).map((other) => (
          <button
            key={other}
            type="button"
            className="quiet small"
            onClick={() => send({ type: 'formChosen', form: other })}
          >
            {FORMS[other].title}
          </button>
        ))}
      </div>
    </form>
  )
}

function CodeForm({ state, send }: Props): ReactElement {
  const { email, challenge } = state.context
  return (
    <form
      className="stack"
      onSubmit={(event) => send({ type: 'codeSubmitted', code: submitted(event, 'code') })}
    >
      <Title>Enter the code</Title>
      <div className="card stack tight">
        <p className="muted small">A real app would mail this to {email}.</p>
        <output className="mailed-code" aria-label="Mailed code">
          {challenge?.code}
        </output>
      </div>
      <label className="field">
        Six-digit code
        <input name="code" inputMode="numeric" autoComplete="one-time-code" pattern="\d{6}" required />
      </label>
      {state.context.error && <Failure error={state.context.error} />}
      <button className="primary" aria-disabled={state.hasTag('busy')}>
        Verify
      </button>
      <div className="row spread">
        <button
          type="button"
          className="quiet small"
          onClick={() => send({ type: 'formChosen', form: 'signIn' })}
        >
          Back
        </button>
        <button
          type="button"
          className="quiet small"
          aria-disabled={!state.can({ type: 'resendAsked' })}
          onClick={() => send({ type: 'resendAsked' })}
        >
          Send a new code
        </button>
      </div>
      {state.matches({ signedOut: { verify: { resend: 'waiting' } } }) && (
        <p className="muted small">A new code can be sent {RESEND_DELAY / 1000} seconds after the last.</p>
      )}
    </form>
  )
}

function Account({ state, send }: Props): ReactElement {
  return (
    <div className="stack">
      <Title>Signed in</Title>
      <p>You are {state.context.session?.email}.</p>
      {state.context.error && <Failure error={state.context.error} />}
      <button aria-disabled={state.hasTag('busy')} onClick={() => send({ type: 'signedOut' })}>
        Sign out
      </button>
    </div>
  )
}

function Title({ children }: { readonly children: string }): ReactElement {
  return (
    <h2 tabIndex={-1} ref={takeLostFocus}>
      {children}
    </h2>
  )
}

/** The button that led here is gone, and would leave a keyboard's user at the top of the page. */
function takeLostFocus(heading: HTMLElement | null): void {
  if (document.activeElement === document.body && navigator.userActivation?.hasBeenActive) heading?.focus()
}

function submitted(event: FormEvent<HTMLFormElement>, field: string): string {
  event.preventDefault()
  return String(new FormData(event.currentTarget).get(field))
}
