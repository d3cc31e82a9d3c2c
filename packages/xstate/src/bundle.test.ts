import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { aliases } from '../../../scripts/aliases.mjs'

const index = fileURLToPath(new URL('index.ts', import.meta.url))

/** The files that have code in the bundle of an app that imports these names. */
async function filesFor(names) {
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? `export { ${names} } from ${JSON.stringify(index)}` : null),
  }
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: aliases },
    plugins: [app],
    build: { write: false, rolldownOptions: { input: 'app', preserveEntrySignatures: 'strict' } },
  })
  return Object.entries(output[0].modules).flatMap(([file, { renderedLength }]) =>
    renderedLength ? file : [],
  )
}

test.for([/packages\/testing\//, /xstate-graph/])('only testPaths brings %s into a bundle', async (part) => {
  const ofPart = (files) => files.filter((file) => part.test(file))
  expect(ofPart(await filesFor('testPaths'))).not.toEqual([])
  expect(ofPart(await filesFor('fromMachine, getDependency, toActorLogic, actorTask, actorStream'))).toEqual(
    [],
  )
})
