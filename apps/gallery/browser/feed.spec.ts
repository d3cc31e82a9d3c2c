import type { Page } from '@playwright/test'
import { expect, expectAccessible, hold, setNetwork, stage, test } from './support/fixtures.js'

const isPage = (url: URL) => url.pathname === '/api/feed'
const posts = (page: Page) => stage(page).getByRole('listitem')
const press = (page: Page, name: string) => stage(page).getByRole('button', { name, exact: true }).click()

// A headless browser has no tab to hide, so the page is told what a real one would tell it.
function setVisibility(page: Page, value: DocumentVisibilityState) {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'visibilityState', { value, configurable: true })
    document.dispatchEvent(new Event('visibilitychange'))
  }, value)
}

test.beforeEach(async ({ page }) => {
  await page.goto('/feed')
  await expect(posts(page)).toHaveCount(8)
})

test('loads the next page once, however often it is asked', async ({ page }) => {
  const asked: string[] = []
  page.on('request', (request) => isPage(new URL(request.url())) && asked.push(request.url()))
  const request = await hold(page, isPage)
  await stage(page).getByRole('button', { name: 'Load more' }).click({ clickCount: 3 })
  await request.release()
  await expect(posts(page)).toHaveCount(16)
  expect(asked).toHaveLength(1)
  await expectAccessible(page)
})

test('a new topic aborts the page on its way, and starts over', async ({ page }) => {
  const request = await hold(page, isPage)
  await press(page, 'Load more')
  await request.arrived()
  await press(page, 'builds')
  await request.expectAborted()
  await expect(posts(page)).toHaveText(Array(8).fill(/builds$/))
})

test('the poll finds new posts, and they show when asked for', async ({ page }) => {
  const top = await posts(page).first().textContent()
  await press(page, 'Simulate activity')
  await press(page, 'Show 3 new posts')
  await expect(posts(page).nth(3)).toHaveText(top!)
})

test('after a reload, the saved page shows first and the fresh one follows', async ({ page }) => {
  const top = await posts(page).first().textContent()
  await page.request.post('/api/feed/activity')
  const request = await hold(page, isPage)
  await page.reload()
  await expect(posts(page).first()).toHaveText(top!)
  await request.release()
  await expect(posts(page).nth(3)).toHaveText(top!)
})

test('with the API down, the saved page still shows, and both loading and polling recover', async ({
  page,
}) => {
  await setNetwork(page, { failureRate: 100 })
  await page.reload()
  await expect(stage(page).getByRole('alert')).toContainText('unavailable')
  await expect(stage(page).getByText('Reconnecting')).toBeVisible()
  await expect(posts(page)).toHaveCount(8)
  await expectAccessible(page)

  await setNetwork(page, { failureRate: 0 })
  await press(page, 'Try again')
  await expect(stage(page).getByRole('alert')).toBeHidden()
  await expect(stage(page).getByText('Live', { exact: true })).toBeVisible()
})

test('polling sleeps while the page is hidden, and asks on return', async ({ page }) => {
  await page.clock.install()
  const firstPoll = page.waitForEvent('requestfinished', (request) => request.url().includes('/newer'))
  await page.reload()
  await firstPoll
  await setVisibility(page, 'hidden')
  await page.request.post('/api/feed/activity')
  let polls = 0
  page.on('request', (request) => request.url().includes('/newer') && polls++)

  await page.clock.runFor(60_000)
  expect(polls).toBe(0)
  await setVisibility(page, 'visible')
  await expect(stage(page).getByRole('button', { name: 'Show 3 new posts' })).toBeVisible()
})
