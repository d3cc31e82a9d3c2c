import type { Bench } from '../harness/bench.js'
import { median } from '../harness/measure.js'
import { formatCount, formatTime, labelsOf, versionOf, type Table } from '../harness/report.js'
import type { Hunt, Hunter } from './bugsWorker.js'
import type { spaces } from './spaces.js'
import type { Cost } from './statesWorker.js'

const searches = {
  'three counters': 'counters',
  'three counters, each behind a task': 'tasks',
  'the same, as three children': 'children',
} satisfies Record<string, keyof typeof spaces>

export default async function explorer(bench: Bench): Promise<Table[]> {
  return [await largeSearches(bench), await plantedBugs(bench)]
}

async function largeSearches(bench: Bench): Promise<Table> {
  const rows: string[][] = []
  for (const label of labelsOf(searches).filter((each) => bench.includes(`Statefold ${each}`))) {
    for (const states of bench.quick ? [10_000] : [10_000, 100_000, 200_000]) {
      const worker = new URL('statesWorker.ts', import.meta.url)
      const { time, peakBytes } = await bench.inProcess<Cost>(worker, { space: searches[label], states })
      const memory = `${formatCount(peakBytes / 1e6)} MB`
      rows.push([label, formatCount(states), formatTime(time), formatTime(time / states), memory])
    }
  }
  return {
    title: 'Large searches',
    description:
      'One complete search in a new process, with one rule. A state has three user events, and two outcomes ' +
      "for each task in flight. Memory is the whole process's peak. Growth is linear while the time for a state holds.",
    columns: ['model', 'states', 'time', 'for a state', 'peak memory'],
    rows,
  }
}

async function plantedBugs(bench: Bench): Promise<Table> {
  const seeds = bench.quick ? 5 : 20
  const results = await bench.inRounds<Hunter, Hunt[]>(['Statefold', 'fast-check'], (hunter) =>
    bench.inProcess(new URL('bugsWorker.ts', import.meta.url), { hunter, seeds }),
  )
  const [someHunts = []] = [...results.values()].flat()
  const cells = (rounds: readonly Hunt[][], bug: number): string[] => {
    const { found } = rounds[0]![bug]!
    const time = (field: 'toFind' | 'toPass'): string =>
      formatTime(median(rounds.map((hunts) => hunts[bug]![field])))
    return [`${found} of ${seeds}`, found > 0 ? time('toFind') : '–', time('toPass')]
  }

  return {
    title: 'Planted bugs',
    description:
      `The same models, rules and outcomes, with up to four user events. fast-check ${versionOf('fast-check')} ` +
      "drives a live view model, and its scheduler orders the user's events, the replies and the timers. It has " +
      `its default 100 runs for each of ${seeds} seeds, and is not timed while it shrinks. The explorer's time includes ` +
      'a shortest trace and its test. On the fixed model the explorer tries every order, and fast-check 100.',
    columns: [
      'bug',
      ...[...results.keys()].flatMap((hunter) => [`${hunter} finds it`, 'in', 'passes the fix in']),
    ],
    rows: someHunts.map(({ title }, bug) => [
      title,
      ...[...results.values()].flatMap((rounds) => cells(rounds, bug)),
    ]),
  }
}
