import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { next, task, ViewModel } from 'statefold'
import { createMonitor, readRecording, toTest } from 'statefold/devtools'
import { expect, test } from 'vitest'
import { echo, record } from '../../test/record.js'
import { run } from '../../test/run.js'
import { fixedSearch, search } from '../../test/search.js'
import { actions, recordWorkshop, workshop } from '../../test/workshop.js'

const fixture = readRecording(
  readFileSync(new URL('../../fixtures/search.v1.recording.json', import.meta.url)),
)

test('writes the test that is pasted in test/pasted.test.ts', () => {
  const pasted = readFileSync(new URL('../../test/pasted.test.ts', import.meta.url), 'utf8')
  // The formatter prefers double quotes to an escape.
  expect(pasted).toContain(toTest(search, fixture).replaceAll(`'Côte d\\'Ivoire'`, `"Côte d'Ivoire"`))
})

test('the test fails once the model behaves otherwise', async () => {
  await expect(run(toTest(search, fixture), { search: fixedSearch })).rejects.toThrow('The state differs')
})

test('the test of any run passes', async () => {
  await fc.assert(
    fc.asyncProperty(actions, fc.boolean(), fc.constantFrom(1000, 1000, 5), async (list, dispose, limit) => {
      const { recording } = await recordWorkshop(list, { dispose, limit })
      await expect(run(toTest(workshop, recording), { workshop })).resolves.toBeUndefined()
    }),
    { seed: 8, numRuns: 200 },
  )
})

test('stops before the first disagreement, and says so', async () => {
  const source = toTest(fixedSearch, fixture)
  expect(source).toContain('// The recording goes on, but the model disagrees with it at step 2.')
  await run(source, { search: fixedSearch })
})

test('is refused when no step agrees', () => {
  expect(() => toTest({ ...search, update: (state) => state }, fixture)).toThrow(
    'There is no step to test. Step 1',
  )
})

test('text stays text, and the input is passed', async () => {
  const text = `'); throw new Error("\${run}") //\n\u2028\\`
  const model = { name: text, initialState: (input) => input, update: (state, event) => state + event }
  await expect(
    run(toTest(model, readRecording(record(model, [text], { input: text }))), { model }),
  ).resolves.toBeUndefined()
})

test('a circular event is refused with a way out', () => {
  const loop = []
  loop.push(loop)
  expect(() => toTest(echo, readRecording(record(echo, [loop])))).toThrow('Use replay() in a test instead.')
})

test('a redacted value that the model reads for itself stays out of the test', async () => {
  const greet = task('greet', (text) => text)
  const account = {
    name: 'account',
    initialState: () => ({ session: { token: 'open-sesame' }, replies: 0 }),
    update: (state, { type }) =>
      type === 'asked'
        ? next(state, greet(state.session.token).reply('greeted'), greet('guest').reply('greeted'))
        : { ...state, replies: state.replies + 1 },
  }
  const monitor = createMonitor({ redact: ['token'] })
  const viewModel = new ViewModel(account, { observe: [monitor] })
  viewModel.send({ type: 'asked' })
  await viewModel.waitFor(({ replies }) => replies === 2)

  const source = toTest(account, readRecording(monitor.record(viewModel)))
  expect(source).not.toContain('sesame')
  expect(source).toContain('toMatchObject({ replies: 2 })')
  await run(source, { account })
})

test('a test that would assert nothing is refused', () => {
  const model = { initialState: [/a/], update: (state) => [...state] }
  expect(() => toTest(model, readRecording(record(model, ['a'])))).toThrow('could assert no part')
})

test('asks for a recording that has been read', () => {
  expect(() => toTest(search, '{}')).toThrow('needs what readRecording() returns, but got "{}".')
})
