import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'

const root = fileURLToPath(new URL('../../../', import.meta.url))

function compile(project) {
  const compiler = join(root, 'node_modules/typescript/bin/tsc')
  return spawnSync(process.execPath, [compiler, '-p', project, '--pretty', 'false'], { encoding: 'utf8' })
}

test("every package's type tests compile", () => {
  expect(compile(join(root, 'packages/tsconfig.types.json'))).toMatchObject({ stdout: '', status: 0 })
})

const source = (table) => `
import { after, emit, ignore, next, task, transitions, type Result } from 'statefold'
type State = { type: 'idle' } | { type: 'failed'; reason: string }
type Event = { type: 'cleared' } | { type: 'counted'; result: Result<number> }
const count = task('count', () => 1)
const spell = task('spell', () => 'one')
const rest = { otherwise: ignore }
transitions<State, Event>({ ${table} })
`
const inIdle = (cell) => `idle: { cleared: ${cell}, counted: ignore }, failed: rest`

const mistakes = [
  ['a missing state', 'idle: rest', /Property 'failed' is missing/],
  ['a missing cell', 'idle: { cleared: ignore }, failed: rest', /Property 'counted' is missing/],
  ['an unknown state', 'idle: rest, failed: rest, bussy: rest', /'bussy' does not exist/],
  [
    'an unknown event',
    'idle: { claered: ignore, otherwise: ignore }, failed: rest',
    /'claered' does not exist/,
  ],
  [
    'a field of another state',
    inIdle('(state) => ({ type: "failed", reason: state.reason })'),
    /Property 'reason' does not exist/,
  ],
  ['a state that lacks a field', inIdle('() => ({ type: "failed" })'), /Property 'reason' is missing/],
  ['a move to an unknown state', inIdle('() => next({ type: "bussy" })'), /"bussy"/],
  [
    'a reply whose payload does not fit',
    inIdle('(state) => next(state, spell().reply("counted"))'),
    /'string' is not assignable to type 'number'/,
  ],
  [
    'a reply to an event with no result',
    inIdle('(state) => next(state, count().reply("cleared"))'),
    /'"cleared"' is not assignable to type '"counted"'/,
  ],
  [
    'a reply to an unknown event',
    inIdle('(state) => next(state, count().reply({ type: "cuonted" }))'),
    /'"cuonted"' is not assignable/,
  ],
  [
    'a timer for an unknown event',
    inIdle('(state) => next(state, after(1, { type: "tock" }))'),
    /"tock".* is not assignable to type 'Event'/,
  ],
  [
    'an output that the model lacks',
    inIdle('(state) => next(state, emit("closed"))'),
    /'"closed"' is not assignable/,
  ],
]

let folder, errors
beforeAll(() => {
  mkdirSync(join(root, '.tmp'), { recursive: true })
  folder = mkdtempSync(join(root, '.tmp/types-'))
  writeFileSync(
    join(folder, 'tsconfig.json'),
    '{ "extends": "../../tsconfig.base.json", "compilerOptions": { "noEmit": true } }',
  )
  writeFileSync(join(folder, 'right.ts'), source(inIdle('(state) => next(state, count().reply("counted"))')))
  mistakes.forEach(([, table], index) => writeFileSync(join(folder, `wrong${index}.ts`), source(table)))
  errors = compile(folder).stdout.split(/\n(?=\S)/)
}, 60_000)
afterAll(() => rmSync(folder, { recursive: true }))

const errorsIn = (file) => errors.filter((error) => error.includes(`/${file}.ts(`))

test('a right table compiles', () => {
  expect(errorsIn('right')).toEqual([])
})

test.each(mistakes.map((mistake, index) => [...mistake, index]))(
  '%s is one compile error, which names it',
  (_name, _table, culprit, index) => {
    expect(errorsIn(`wrong${index}`)).toEqual([expect.stringMatching(culprit)])
  },
)
