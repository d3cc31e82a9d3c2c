import { expect, expectAccessible, hold, stage, test } from './support/fixtures.js'

const STALE = 'Stale: these are the results for “s”, not “swe”.'

test.beforeEach(({ page }) => page.goto('/races'))

test('the explorer finds the race and plays it, and the fix comes back clean', async ({ page }) => {
  const verdict = stage(page).getByRole('status', { name: 'Verdict' })
  await stage(page).getByRole('button', { name: 'Find races' }).click()
  await expect(verdict).toContainText('Race found.')
  await expect(stage(page).getByLabel('Country')).toHaveValue('swe')
  await expect(stage(page).getByText(STALE)).toBeVisible()
  await expect(stage(page).getByRole('list', { name: 'Results' })).toContainText('Spain')
  await expectAccessible(page)

  await stage(page).getByRole('switch', { name: 'Apply the fix' }).check()
  await expect(verdict).toContainText('No race.')
  const next = stage(page).getByRole('button', { name: 'Next step' })
  for (let step = 0; step < 4; step++) await next.press('Enter')
  await expect(next).toBeDisabled()
  await expect(page.getByRole('group', { name: 'Effects' })).toContainText('find("s") cancelled')
  await expect(stage(page).getByText('1 found for “swe”.')).toBeVisible()
  await expectAccessible(page)
})

async function typeWithSlowFirstReply(page) {
  const slow = await hold(page, (url) => url.searchParams.get('q') === 's')
  await stage(page).getByLabel('Country').fill('s')
  await slow.arrived()
  await stage(page).getByLabel('Country').fill('swe')
  await expect(stage(page).getByText('found for “swe”')).toBeVisible()
  return slow
}

test('the bug is real: a slow reply from the API overwrites a newer one', async ({ page }) => {
  const slow = await typeWithSlowFirstReply(page)
  await slow.release()
  await expect(stage(page).getByText(STALE)).toBeVisible()
})

test('the fix is real: the slow request is aborted', async ({ page }) => {
  await stage(page).getByRole('switch', { name: 'Apply the fix' }).check()
  const slow = await typeWithSlowFirstReply(page)
  await slow.expectAborted()
})
