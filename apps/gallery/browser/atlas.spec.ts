import { expect, expectAccessible, hold, setNetwork, stage, test } from './support/fixtures.js'

const button = (page, name) => stage(page).getByRole('button', { name })
const note = (page) => stage(page).getByRole('textbox', { name: 'Note' })

async function expectPage(page, path, heading) {
  await expect(page).toHaveURL(path)
  await expect(stage(page).getByRole('heading', { level: 2 })).toHaveText([heading])
}

async function draftNoteOnFrance(page, text) {
  await page.goto('/atlas')
  await button(page, 'France').click()
  await button(page, 'Edit note').click()
  await note(page).fill(text)
}

test('keeps the stack in step with Back, Forward and reload', async ({ page }) => {
  await page.goto('/atlas')
  await button(page, 'France').click()
  await button(page, /^French$/).click()
  await expectPage(page, '/atlas/FR/fr', 'Others that speak French')
  await expect(button(page, 'France')).toBeHidden()
  await button(page, 'Belgium').click()
  await expectPage(page, '/atlas/FR/fr/BE', 'Belgium')

  await page.goBack()
  await page.goBack()
  await expectPage(page, '/atlas/FR', 'France')
  await page.goForward()
  await expectPage(page, '/atlas/FR/fr', 'Others that speak French')
  await page.reload()
  await expectPage(page, '/atlas/FR/fr', 'Others that speak French')
  await page.goForward()
  await expectPage(page, '/atlas/FR/fr/BE', 'Belgium')
})

test('a deep link opens the whole stack', async ({ page }) => {
  await page.goto('/atlas/ch/de/AT/')
  await expect(stage(page).getByRole('link')).toHaveText(['World', 'Switzerland', 'German', 'Austria'])
  await expectAccessible(page)
  await stage(page).getByRole('link', { name: 'Switzerland' }).click()
  await expectPage(page, '/atlas/ch', 'Switzerland')
})

for (const path of ['/atlas/XX', '/atlas/FR/ja', '/atlas/constructor', '/atlas/%3Cb%3E']) {
  test(`${path} is not found`, async ({ page }) => {
    await page.goto(path)
    await expectPage(page, path, 'Not found')
  })
}

test('a covered page keeps its state and the focus, and is loaded once', async ({ page }) => {
  let loads = 0
  page.on('request', (request) => (loads += Number(request.url().endsWith('/api/atlas'))))
  await page.goto('/atlas')
  await stage(page).getByRole('searchbox').fill('peru')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expectPage(page, '/atlas/PE', 'Peru')
  await page.keyboard.press('Tab')
  await expect(button(page, 'Spanish')).toBeFocused()

  await page.goBack()
  await expect(stage(page).getByRole('searchbox')).toHaveValue('peru')
  await expect(button(page, 'Peru')).toBeFocused()
  expect(loads).toBe(1)
})

test('going back mid-request aborts the request', async ({ page }) => {
  const request = await hold(page, '**/api/atlas/FR')
  await page.goto('/atlas')
  await button(page, 'France').click()
  await request.arrived()
  await page.goBack()
  await request.expectAborted()
  await expectPage(page, '/atlas', 'All countries')
})

test('a note survives a failed save, and then a reload', async ({ page }) => {
  await draftNoteOnFrance(page, '<b>Cheese</b>')
  await setNetwork(page, { failureRate: 100 })
  await button(page, 'Save').click()
  await expect(stage(page).getByRole('alert')).toContainText('unavailable')
  await expect(note(page)).toHaveValue('<b>Cheese</b>')
  await expectAccessible(page)

  await setNetwork(page, { failureRate: 0 })
  await button(page, 'Save').click()
  await expect(button(page, 'Edit note')).toBeFocused()
  await expect(stage(page).getByText('<b>Cheese</b>')).toBeVisible()
  await page.reload()
  await expect(stage(page).getByText('<b>Cheese</b>')).toBeVisible()
})

test('the sheet asks before it discards a change', async ({ page }) => {
  await draftNoteOnFrance(page, 'Cheese')
  await page.keyboard.press('Escape')
  await expect(button(page, 'Keep editing')).toBeFocused()
  await expectAccessible(page)
  await page.keyboard.press('Enter')
  await expect(note(page)).toHaveValue('Cheese')

  await button(page, 'Cancel').click()
  await button(page, 'Discard').click()
  await expect(stage(page).getByText('Nothing yet.')).toBeVisible()
  await page.goBack()
  await expectPage(page, '/atlas', 'All countries')
})

test('Back, a link and a reload also ask while the note is unsaved', async ({ page }) => {
  await draftNoteOnFrance(page, 'Cheese')
  await page.evaluate(() => history.back())
  await button(page, 'Keep editing').click()
  await page.getByRole('link', { name: 'Counter' }).click()
  await button(page, 'Keep editing').click()

  const asked = page.waitForEvent('dialog')
  await page.evaluate(() => void setTimeout(() => location.reload()))
  expect((await asked).type()).toBe('beforeunload')
  await (await asked).dismiss()
  await expect(page).toHaveURL('/atlas/FR')
  await expect(note(page)).toHaveValue('Cheese')
})
