import { expect, expectAccessible, hold, setNetwork, stage, test } from './support/fixtures.js'

test.beforeEach(({ page }) => page.goto('/counter'))

test('counts up and down through the API, and clears', async ({ page }) => {
  const value = stage(page).getByLabel('Value')
  for (const [name, shown] of [
    ['Increment', '1'],
    ['Increment', '2'],
    ['Decrement', '1'],
    ['Clear', '0'],
  ]) {
    await stage(page).getByRole('button', { name }).click()
    await expect(value).toHaveText(shown)
  }
})

for (const name of ['Cancel', 'Clear']) {
  test(`${name} aborts the request under way`, async ({ page }) => {
    const request = await hold(page, '**/api/counter/step')
    await stage(page).getByRole('button', { name: 'Increment' }).click()
    await request.arrived()
    await stage(page).getByRole('button', { name }).click()
    await request.expectAborted()
    await expect(stage(page).getByLabel('Value')).toHaveText('0')
  })
}

test('shows a failure, and recovers from it', async ({ page }) => {
  await setNetwork(page, { failureRate: 100 })
  await stage(page).getByRole('button', { name: 'Increment' }).click()
  await expect(stage(page).getByRole('alert')).toContainText('unavailable')
  await expectAccessible(page)

  await setNetwork(page, { failureRate: 0 })
  await stage(page).getByRole('button', { name: 'Increment' }).click()
  await expect(stage(page).getByLabel('Value')).toHaveText('1')
  await expect(stage(page).getByRole('alert')).toBeHidden()
})
