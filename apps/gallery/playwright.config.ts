import { defineConfig } from '@playwright/test'
import { findChromium } from './browser/support/chromium.js'
import { host, port, scratchFolder } from './settings.js'

const baseURL = `http://${host}:${port}`

export default defineConfig({
  testDir: 'browser',
  testMatch: '*.spec.ts',
  outputDir: `${scratchFolder}/results`,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  // Limits for hangs only: no test depends on how fast the machine is.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(process.env) },
  },
  webServer: {
    command: 'npx vite build --logLevel warn && npx vite preview',
    url: baseURL,
    timeout: 300_000,
  },
})
