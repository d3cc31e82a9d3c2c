import { getRequestListener } from '@hono/node-server'
import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { api } from './api.js'

/** Serves the API from Vite's own server, in development and preview alike. */
export function apiPlugin(): Plugin {
  const answer = getRequestListener(api.fetch, { overrideGlobalObjects: false })
  const mount = ({ middlewares }: ViteDevServer | PreviewServer): void => {
    middlewares.use((request, response, pass) =>
      request.url?.startsWith('/api/') ? answer(request, response) : pass(),
    )
  }
  return { name: 'gallery-api', configureServer: mount, configurePreviewServer: mount }
}
