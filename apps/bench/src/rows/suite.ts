import type { Bench } from '../harness/bench.js'
import { inBrowser } from '../harness/browser.js'
import { comparison, formatCount, formatTime, labelsOf, type Table } from '../harness/report.js'
import { lists } from './lists/index.js'
import type { RowChange } from './worker.js'

const ROWS = 10_000

export default async function rowChange(bench: Bench): Promise<Table[]> {
  let chromium = ''
  const mostRenders = new Map<string, number>()
  const times = await bench.inRounds(labelsOf(lists), async (label) => {
    const input = { label, rows: ROWS, quick: bench.quick }
    const { result, version } = await inBrowser<RowChange>(new URL('worker.tsx', import.meta.url), input)
    chromium = version
    mostRenders.set(label, Math.max(result.renders, mostRenders.get(label) ?? 0))
    return result.time
  })
  const { columns, rows } = comparison(times, 'Zustand', formatTime)

  return [
    {
      title: `Change one of ${formatCount(ROWS)} rows`,
      description: `From the event to React's commit, without layout and paint, in Chromium ${chromium}.`,
      columns: [...columns, 'rows rendered'],
      rows: rows.map((row) => [...row, String(mostRenders.get(row[0]!))]),
    },
  ]
}
