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
