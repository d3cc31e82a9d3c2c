import { after, cancel, emit, task } from 'statefold'
import { expect, test } from 'vitest'
import { fail, manualTask, puppet } from '../../test/support.js'

function observed() {
  const [observations, sources] = [[], new Set()]
  const observe = [(observation, source) => sources.add(source) && observations.push(observation)]
  return { observations, sources, ...puppet({ observe }) }
}

test('observers hear the whole life of a view model', () => {
  const { observations, sources, viewModel } = observed()
  const work = manualTask()
  const [effect, first] = [work(1).reply('done'), viewModel.state]
  const go = { type: 'go', effects: [effect, emit('hello')] }
  viewModel.send(go)
  const second = viewModel.state
  work.calls[0].resolve(2)
  viewModel.dispose()

  const done = { type: 'done', result: { ok: true, value: 2 } }
  expect(observations).toEqual([
    { type: 'started', name: 'puppet', state: first },
    { type: 'event', event: go, previous: first, state: second, effects: go.effects, effectId: undefined },
    { type: 'effectStarted', id: 1, effect, role: 'command', path: [], cause: go },
    { type: 'output', output: 'hello' },
    { type: 'effectEnded', id: 1, effect, outcome: 'finished' },
    { type: 'event', event: done, previous: second, state: viewModel.state, effects: [], effectId: 1 },
    { type: 'disposed' },
  ])
  expect([...sources]).toEqual([viewModel])
})

test('each effect that starts ends once, and one that never starts is not heard of', () => {
  const { observations, run, list, clock, viewModel } = observed()
  run(task('broken', fail('lost'))().with({ retry: 2, throttle: 1 }), after(1, { type: 'due' }))
  run(manualTask('unstarted')().with({ debounce: 5 }), cancel('unstarted'))
  clock.advance(1)
  list(manualTask('load')())
  viewModel.pause()
  viewModel.resume()
  viewModel.dispose()
  expect(
    observations.flatMap(({ effect, role, outcome }) =>
      effect ? [`${effect.name} ${role ?? outcome}`] : [],
    ),
  ).toEqual([
    'broken command',
    'after command',
    'broken failed',
    'after finished',
    'load activity',
    'load cancelled',
    'load activity',
    'load cancelled',
  ])
})

test('observers hear of errors, with the event that started the effect', () => {
  const { observations, viewModel } = observed()
  const work = manualTask()
  const go = { type: 'go', effects: [work()] }
  viewModel.send(go)
  viewModel.send({ type: 'other' })
  work.calls[0].reject(new Error('lost'))
  expect(observations.at(-1)).toEqual({
    type: 'error',
    error: new Error('lost'),
    source: 'effect',
    event: go,
  })
})

test('a replaced throttled command and a delisted activity end as cancelled, and disposal is told once', () => {
  const heard = []
  const { viewModel, run, list, clock } = puppet({
    observe: [({ type, outcome }) => (outcome || type === 'disposed') && heard.push(outcome ?? type)],
  })
  const work = manualTask()
  run(work(1).with({ throttle: 5 }), work(2).with({ throttle: 5 }))
  clock.advance(5)
  work.calls[1].resolve()
  list(work(3))
  list()
  viewModel.dispose()
  viewModel.dispose()
  expect(heard).toEqual(['cancelled', 'finished', 'cancelled', 'disposed'])
})
