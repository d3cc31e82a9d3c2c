import type { Page } from '@playwright/test'
import { expect, expectAccessible, hold, setNetwork, stage, test } from './support/fixtures.js'

const REMOVALS = '**/api/shopping/removals'

const names = (page: Page) => stage(page).getByRole('heading', { level: 3 })
const remove = (page: Page, name: string) =>
  stage(page)
    .getByRole('button', { name: `Remove ${name}` })
    .click()

async function add(page: Page, name: string, priority = 'Normal', due = '') {
  await stage(page).getByLabel('Item').fill(name)
  await stage(page).getByRole('combobox', { name: 'Priority', exact: true }).selectOption(priority)
  await stage(page).getByLabel('Buy by').fill(due)
  await stage(page).getByRole('button', { name: 'Add' }).click()
}

// West of Greenwich, a day that was read as a moment would show as the day before.
test.use({ timezoneId: 'America/Los_Angeles', locale: 'en-US' })

test.beforeEach(async ({ page }) => {
  await page.goto('/shopping')
  await add(page, 'Tea', 'Low', '2030-01-01')
  await add(page, 'Milk')
  await add(page, 'Eggs', 'High', '2030-03-15')
})

test('adds and sorts, and both survive a reload', async ({ page }) => {
  await expect(names(page)).toHaveText(['Tea', 'Milk', 'Eggs'])
  await expect(stage(page).getByLabel('Item')).toHaveValue('')
  await expect(stage(page).getByLabel('Item')).toBeFocused()
  await stage(page).getByLabel('Sort by').selectOption('Date')
  await page.reload()
  await expect(names(page)).toHaveText(['Tea', 'Eggs', 'Milk'])
  await expect(stage(page).getByRole('listitem').first()).toContainText('by Jan 1, 2030')
  await expectAccessible(page)
})

test('a removal shows at once, and only the one that fails is rolled back', async ({ page }) => {
  const slow = await hold(page, REMOVALS)
  await remove(page, 'Milk')
  await slow.arrived()
  await expect(names(page)).toHaveText(['Tea', 'Eggs'])

  await setNetwork(page, { failureRate: 100 })
  await remove(page, 'Tea')
  await expect(stage(page).getByRole('alert')).toContainText('“Tea” could not be removed')
  await expect(names(page)).toHaveText(['Tea', 'Eggs'])
  await expectAccessible(page)

  await setNetwork(page, { failureRate: 0 })
  await slow.release()
  await expect
    .poll(() => page.evaluate(() => localStorage['statefold:models:shopping']))
    .not.toContain('Milk')
  await page.reload()
  await expect(names(page)).toHaveText(['Tea', 'Eggs'])
})

test('a reload in the middle of a removal loses no item', async ({ page }) => {
  const request = await hold(page, REMOVALS)
  await remove(page, 'Tea')
  await request.arrived()
  await page.reload()
  await expect(names(page)).toHaveText(['Tea', 'Milk', 'Eggs'])
})

test('two tabs follow each other', async ({ page, context }) => {
  const other = await context.newPage()
  await other.goto('/shopping')
  await expect(names(other)).toHaveCount(3)
  await add(other, 'Rice')
  await expect(names(page)).toHaveText(['Tea', 'Milk', 'Eggs', 'Rice'])
  await remove(page, 'Milk')
  await expect(names(other)).toHaveText(['Tea', 'Eggs', 'Rice'])
  await stage(other).getByRole('button', { name: 'Erase the list' }).click()
  await expect(stage(page).getByText('Nothing to buy.')).toBeVisible()
})
