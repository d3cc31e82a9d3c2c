import { expect, test } from 'vitest'
import { createBench } from './bench.js'
import { check, median, timePerOperation } from './measure.js'
import { comparison, formatBytes, formatTime, toMarkdown } from './report.js'

test('the median is the middle value, or halfway between the middle two', () => {
  expect([median([10, 9, 100]), median([4, 1, 2, 3])]).toEqual([10, 2.5])
})

test('a wrong result ends the measurement', async () => {
  await expect(timePerOperation(() => check('The sum', 1, 2), true)).rejects.toThrow(
    'The sum: expected 2, got 1.',
  )
})

test('a time takes the unit that leaves it three digits', () => {
  expect([8.123, 999.7, 25_400, 3e6, 1.5e9].map(formatTime)).toEqual([
    '8.12 ns',
    '1 µs',
    '25.4 µs',
    '3 ms',
    '1.5 s',
  ])
})

test("a comparison sets each median against the baseline's", () => {
  const results = new Map([
    ['a|b', [100, 300, 200]],
    ['base', [4000]],
  ])
  expect(
    toMarkdown({ title: 'Title', description: 'Work.', ...comparison(results, 'base', formatBytes) }),
  ).toBe(
    [
      '### Title\n\nWork.\n',
      '| library | median | range | against base |',
      '| --- | ---: | ---: | ---: |',
      '| a\\|b | 200 B | 100 B to 300 B | 0.05 × |',
      '| base | 4,000 B | 4,000 B to 4,000 B | 1.00 × |',
    ].join('\n'),
  )
})

test('the chosen libraries take turns', async () => {
  const bench = createBench({ quick: false, profile: false, library: ['statefold', 'ZUSTAND'] })
  let turn = 0
  const results = await bench.inRounds(['Statefold, plain', 'Redux', 'Zustand'], async () => turn++)
  expect(Object.fromEntries(results)).toEqual({
    'Statefold, plain': [0, 2, 4, 6, 8],
    Zustand: [1, 3, 5, 7, 9],
  })
})
