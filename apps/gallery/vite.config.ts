import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { aliases } from '../../scripts/aliases.mjs'
import { apiPlugin } from './server/plugin.js'
import { host, port, scratchFolder } from './settings.js'

export default defineConfig({
  plugins: [react(), apiPlugin()],
  resolve: { alias: aliases },
  cacheDir: `${scratchFolder}/cache`,
  build: {
    outDir: `${scratchFolder}/build`,
    emptyOutDir: true,
    sourcemap: true,
    // Every screen, XState and the inspector share one chunk, which is only served on localhost.
    chunkSizeWarningLimit: 1500,
  },
  server: { host, port, watch: { ignored: ['**/.tmp/**'] } },
  preview: { host, port, strictPort: true },
})
