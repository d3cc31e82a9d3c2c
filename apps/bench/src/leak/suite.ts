import type { Bench } from '../harness/bench.js'
import { inBrowser } from '../harness/browser.js'
import { formatCount, type Table } from '../harness/report.js'
import type { Heaps } from './worker.js'

const SCREENS = 10_000

const formatKilobytes = (bytes: number): string => `${formatCount(bytes / 1000)} kB`

export default async function leak(bench: Bench): Promise<Table[]> {
  const cycles = bench.quick ? 2 : 5
  const rows: string[][] = []
  let chromium = ''
  for (const label of ['Statefold', 'bare `useEffect`'].filter(bench.includes)) {
    const input = { label, count: SCREENS, cycles }
    const { result, version } = await inBrowser<Heaps>(new URL('worker.tsx', import.meta.url), input)
    const { before, mounted, after, survivors } = result
    chromium = version
    rows.push([
      label,
      ...[before, mounted, after[0]!, after.at(-1)!].map(formatKilobytes),
      formatCount(survivors),
    ])
  }

  return [
    {
      title: `Mount and unmount ${formatCount(SCREENS)} screens`,
      description:
        `Live JavaScript heap in Chromium ${chromium}. Each screen has a request in flight, a subscription and ` +
        'a timer when it is unmounted.',
      columns: [
        'library',
        'before',
        'mounted',
        'unmounted',
        `after ${cycles} cycles`,
        'states not collected',
      ],
      rows,
    },
  ]
}
