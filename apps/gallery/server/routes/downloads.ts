import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { stream } from 'hono/streaming'
import { files } from '../../src/screens/downloads/files.js'
import { readNetwork } from '../../src/shared/network.js'

const CHUNK_BYTES = 40_000

/** Served under /api/downloads. A file is all zeros, and the higher the latency, the slower it comes. */
export const routes = new Hono().get('/:name', (context) => {
  const file = files.find(({ name }) => name === context.req.param('name'))
  if (!file) throw new HTTPException(404, { message: 'There is no file of that name.' })
  const { latency } = readNetwork(context.req.header('cookie') ?? '')

  context.header('Content-Type', 'application/octet-stream')
  return stream(context, async (body) => {
    for (let left = file.size; left > 0 && !body.aborted; left -= CHUNK_BYTES) {
      await body.write(new Uint8Array(Math.min(left, CHUNK_BYTES)))
      await body.sleep(latency / 4)
    }
  })
})
