import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Bench } from '../harness/bench.js'
import { repository, scratchFolder } from '../harness/bundle.js'
import { check, median } from '../harness/measure.js'
import { formatTime, labelsOf, versionOf, type Table } from '../harness/report.js'
import { floorSource, tableSource } from './table.js'

const SIZE = 50

const compilers = {
  [`TypeScript ${versionOf('typescript-5.4')}`]: 'apps/bench/node_modules/typescript-5.4/bin/tsc',
  [`TypeScript ${versionOf('typescript')}`]: 'node_modules/typescript/bin/tsc',
}

interface Compilation {
  readonly time: number
  readonly errors: string
}

function compile(compiler: string, source: string): Compilation {
  const folder = join(scratchFolder, 'types')
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
    paths: { statefold: [join(repository, 'dist/core/src/index.d.ts')] },
  }
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'model.ts'), source)
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['model.ts'] }))

  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(repository, compiler), '-p', folder])
  return {
    time: (performance.now() - start) * 1e6,
    errors: status === 0 ? '' : `${status}: ${stdout}${stderr}`,
  }
}

function timeToAccept(compiler: string, source: string): number {
  const { time, errors } = compile(compiler, source)
  check('Compile errors', errors, '')
  return time
}

export default async function types(bench: Bench): Promise<Table[]> {
  const results = await bench.inRounds(
    labelsOf(compilers),
    async (label) => {
      const compiler = compilers[label]!
      const sources = [tableSource(SIZE), floorSource(SIZE), tableSource(1)]
      return sources.map((source) => timeToAccept(compiler, source))
    },
    'Statefold',
  )
  for (const label of results.keys()) {
    const { errors } = compile(compilers[label]!, tableSource(SIZE, { lastCell: false }))
    check('A missing cell is named', errors.includes(`'event${SIZE - 1}' is missing`), true)
  }

  return [
    {
      title: `Type-check a table of ${SIZE} states × ${SIZE} events`,
      description:
        'A whole run of `tsc --strict`, start-up included. Every cell reads its state and its event and makes ' +
        'another state, and one in five also returns a command. The floor is the same cells, annotated one by ' +
        'one, with no library.',
      columns: ['compiler', 'Statefold', 'floor', 'a table of one cell'],
      rows: Array.from(results, ([label, rounds]) => [
        label,
        ...rounds[0]!.map((_, column) => formatTime(median(rounds.map((round) => round[column]!)))),
      ]),
    },
  ]
}
