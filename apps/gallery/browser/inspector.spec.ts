import { readFile, writeFile } from 'node:fs/promises'
import { expect, expectAccessible, hold, stage, test } from './support/fixtures.js'

const inspector = (page) => page.getByRole('region', { name: 'Inspector' })
const press = (page, name) => inspector(page).getByRole('button', { name }).click()
const value = (page) => stage(page).getByLabel('Value')
const increment = (page) => stage(page).getByRole('button', { name: 'Increment' }).click()

const open = (page, buffer) =>
  inspector(page)
    .getByLabel('Recording file')
    .setInputFiles({ name: 'run.json', mimeType: 'application/json', buffer })

/** Counts to 2, and returns the list that later calls of the API are added to. */
async function countToTwo(page) {
  await page.goto('/counter')
  for (const shown of ['1', '2']) {
    await increment(page)
    await expect(value(page)).toHaveText(shown)
  }
  await expect(inspector(page).getByRole('listbox').getByRole('option')).toHaveCount(5)
  const calls = []
  page.on('request', (request) => request.url().includes('/api/') && calls.push(request.url()))
  return calls
}

test('steps back by keyboard, calls nothing again, and returns to live', async ({ page }) => {
  const calls = await countToTwo(page)
  const events = inspector(page).getByRole('listbox', { name: 'Events' })
  await events.press('ArrowUp')
  await expect(value(page)).toHaveText('1')
  await expect(inspector(page).getByRole('img', { name: 'Current state: incrementing' })).toBeVisible()
  await events.press('Home')
  await expect(value(page)).toHaveText('0')
  await press(page, 'Go live')
  await expect(value(page)).toHaveText('2')
  expect(calls).toEqual([])
})

test('a reply that arrives while stepped back is kept for the return', async ({ page }) => {
  await countToTwo(page)
  const request = await hold(page, '**/api/counter/step')
  await increment(page)
  await inspector(page).getByRole('option', { name: /^5 / }).waitFor()
  await inspector(page).getByRole('slider', { name: 'Step' }).fill('0')
  await request.release()
  await inspector(page).getByRole('option', { name: /^6 / }).waitFor()
  await expect(value(page)).toHaveText('0')
  await press(page, 'Go live')
  await expect(value(page)).toHaveText('3')
})

test('using the app while stepped back returns to live, and counts', async ({ page }) => {
  await countToTwo(page)
  await inspector(page).getByRole('option', { name: 'start' }).click()
  await expect(value(page)).toHaveText('0')
  await increment(page)
  await expect(value(page)).toHaveText('3')
  await expect(inspector(page).getByText('Live again')).toBeVisible()
})

test('a saved recording replays on a fresh page with no network, and becomes a test', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const calls = await countToTwo(page)
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Save recording')])
  expect(download.suggestedFilename()).toBe('counter.recording.json')

  await page.reload()
  await expect(value(page)).toHaveText('0')
  await open(page, await readFile(await download.path()))
  await expect(inspector(page).getByText("today's model agrees on 4 events")).toBeVisible()
  await expect(value(page)).toHaveText('2')
  await press(page, 'Step back')
  await expect(value(page)).toHaveText('1')

  await press(page, 'Copy as test')
  await expect(inspector(page).getByText('Copied.')).toBeVisible()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("screen.resolve('step', 2)")
  await expectAccessible(page)

  await press(page, 'Go live')
  await expect(value(page)).toHaveText('0')
  expect(calls).toEqual([])
})

test('a wrong or oversized file gets an error that names the cause', async ({ page }, testInfo) => {
  await page.goto('/counter')
  await open(page, Buffer.from('name,age'))
  await expect(inspector(page).getByText('This is not a Statefold recording')).toBeVisible()
  await writeFile(testInfo.outputPath('huge.json'), Buffer.alloc(21_000_000))
  await inspector(page).getByLabel('Recording file').setInputFiles(testInfo.outputPath('huge.json'))
  await expect(inspector(page).getByText('limit is 20 MB')).toBeVisible()
})

for (const colorScheme of ['light', 'dark'] as const) {
  test(`is accessible and fits a phone, stepped back, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width: 360, height: 740 })
    await countToTwo(page)
    await press(page, 'Step back')
    await expectAccessible(page)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
  })
}
