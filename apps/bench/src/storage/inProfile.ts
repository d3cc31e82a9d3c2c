import { fileURLToPath } from 'node:url'
import { chromium } from '@playwright/test'
import { build } from 'esbuild'
import { findChromium } from '../../../gallery/browser/support/chromium.js'
import type { BrowserResult } from '../harness/browser.js'
import { production } from '../harness/bundle.js'

/**
 * As `inBrowser`, but with an origin and a profile in `folder`. A blank page has no storage, and a private
 * window keeps IndexedDB in memory.
 */
export async function inProfile<Result>(
  folder: string,
  worker: URL,
  input: unknown,
): Promise<BrowserResult<Result>> {
  const entryPoints = [fileURLToPath(worker)]
  const bundled = await build({
    ...production(),
    entryPoints,
    format: 'iife',
    globalName: 'worker',
    write: false,
  })
  const context = await chromium.launchPersistentContext(folder, {
    executablePath: findChromium(process.env),
  })
  try {
    const page = await context.newPage()
    // The request is answered here, so nothing is served.
    await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }))
    await page.goto('http://localhost/')
    await page.addScriptTag({ content: bundled.outputFiles[0]!.text })
    const result = await page.evaluate<Result>(`worker.default(${JSON.stringify(input)})`)
    return { result, version: context.browser()!.version() }
  } finally {
    await context.close()
  }
}
