import type { Bench } from '../harness/bench.js'
import { comparison, formatTime, labelsOf, type Table } from '../harness/report.js'
import { loaders } from './loaders/index.js'

export default async function effect(bench: Bench): Promise<Table[]> {
  const results = await bench.inRounds(labelsOf(loaders), (label) =>
    bench.inProcess<number>(new URL('worker.ts', import.meta.url), { label, quick: bench.quick }),
  )
  return [
    {
      title: 'Effect round trip',
      description:
        'An event marks the state as loading and starts an async function, whose reply is stored. A subscriber ' +
        'hears of both changes. Rows "with `signal`" also give that function an `AbortSignal`.',
      ...comparison(results, '@xstate/store', formatTime),
    },
  ]
}
