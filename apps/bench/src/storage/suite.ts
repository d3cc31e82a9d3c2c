import { join } from 'node:path'
import type { Bench } from '../harness/bench.js'
import { scratchFolder } from '../harness/bundle.js'
import { formatCount, formatTime, labelsOf, type Table } from '../harness/report.js'
import { inProfile } from './inProfile.js'
import type { Times } from './workload.js'

export default async function storage(bench: Bench): Promise<Table[]> {
  const sizes = bench.quick ? [10_000] : [1000, 10_000]
  const folder = join(scratchFolder, 'storage')
  let chromium = ''

  const inNode = (input: object): Promise<Times[]> =>
    bench.inProcess(new URL('worker.ts', import.meta.url), input)
  const inChromium = async (label: string): Promise<Times[]> => {
    const page = new URL('page.ts', import.meta.url)
    const { result, version } = await inProfile<Times[]>(join(folder, label), page, { label, sizes })
    chromium = ` ${version}`
    return result
  }
  const backEnds = {
    memory: () => inNode({ sizes }),
    // One size further, to show where rewriting the whole file stops being practical.
    file: () => inNode({ folder, sizes: bench.quick ? sizes : [...sizes, 100_000] }),
    'Web Storage': inChromium,
    IndexedDB: inChromium,
  }

  const rows: string[][] = []
  for (const label of labelsOf(backEnds).filter((each) => bench.includes(`Statefold ${each}`))) {
    for (const { size, get, save, list, fill, persist } of await backEnds[label](label)) {
      rows.push([label, formatCount(size), ...[get, save, list, fill, persist].map(formatTime)])
    }
  }

  return [
    {
      title: 'Repositories and persistence',
      description:
        `Items of about 100 bytes, in one round. Web Storage and IndexedDB run in Chromium${chromium}, with a ` +
        'profile on disk. `list` is by a new instance. "Save all" starts every save at once, and is timed once. ' +
        '`persist` is from an event until it is saved, for a model that holds all the items.',
      columns: ['back end', 'items', '`get`', '`save`', '`list`', 'save all', '`persist`'],
      rows,
    },
  ]
}
