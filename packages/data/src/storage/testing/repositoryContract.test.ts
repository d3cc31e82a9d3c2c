import { expect, test } from 'vitest'
import { memoryRepository, repositoryContract } from 'statefold/data'

async function failuresOf(spoil, skip = ['sharing']) {
  const failures = []
  const open = (_, options) => {
    const sound = memoryRepository(options)
    return { ...sound, ...spoil(sound) }
  }
  for (const { name, run } of repositoryContract(open, { skip })) {
    await run().catch((error) => failures.push(`${name}: ${error.message}`))
  }
  return failures.join('\n')
}

const throughJson = (sound) => ({ save: async (item) => sound.save(JSON.parse(JSON.stringify(item))) })

test.each([
  [
    'lists by id',
    (sound) => ({ list: async () => (await sound.list()).sort((a, b) => a.id.localeCompare(b.id)) }),
    'list keeps the order of insertion: The order should be ["z","10","a","2","1"], but is ["1","10","2","a","z"].',
  ],
  [
    'gives null for a missing id',
    (sound) => ({ get: async (id) => (await sound.get(id)) ?? null }),
    'a missing id gives undefined',
  ],
  [
    'moves an updated item',
    (sound) => ({ save: (item) => Promise.all([sound.delete(String(item.id)), sound.save(item)]) }),
    'keeps its place',
  ],
  [
    'saves late',
    (sound) => ({ save: (item) => sound.count().then(() => sound.save(item)) }),
    'in the order made',
  ],
  ['turns dates into text', throughJson, 'Date, Map and Set come back'],
  ['drops functions', throughJson, 'is refused by name, and the stored item stays: save() should reject'],
  ['ignores the schema', () => memoryRepository(), 'a schema refuses an invalid item'],
])('a back end that %s fails', async (_, spoil, failure) => {
  expect(await failuresOf(spoil)).toContain(failure)
})

test('a back end whose instances share nothing fails', async () => {
  expect(await failuresOf(() => ({}), [])).toContain('two instances that write at once lose nothing')
})

test('a back end that holds only JSON can skip the other values', async () => {
  expect(await failuresOf(throughJson, ['sharing', 'values'])).toBe('')
})
