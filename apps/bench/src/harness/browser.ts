import { fileURLToPath } from 'node:url'
import { chromium, type Page } from '@playwright/test'
import { build } from 'esbuild'
import { findChromium } from '../../../gallery/browser/support/chromium.js'
import { production, repository } from './bundle.js'

export interface BrowserResult<Result> {
  readonly result: Result
  readonly version: string
}

/** Calls the default export of `worker`, bundled for production, in a new Chromium. Nothing is served. */
export async function inBrowser<Result>(worker: URL, input?: unknown): Promise<BrowserResult<Result>> {
  const browser = await chromium.launch({
    executablePath: findChromium(process.env),
    args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'],
  })
  try {
    return {
      result: await inPage<Result>(await browser.newPage(), worker, input),
      version: browser.version(),
    }
  } finally {
    await browser.close()
  }
}

/** Calls the default export of `worker`, bundled for production, in a page. An error in its console fails it. */
export async function inPage<Result>(page: Page, worker: URL, input: unknown): Promise<Result> {
  const { outputFiles } = await build({
    ...production(),
    stdin: {
      contents: `export { default } from ${JSON.stringify(fileURLToPath(worker))}`,
      resolveDir: repository,
    },
    format: 'iife',
    globalName: 'worker',
    write: false,
  })
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  page.on('console', (message) => message.type() === 'error' && errors.push(new Error(message.text())))
  await page.addScriptTag({ content: outputFiles[0]!.text })
  const result = await page.evaluate<Result>(`worker.default(${JSON.stringify(input)})`)
  if (errors.length > 0) throw errors[0]
  return result
}
