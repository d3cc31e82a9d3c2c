import { readFileSync } from 'node:fs'
import { expect, inject, test } from 'vitest'
import { readApi } from './api.js'

const api = readApi(inject('bareApp'))

test('the exports are those in exports.txt (after a deliberate change: npm run exports:update)', async () => {
  const sections = Array.from(api, ([entry, exports]) => {
    const lines = exports.map(({ name, isValue, isType }) => {
      const kinds = [isValue && 'value', isType && 'type'].filter(Boolean)
      return `  ${name}: ${kinds.join(', ')}\n`
    })
    return `${entry}\n${lines.join('')}`
  })
  await expect(sections.join('\n')).toMatchFileSnapshot('exports.txt')
})

test('every export has a doc comment', () => {
  const undocumented = [...api].flatMap(([entry, exports]) =>
    exports.filter(({ isDocumented }) => !isDocumented).map(({ name }) => `${name} in ${entry}`),
  )
  expect(undocumented).toEqual([])
})

test('docs/api.md names every export under its entry', () => {
  const sections = readFileSync(new URL('../../docs/api.md', import.meta.url), 'utf8').split('\n## ')
  const missing = [...api].flatMap(([entry, exports]) => {
    const section = sections.find((each) => each.startsWith(`\`${entry}\``)) ?? ''
    const named = new Set(section.match(/(?<=`)\w+/g))
    return exports.filter(({ name }) => !named.has(name)).map(({ name }) => `${name} in ${entry}`)
  })
  expect(missing).toEqual([])
})
