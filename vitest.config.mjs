import { defineConfig } from 'vitest/config'
import { aliases } from './scripts/aliases.mjs'

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    // A limit for hangs only: no test depends on how fast the machine is.
    testTimeout: 60_000,
    restoreMocks: true,
    projects: [
      { extends: true, test: { name: 'node', include: ['{packages,apps,scripts}/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'dom',
          include: ['{packages,apps}/**/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: ['scripts/setupDom.mjs'],
          // Testing Library unmounts after each test only when `afterEach` is global.
          globals: true,
        },
      },
    ],
  },
})
