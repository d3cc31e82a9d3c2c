import { counters } from '../counters/index.js'
import type { Bench } from '../harness/bench.js'
import { comparison, formatBytes, labelsOf, type Table } from '../harness/report.js'

export default async function memory(bench: Bench): Promise<Table[]> {
  const results = await bench.inRounds(labelsOf(counters), (label) =>
    bench.inProcess<number>(new URL('worker.ts', import.meta.url), label),
  )
  return [
    {
      title: 'Memory of an idle instance',
      description:
        'Live heap for a counter that has handled one event, with one subscriber and the means to unsubscribe it.',
      ...comparison(results, 'Zustand', formatBytes),
    },
  ]
}
