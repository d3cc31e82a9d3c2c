import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { production } from '../harness/bundle.js'

/** What a screen with an async task needs. The size budget is for this. */
export const ESSENTIALS: string = `
  export { defineModel, transitions, ignore, next, task, dependency } from 'statefold'
  export { useViewModel, useSelector } from 'statefold/react'`

export interface Weight {
  readonly minified: number
  readonly gzipped: number
  /** The minified bytes of each file that has any in the bundle. */
  readonly byFile: ReadonlyMap<string, number>
}

/** Bundles a module's source for a browser, leaving React out. */
export async function weigh(source: string, packageFolder?: string): Promise<Weight> {
  const { outputFiles, metafile } = await build({
    ...production(packageFolder),
    stdin: { contents: source, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    external: ['react', 'react-dom'],
    minify: true,
    legalComments: 'none',
    metafile: true,
    write: false,
  })
  const { contents } = outputFiles[0]!
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
  return {
    minified: contents.length,
    gzipped: gzipSync(contents, { level: 9 }).length,
    byFile: new Map(
      inputs.flatMap(([file, { bytesInOutput }]) => (bytesInOutput ? [[file, bytesInOutput]] : [])),
    ),
  }
}
