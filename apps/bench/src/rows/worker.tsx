import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { check, timePerOperation } from '../harness/measure.js'
import { lists } from './lists/index.js'

interface Input {
  readonly label: keyof typeof lists
  readonly rows: number
  readonly quick: boolean
}

export interface RowChange {
  readonly time: number
  readonly renders: number
}

// A prime, so that the changes are spread over the whole list.
const STRIDE = 7919

export default async function timeRowChange({ label, rows, quick }: Input): Promise<RowChange> {
  const expected = Array.from({ length: rows }, () => 0)
  let renders = 0
  const list = (await lists[label]())(expected.slice(), (count) => {
    renders++
    return <li>{count}</li>
  })
  const container = document.body.appendChild(document.createElement('ul'))
  flushSync(() => createRoot(container).render(list.element))

  let changes = 0
  renders = 0
  const time = await timePerOperation((count) => {
    for (const last = changes + count; changes < last; changes++) {
      const index = (changes * STRIDE) % rows
      expected[index]!++
      flushSync(() => list.increment(index))
    }
  }, quick)

  check('Rows on the page', container.children.length, rows)
  for (const [index, row] of [...container.children].entries()) {
    check(`Row ${index}`, row.textContent, String(expected[index]))
  }
  return { time, renders: renders / changes }
}
