import { expect, expectAccessible, hold, setNetwork, stage, test } from './support/fixtures.js'

test.beforeEach(({ page }) => page.goto('/search'))

const type = (page, text) => stage(page).getByRole('searchbox').fill(text)
const results = (page) => stage(page).getByRole('listitem')

test('is blind to case, accents and stray spaces', async ({ page }) => {
  for (const [text, name] of [
    ['  TURKIYE ', 'Türkiye'],
    ['néw   zéaland', 'New Zealand'],
    ['osterreich', 'Austria'],
  ]) {
    await type(page, text)
    await expect(results(page)).toHaveText([new RegExp(name)])
  }
  await expectAccessible(page)
})

test('makes one request for a burst of typing', async ({ page }) => {
  const queries = []
  page.on('request', (request) => queries.push(...new URL(request.url()).searchParams.getAll('q')))
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(3_600_000)
  await stage(page).getByRole('searchbox').pressSequentially('peru')
  await page.clock.resume()
  await expect(results(page)).toHaveText([/Peru/])
  expect(queries).toEqual(['peru'])
})

test('aborts a slow old request, whose reply never shows', async ({ page }) => {
  const old = await hold(page, '**/api/countries?q=chi')
  await type(page, 'chi')
  await old.arrived()
  await expect(stage(page).getByRole('status')).toHaveText('Searching…')
  await type(page, 'peru')
  await old.expectAborted()
  await expect(results(page)).toHaveText([/Peru/])
})

test('says when nothing matches, and shows markup as text', async ({ page }) => {
  await type(page, '<b>&q=')
  await expect(stage(page).getByRole('status')).toHaveText('No country matches “<b>&q=”.')
})

test('offers to try again after a failure', async ({ page }) => {
  await setNetwork(page, { failureRate: 100 })
  await type(page, 'peru')
  await expect(stage(page).getByRole('alert')).toContainText('unavailable')
  await setNetwork(page, { failureRate: 0 })
  await stage(page).getByRole('button', { name: 'Try again' }).click()
  await expect(results(page)).toHaveText([/Peru/])
})
