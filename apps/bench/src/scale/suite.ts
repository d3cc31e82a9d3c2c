import type { Bench } from '../harness/bench.js'
import { median } from '../harness/measure.js'
import { formatCount, formatRatio, formatTime, labelsOf, type Table } from '../harness/report.js'
import type { workloads } from './workloads.js'

const cases = {
  'an event with n unchanged activities': { workload: 'activities', size: 1_000 },
  'start n commands, then take their replies': { workload: 'commands', size: 10_000 },
  'the same, each under its own key': { workload: 'keyedCommands', size: 10_000 },
  'the same, in one queue': { workload: 'queuedCommands', size: 10_000 },
  'an event with n subscribers': { workload: 'notifications', size: 10_000 },
  'subscribe n times, notify, and unsubscribe': { workload: 'subscriptions', size: 10_000 },
  'an event in one of n children': { workload: 'children', size: 1_000 },
} satisfies Record<string, { workload: keyof typeof workloads; size: number }>

export default async function scale(bench: Bench): Promise<Table[]> {
  const timeAt = (workload: string, size: number): Promise<number> =>
    bench.inProcess(new URL('worker.ts', import.meta.url), { workload, size, quick: bench.quick })
  const results = await bench.inRounds(
    labelsOf(cases),
    async (label) => {
      const { workload, size } = cases[label]
      return { small: await timeAt(workload, size), large: await timeAt(workload, 10 * size) }
    },
    'Statefold',
  )

  return [
    {
      title: 'At ten times the size',
      description:
        'Linear growth is 10 ×, and quadratic 100 ×. Each child has an activity and a subscriber, and the run ' +
        "fails if an event reaches another row's `update`, `activities` or subscriber.",
      columns: ['work', 'n', 'at n', 'at 10 n', 'growth'],
      rows: Array.from(results, ([label, rounds]) => {
        const small = median(rounds.map((round) => round.small))
        const large = median(rounds.map((round) => round.large))
        return [
          label,
          formatCount(cases[label].size),
          formatTime(small),
          formatTime(large),
          formatRatio(large, small),
        ]
      }),
    },
  ]
}
