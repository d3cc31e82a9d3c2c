import { chromium } from '@playwright/test'
import { findChromium } from '../../../gallery/browser/support/chromium.js'
import { inPage, type BrowserResult } from '../harness/browser.js'

/**
 * As `inBrowser`, but with an origin and a profile in `folder`. A blank page has no storage, and a private
 * window keeps IndexedDB in memory.
 */
export async function inProfile<Result>(
  folder: string,
  worker: URL,
  input: unknown,
): Promise<BrowserResult<Result>> {
  const context = await chromium.launchPersistentContext(folder, {
    executablePath: findChromium(process.env),
  })
  try {
    const page = await context.newPage()
    // The request is answered here, so nothing is served.
    await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }))
    await page.goto('http://localhost/')
    return { result: await inPage<Result>(page, worker, input), version: context.browser()!.version() }
  } finally {
    await context.close()
  }
}
