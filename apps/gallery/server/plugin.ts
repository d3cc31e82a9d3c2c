import { getRequestListener } from '@hono/node-server'
import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { api } from './api.js'

/** Serves the API from Vite's own server, in development and preview alike. */
export function apiPlugin(): Plugin {
  const answer = getRequestListener((request) => api.fetch(toNative(request)), {
    overrideGlobalObjects: false,
  })
  const mount = ({ middlewares }: ViteDevServer | PreviewServer): void => {
    middlewares.use((request, response, pass) =>
      request.url?.startsWith('/api/') ? answer(request, response) : pass(),
    )
  }
  return { name: 'gallery-api', configureServer: mount, configurePreviewServer: mount }
}

// The listener's request is a stand-in. With the globals left alone, `new Request(standIn)` throws in middleware.
function toNative(request: Request): Request {
  const { url, method, headers, signal } = request
  const body = method === 'GET' || method === 'HEAD' ? null : request.body
  return new Request(url, { method, headers, signal, body, duplex: 'half' } as RequestInit)
}
