import { randomUUID } from 'node:crypto'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { DEMO_ACCOUNT, RESEND_DELAY } from '../../src/screens/sign-in/rules.js'
import { api } from '../api.js'

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

async function post(path, body) {
  const headers = { 'content-type': 'application/json', cookie: 'latency=0; failureRate=0' }
  const response = await api.request(`/api/sign-in/${path}`, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  })
  return { status: response.status, ...(await response.json()) }
}

const statusOf = async (path, body) => (await post(path, body)).status
const newcomer = () => ({ email: `${randomUUID()}@example.com`, password: 'a long secret' })

test('an account exists once its code is entered, and the code works once', async () => {
  const account = newcomer()
  const challenge = await post('sign-up', account)
  expect(await statusOf('session', account)).toBe(401)
  expect(await post('verify', challenge)).toMatchObject({ status: 200, email: account.email })
  expect(await statusOf('verify', challenge)).toBe(410)
  expect(await statusOf('session', { ...account, email: ` ${account.email.toUpperCase()}` })).toBe(200)
  expect(await statusOf('sign-up', account)).toBe(409)
})

test('a reset changes the password only when its code is entered', async () => {
  const account = newcomer()
  const changed = { ...account, password: 'another secret' }
  await post('verify', await post('sign-up', account))
  const challenge = await post('reset', changed)
  expect(await statusOf('session', changed)).toBe(401)
  await post('verify', challenge)
  expect([await statusOf('session', account), await statusOf('session', changed)]).toEqual([401, 200])
})

test('five wrong tries void a code, and a new one comes only after the delay', async () => {
  const challenge = await post('sign-up', newcomer())
  for (let count = 0; count < 5; count++)
    expect(await statusOf('verify', { ...challenge, code: 'x' })).toBe(401)
  expect(await statusOf('verify', challenge)).toBe(410)
  expect(await statusOf('resend', challenge)).toBe(429)
  vi.advanceTimersByTime(RESEND_DELAY)
  expect(await statusOf('verify', await post('resend', challenge))).toBe(200)
})

test('a code expires after ten minutes', async () => {
  const challenge = await post('sign-up', newcomer())
  vi.advanceTimersByTime(600_001)
  expect(await statusOf('verify', challenge)).toBe(410)
})

test('signing out ends the session, and may be repeated', async () => {
  const session = await post('session', DEMO_ACCOUNT)
  expect(await post('sign-out', session)).toEqual({ status: 200, wasOpen: true })
  expect(await post('sign-out', session)).toEqual({ status: 200, wasOpen: false })
})

test.each([
  ['sign-up', { email: 'no address', password: 'a long secret' }, 400],
  ['sign-up', { email: 'ada@example.com', password: 'short' }, 400],
  ['reset', { email: 'nobody@example.com', password: 'a long secret' }, 404],
  ['reset', DEMO_ACCOUNT, 403],
  ['resend', { ticket: 'none' }, 400],
])('%s refuses %o with %i and a message', async (path, body, status) => {
  expect(await post(path, body)).toEqual({ status, message: expect.any(String) })
})
