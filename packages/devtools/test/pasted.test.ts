// oxlint-disable vitest/expect-expect -- the harness asserts
import { harness } from 'statefold/testing'
import { test } from 'vitest'
import { search } from './search.js'

// What toTest writes for fixtures/search.v1.recording.json.
test('search repeats a recorded run', async () => {
  const screen = harness(search)
  screen.send({ type: 'typed', text: 'c' })
  screen.expectState({ type: 'searching', query: 'c' })
  screen.send({ type: 'typed', text: 'cô' })
  screen.expectState({ type: 'searching', query: 'cô' })
  screen.resolve('find', ["Côte d'Ivoire"], { input: 'cô' })
  screen.expectState({ type: 'found', query: 'cô', names: ["Côte d'Ivoire"] })
  screen.resolve('find', ['Chad', 'Curaçao'])
  screen.expectState({ type: 'found', query: 'cô', names: ['Chad', 'Curaçao'] })
  screen.send({ type: 'typed', text: 'x' })
  screen.expectState({ type: 'searching', query: 'x' })
  screen.reject('find', new Error('Offline.'))
  screen.expectState({ type: 'failed', query: 'x', error: new Error('Offline.') })
  await screen.finish()
})
