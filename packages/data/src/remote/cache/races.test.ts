import fc from 'fast-check'
import { createCache, memoryRepository } from 'statefold/data'
import { virtualClock } from 'statefold/testing'
import { expect, test } from 'vitest'

const KEYS = ['a', 'b', 'c']
const ACTIONS = [
  'get',
  'get',
  'refresh',
  'watch',
  'watch',
  'leave',
  'leave',
  'leave',
  'invalidate',
  'clear',
  'wait',
]
const ANSWERS = ['answer', 'answer', 'answer', 'answer', 'fail']

const steps = fc.array(
  fc.record({
    action: fc.constantFrom(...ACTIONS, ...ANSWERS),
    // Races are between calls on one key, so most calls share one.
    key: fc.constantFrom('a', 'a', 'a', ...KEYS),
    pick: fc.nat(),
    settles: fc.boolean(),
  }),
  { maxLength: 60, size: 'max' },
)

/**
 * A cache whose loads and repository calls wait in one pool, to be answered in any order. A loaded value
 * carries its key's generation, which each invalidation and clear raises, so a value that is too old shows.
 */
function createWorld(hasRepository) {
  const clock = virtualClock()
  const generations = Object.fromEntries(KEYS.map((key) => [key, 0]))
  const pool = []
  const leavers = []
  const faults = []
  const waiting = new Set()
  const failure = new Error('The load failed.')

  const stored = memoryRepository()
  const slow = (method) => (argument) =>
    new Promise((resolve) => pool.push(() => resolve(stored[method](argument))))
  const methods = ['get', 'list', 'save', 'delete', 'clear', 'count']
  const repository = hasRepository ? Object.fromEntries(methods.map((name) => [name, slow(name)])) : undefined

  const load = (key, { signal }) =>
    new Promise((resolve, reject) => {
      const value = { key, generation: generations[key] }
      pool.push((fails) =>
        signal.aborted ? reject(signal.reason) : fails ? reject(failure) : resolve(value),
      )
    })
  const cache = createCache(load, {
    ttl: 100,
    maxSize: 2,
    clock,
    repository,
    onError: (error) => faults.push(error),
  })

  const check = (what, value, key, generation) => {
    if (value.key !== key || value.generation < generation) faults.push({ what, value, key, generation })
  }

  const call = (method, key) => {
    const controller = new AbortController()
    const generation = generations[key]
    waiting.add(controller)
    leavers.push(() => controller.abort('left'))
    cache[method](key, controller)
      .then(
        (value) => check(method, value, key, generation),
        (error) => error === failure || (error === 'left' && controller.signal.aborted) || faults.push(error),
      )
      .finally(() => waiting.delete(controller))
  }

  const watchers = new Set()
  const watch = (key) => {
    const watcher = { key }
    waiting.add(watcher)
    watchers.add(watcher)
    const hear = (judge) => (heard) => {
      if (!watchers.has(watcher)) faults.push('A watcher heard something after its end.')
      waiting.delete(watcher)
      judge(heard)
    }
    const stop = cache.watch(key, {
      push: hear((value) => check('watch', value, key, generations[key])),
      pushError: hear((error) => error === failure || faults.push(error)),
      fail: hear(() => watchers.delete(watcher)),
    })
    leavers.push(() => {
      stop()
      watchers.delete(watcher)
      waiting.delete(watcher)
    })
  }

  const take = (list, pick) => list.splice(pick % (list.length || 1), 1)[0]
  const actions = {
    get: ({ key }) => call('get', key),
    refresh: ({ key }) => call('refresh', key),
    watch: ({ key }) => watch(key),
    leave: ({ pick }) => take(leavers, pick)?.(),
    answer: ({ pick }) => take(pool, pick)?.(false),
    fail: ({ pick }) => take(pool, pick)?.(true),
    wait: () => clock.advance(60),
    invalidate({ key }) {
      generations[key]++
      for (const watcher of watchers) if (watcher.key === key) waiting.add(watcher)
      void cache.invalidate(key)
    },
    clear() {
      for (const key of KEYS) generations[key]++
      void cache.clear()
    },
  }

  return async (script) => {
    for (const step of script) {
      const acted = actions[step.action](step)
      if (step.settles || step.action === 'wait') await Promise.all([acted, clock.advance(0)])
    }
    do {
      pool.pop()?.(false)
      await clock.advance(0)
    } while (pool.length > 0)
    const entries = await stored.list()
    for (const { value } of entries) check('stored', value, value.key, generations[value.key])
    return { faults, stillWaiting: waiting.size, isBounded: entries.length <= 2 }
  }
}

test.each([
  ['in memory', false],
  ['with a slow repository', true],
])(
  '%s, no order of events serves or stores a forgotten value, or strands a caller',
  async (_, hasRepository) => {
    const property = fc.asyncProperty(steps, async (script) => {
      expect(await createWorld(hasRepository)(script)).toEqual({
        faults: [],
        stillWaiting: 0,
        isBounded: true,
      })
    })
    await fc.assert(property, { seed: 6, numRuns: 600 })
  },
)
