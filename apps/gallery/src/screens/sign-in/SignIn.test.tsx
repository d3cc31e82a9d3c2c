import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { Clock } from 'statefold'
import { Dependencies } from 'statefold/react'
import { virtualClock } from 'statefold/testing'
import { expect, test, vi } from 'vitest'
import { inProcessHttp } from '../../../test/api.js'
import { DEMO_ACCOUNT, RESEND_DELAY } from './rules.js'
import { SignIn } from './SignIn.js'

function show(network) {
  const clock = virtualClock()
  render(
    <Dependencies provide={[inProcessHttp(network), Clock.as(clock)]}>
      <SignIn />
    </Dependencies>,
  )
  return clock
}

const button = (name) => screen.getByRole('button', { name })
const heading = (name) => screen.findByRole('heading', { name })
const alert = async () => (await screen.findByRole('alert')).textContent

async function submit(label, text) {
  await userEvent.clear(screen.getByLabelText(label))
  await userEvent.paste(text)
  await userEvent.keyboard('{Enter}')
}

async function fillIn(email, password) {
  await userEvent.clear(screen.getByLabelText('Email'))
  await userEvent.paste(email)
  await submit(/password/i, password)
}

test('says that it is a demo, refuses a wrong password, and signs in and out', async () => {
  show()
  expect(screen.getByText('This is a demo.')).toBeDefined()
  await fillIn(DEMO_ACCOUNT.email, 'wrong')
  expect(await alert()).toBe('The email or password is wrong.')

  await submit('Password', DEMO_ACCOUNT.password)
  await screen.findByText(`You are ${DEMO_ACCOUNT.email}.`)
  await userEvent.click(button('Sign out'))
  await heading('Sign in')
  expect(screen.getByLabelText('Password').value).toBe('')
})

test('offers a new code after the delay, and signs up with it', async () => {
  const clock = show()
  await userEvent.click(button('Create an account'))
  await fillIn('ada@example.com', 'a long secret')
  await heading('Enter the code')

  await act(() => clock.advance(RESEND_DELAY - 1))
  expect(button('Send a new code').ariaDisabled).toBe('true')
  await act(() => clock.advance(1))
  // The API keeps its own time.
  const now = Date.now
  vi.spyOn(Date, 'now').mockImplementation(() => now() + RESEND_DELAY)
  await userEvent.click(button('Send a new code'))
  await screen.findByText(/A new code can be sent/)

  await submit('Six-digit code', screen.getByLabelText('Mailed code').textContent)
  await screen.findByText('You are ada@example.com.')
  expect(clock.pending).toBe(0)
})

test('stays signed in, and says why, when signing out fails', async () => {
  const network = {}
  show(network)
  await fillIn(DEMO_ACCOUNT.email, DEMO_ACCOUNT.password)
  await heading('Signed in')
  network.failureRate = 100
  await userEvent.click(button('Sign out'))
  expect(await alert()).toMatch(/unavailable/)
  await heading('Signed in')
})
