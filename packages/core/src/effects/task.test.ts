import { cancel, task } from 'statefold'
import { expect, test, vi } from 'vitest'
import { fail, puppet, settled } from '../../test/support.js'

test('a value and a promise both reply, with the fields of the reply', async () => {
  const { run, log } = puppet()
  run(
    task('later', async (n) => n + 1)(1).reply({ type: 'later', id: 7 }),
    task('now', () => null)().reply('now'),
  )
  await settled()
  expect(log).toEqual([
    { type: 'now', result: { ok: true, value: null } },
    { type: 'later', id: 7, result: { ok: true, value: 2 } },
  ])
})

const circular = Object.create(null)
circular.self = circular

test.each([
  ['text', 'text'],
  [undefined, 'Threw undefined'],
  [null, 'Threw null'],
  [Symbol('odd'), 'Threw Symbol(odd)'],
  [circular, 'Threw an object'],
  [{ message: 'from elsewhere' }, 'from elsewhere'],
])(
  'throwing at once and rejecting later take the same path, to a real Error: %#',
  async (thrown, message) => {
    const { run, log } = puppet()
    const throws = () => {
      throw thrown
    }
    run(task('now', throws)().reply('failed'), task('later', async () => throws())().reply('failed'))
    await settled()
    expect(log.length).toBe(2)
    for (const { result } of log) {
      expect([result.ok, result.error instanceof Error, result.error.message]).toEqual([false, true, message])
      expect(result.error.cause).toBe(thrown)
    }
  },
)

test('an Error arrives as it is', () => {
  const { run, log } = puppet()
  const error = new RangeError('too far')
  run(task('work', () => ({ then: (_, reject) => reject(error) }))().reply('failed'))
  expect(log[0].result.error).toBe(error)
})

test('with no reply, a failure goes to onError and a success goes nowhere', () => {
  const { run, log, errors } = puppet()
  run(task('broken', fail('lost'))(), task('fine', () => 1)())
  expect([log, errors]).toEqual([[], [['effect', 'lost']]])
})

test('a signal is made only when it is read, and is aborted if that is after cancellation', () => {
  const made = vi.spyOn(globalThis, 'AbortController')
  const { run } = puppet()
  let context
  run(task('work', (_, given) => new Promise(() => (context = given)))().with({ key: 'k' }), cancel('k'))
  expect(made).not.toHaveBeenCalled()
  made.mockRestore()
  expect(context.signal.aborted).toBe(true)
  expect(context.signal).toBe(context.signal)
})

test('the signal of a task that finished is never aborted', () => {
  const { run, results, viewModel } = puppet()
  run(task('work', (_, { signal }) => signal)().reply('done'))
  viewModel.dispose()
  expect(results()[0].aborted).toBe(false)
})
