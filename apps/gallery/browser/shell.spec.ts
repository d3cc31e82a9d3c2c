import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { expect, expectAccessible, stage, test } from './support/fixtures.js'

const folder = new URL('../src/screens/', import.meta.url)
const screens = readdirSync(folder).filter((name) =>
  ['ts', 'tsx'].some((extension) => existsSync(new URL(`${name}/screen.${extension}`, folder))),
)

const LOOKS = {
  light: { colorScheme: 'light' },
  dark: { colorScheme: 'dark' },
  phone: { viewport: { width: 360, height: 740 } },
} as const

const source = (page) => page.getByRole('region', { name: 'Source' })
const links = (page) => page.getByRole('navigation', { name: 'Screens' }).getByRole('link')
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor)

for (const [look, options] of Object.entries(LOOKS)) {
  test.describe(look, () => {
    test.use(options)
    for (const name of screens) {
      test(`/${name} is accessible and fits its width`, async ({ page }) => {
        await page.goto(`/${name}`)
        await expect(source(page)).toContainText('import')
        await expect(page.getByRole('region', { name: 'Inspector' })).toBeVisible()
        await expect(stage(page).locator('button, input').first()).toBeVisible()
        await expect(stage(page).getByRole('alert').filter({ hasText: /./ })).toHaveCount(0)

        await expectAccessible(page)
        for (const box of [page.locator('html'), stage(page)]) {
          expect(await box.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0)
        }
      })
    }
  })
}

test('the navigation reaches every screen without loading the page again', async ({ page }) => {
  await page.goto('/')
  let loads = 0
  page.on('load', () => loads++)
  await expect(links(page)).toHaveCount(screens.length)
  for (const link of await links(page).all()) {
    await link.click()
    await expect(link).toHaveAttribute('aria-current', 'page')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(await link.innerText())
    await expect(page).toHaveTitle(`${await link.innerText()} · Statefold`)
  }
  expect(loads).toBe(0)
})

test('the keyboard can skip to the screen and work it', async ({ page }) => {
  await page.goto('/counter')
  await expect(stage(page)).toBeVisible()
  for (const key of ['Tab', 'Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await expect(stage(page).getByLabel('Value')).toHaveText('1')
  await expect(stage(page).getByRole('button', { name: 'Increment' })).toBeFocused()
})

test('an unknown address says so', async ({ page }) => {
  await page.goto('/nowhere')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('No such screen')
  await expectAccessible(page)
})

test('the source is the text of the file, the model first', async ({ page }) => {
  const text = (file) => readFileSync(new URL(`counter/${file}`, folder), 'utf8')
  await page.goto('/counter')
  await expect(source(page).locator('pre')).toHaveText(text('model.ts'), { useInnerText: true })
  await source(page).getByLabel('File').selectOption({ label: 'Counter.tsx' })
  await expect(source(page).locator('pre')).toHaveText(text('Counter.tsx'), { useInnerText: true })
})

test('the chosen theme wins over the system, and survives a reload', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.goto('/')
  await expect(stage(page)).toBeVisible()
  const dark = await background(page)
  await page.emulateMedia({ colorScheme: 'light' })
  await expect.poll(() => background(page)).not.toBe(dark)

  await page.getByLabel('Theme').selectOption('dark')
  await page.reload()
  await expect.poll(() => background(page)).toBe(dark)
})

test('the sliders reach the API, and survive a reload', async ({ page }) => {
  await page.goto('/counter')
  await page.getByLabel('API latency').fill('100')
  await page.getByLabel('Failure rate').fill('100')
  await page.reload()
  await expect(page.getByLabel('API latency')).toHaveValue('100')
  await stage(page).getByRole('button', { name: 'Increment' }).click()
  await expect(stage(page).getByRole('alert')).toContainText('simulated')
})
