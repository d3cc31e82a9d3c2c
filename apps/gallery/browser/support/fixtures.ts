import { AxeBuilder } from '@axe-core/playwright'
import { test as base, expect, type ConsoleMessage, type Page, type Route } from '@playwright/test'
import type { Network } from '../../src/shared/network.js'
import { host } from '../../settings.js'

export { expect }

/** Playwright's `test`, with an API that answers at once. Any error or warning in a console fails it. */
export const test = base.extend({
  context: async ({ context }, run) => {
    const problems: string[] = []
    context.on('weberror', (thrown) => problems.push(thrown.error().stack ?? thrown.error().message))
    context.on('console', (message) => {
      if (isProblem(message)) problems.push(message.text())
    })
    await context.addCookies(cookies({ latency: 0, failureRate: 0 }))
    await run(context)
    expect(problems, 'errors and warnings in the console').toEqual([])
  },
})

function isProblem(message: ConsoleMessage): boolean {
  // Chromium itself logs each failed request, and screens are tested against an API that fails.
  const isApiFailure =
    message.text().startsWith('Failed to load resource') && message.location().url.includes('/api/')
  return ['error', 'warning'].includes(message.type()) && !isApiFailure
}

function cookies(network: Partial<Network>) {
  return Object.entries(network).map(([name, value]) => ({
    name,
    value: `${value}`,
    domain: host,
    path: '/',
  }))
}

/** Changes how the API treats this browser, from the next request on. `failureRate` is a percentage. */
export async function setNetwork(page: Page, network: Partial<Network>): Promise<void> {
  await page.context().addCookies(cookies(network))
}

/** The running screen, without the navigation, source and inspector, whose text would also match. */
export function stage(page: Page) {
  return page.getByRole('region', { name: 'Screen', exact: true })
}

export interface HeldRequest {
  /** Resolves once the page has made the request. */
  arrived(): Promise<void>
  /** Lets it go on to the API. */
  release(): Promise<void>
  /** Passes once the browser has really aborted it. */
  expectAborted(): Promise<void>
}

/** Holds back the next request to `url`, so that a test decides the order of replies. */
export async function hold(page: Page, url: Parameters<Page['route']>[0]): Promise<HeldRequest> {
  let arrive: (route: Route) => void
  const held = new Promise<Route>((resolve) => (arrive = resolve))
  let taken = false
  await page.route(url, (route) => {
    if (taken) return route.fallback()
    taken = true
    return arrive(route)
  })
  return {
    arrived: async () => void (await held),
    release: async () => (await held).continue(),
    expectAborted: async () => {
      const request = (await held).request()
      await expect.poll(() => request.failure()?.errorText).toBe('net::ERR_ABORTED')
    },
  }
}

/** Passes when axe finds no violation anywhere on the page. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze()
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target.join(' ')}: ${node.failureSummary}`),
  )
  expect(found, 'accessibility violations').toEqual([])
}
