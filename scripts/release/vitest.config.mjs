import { defineConfig } from 'vitest/config'

// No aliases here: the gate sees only what a user would install.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.check.ts'],
    globalSetup: 'pack.ts',
    // Limits for hangs only. Installs are slow on a cold cache.
    testTimeout: 900_000,
    hookTimeout: 900_000,
    reporters: 'verbose',
    // A missing list of exports is a failure too, unless it is being updated.
    update: process.argv.includes('--update') ? 'all' : 'none',
  },
  cacheDir: '../node_modules/.vite',
})
