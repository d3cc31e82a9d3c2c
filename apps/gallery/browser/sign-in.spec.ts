import { randomUUID } from 'node:crypto'
import type { Page } from '@playwright/test'
import { DEMO_ACCOUNT } from '../src/screens/sign-in/rules.js'
import { expect, expectAccessible, hold, stage, test } from './support/fixtures.js'

test.beforeEach(({ page }) => page.goto('/sign-in'))

const press = (page: Page, name: string) => stage(page).getByRole('button', { name }).click()
const heading = (page: Page) => stage(page).getByRole('heading')

async function submit(page: Page, { email, password }: typeof DEMO_ACCOUNT) {
  await stage(page).getByLabel('Email').fill(email)
  await stage(page).getByLabel('Password').fill(password)
  await page.keyboard.press('Enter')
}

async function enterCode(page: Page, change = (code: string) => code) {
  const code = await stage(page).getByLabel('Mailed code').innerText()
  await stage(page).getByLabel('Six-digit code').fill(change(code))
  await page.keyboard.press('Enter')
}

test('signs up, signs out, resets the password and signs in with the new one', async ({ page }) => {
  const email = `${randomUUID()}@example.com`
  await expect(stage(page)).toContainText('This is a demo.')
  await press(page, 'Create an account')
  await submit(page, { email, password: 'the first secret' })
  await expect(heading(page)).toHaveText('Enter the code')
  await expect(heading(page)).toBeFocused()
  await expect(stage(page).getByRole('button', { name: 'Send a new code' })).toBeDisabled()

  await enterCode(page, (code) => (code === '000000' ? '000001' : '000000'))
  await expect(stage(page).getByRole('alert')).toHaveText('That code is wrong.')
  await expectAccessible(page)
  await enterCode(page)
  await expect(stage(page)).toContainText(`You are ${email}.`)

  await press(page, 'Sign out')
  await press(page, 'Reset the password')
  await submit(page, { email, password: 'the second secret' })
  await enterCode(page)
  await press(page, 'Sign out')

  await submit(page, { email, password: 'the first secret' })
  await expect(stage(page).getByRole('alert')).toHaveText('The email or password is wrong.')
  await expectAccessible(page)
  await submit(page, { email, password: 'the second secret' })
  await expect(heading(page)).toHaveText('Signed in')
})

test('leaving a form aborts its request', async ({ page }) => {
  const request = await hold(page, '**/api/sign-in/session')
  await submit(page, DEMO_ACCOUNT)
  await request.arrived()
  await press(page, 'Create an account')
  await request.expectAborted()
  await expect(heading(page)).toHaveText('Create an account')
})
