import { explore, harness, verify } from 'statefold/testing'
import { describe, expect, test } from 'vitest'
import { plantedBugs } from '../../test/plantedBugs.js'
import { runSource } from '../../test/runSource.js'

describe.each(plantedBugs)('$title', ({ broken, fixed, options }) => {
  const [rule] = Object.keys({ ...options.always, ...options.atRest })

  test('is found', () => {
    expect(explore(broken, options)).toMatchObject({ ok: false, complete: false, failure: { rule } })
  })

  test('is reproduced by its generated test', async () => {
    const { failure } = explore(broken, options)
    await expect(runSource(failure.test, broken)).rejects.toThrow(/^The rule .* is broken by the state/)
  })

  test('plays step by step on a harness', () => {
    const screen = harness(broken)
    for (const step of explore(broken, options).failure.steps) {
      screen.play(step)
      expect([screen.state, screen.running]).toEqual([step.state, step.running])
    }
  })

  test('is gone from the fixed model, in a complete search', () => {
    expect(verify(fixed, options)).toMatchObject({ ok: true, complete: true, failure: undefined })
  })
})
