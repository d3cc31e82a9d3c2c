import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { findChromium } from './chromium.js'

const folder = mkdtempSync(join(tmpdir(), 'chromium-'))
const onPath = join(folder, 'google-chrome')
const named = join(folder, 'my-browser')
for (const file of [onPath, named]) writeFileSync(file, '')
afterAll(() => rmSync(folder, { recursive: true }))

test('CHROMIUM_PATH wins over PATH', () => {
  expect(findChromium({ CHROMIUM_PATH: named, PATH: folder })).toBe(named)
})

test('any folder of PATH will do', () => {
  expect(findChromium({ PATH: [join(folder, 'none'), folder].join(delimiter) })).toBe(onPath)
})

test('with no browser, the error says what to do', () => {
  expect(() => findChromium({ PATH: join(folder, 'none') })).toThrow('Install it, or set CHROMIUM_PATH.')
  expect(() => findChromium({ CHROMIUM_PATH: folder })).toThrow(`"${folder}", which is not a file`)
})
