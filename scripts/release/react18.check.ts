import { join } from 'node:path'
import { expect, test } from 'vitest'
import { repository, run } from '../run.js'

test('the tests of the hooks and the inspector pass on React 18', async () => {
  const vitest = join(repository, 'node_modules/vitest/vitest.mjs')
  const output = await run(
    repository,
    'node',
    vitest,
    'run',
    '--config',
    'scripts/release/react18.config.mjs',
  )
  expect(output).toMatch(/Tests +\d+ passed/)
})
