import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { repository, run } from '../run.js'
import { createApp } from './apps.js'

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the repository, so that nothing resolves to the workspace's libraries. */
    outside: string
    tarball: string
    /** An app that has installed the tarball and nothing else. */
    bareApp: string
  }
}

export default async function pack(project: TestProject): Promise<() => void> {
  const outside = realpathSync(mkdtempSync(join(tmpdir(), 'statefold-release-')))
  const remove = (): void => rmSync(outside, { recursive: true, force: true })
  try {
    await run(repository, 'npm', 'pack', '--pack-destination', outside)
    const tarball = join(outside, readdirSync(outside)[0]!)
    project.provide('outside', outside)
    project.provide('tarball', tarball)
    project.provide('bareApp', await createApp(outside, { statefold: `file:${tarball}` }))
    return remove
  } catch (error) {
    remove()
    throw error
  }
}
