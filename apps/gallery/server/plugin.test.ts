import { createServer } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { apiPlugin } from './plugin.js'

let server
beforeAll(async () => {
  server = await createServer({
    configFile: false,
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { host: 'localhost', port: 0, watch: null, ws: false },
    plugins: [apiPlugin()],
  })
  await server.listen()
})
afterAll(() => server.close())

const call = (path, options) =>
  fetch(new URL(path, server.resolvedUrls.local[0]), {
    headers: { cookie: 'latency=0', 'content-type': 'application/json' },
    ...options,
  })

test('a request with no stated length reaches the routes', async () => {
  const body = new Blob(['{"value":1,"by":1}']).stream()
  expect((await call('/api/counter/step', { method: 'POST', body, duplex: 'half' })).status).toBe(200)
  expect((await call('/api/nowhere', { method: 'DELETE' })).status).toBe(404)
})
