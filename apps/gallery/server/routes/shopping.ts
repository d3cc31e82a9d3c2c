import { Hono } from 'hono'
import { z } from 'zod'
import { validate } from '../validate.js'

const Removal = z.object({ id: z.uuid() })

/** Served under /api/shopping. The list lives in the browser; the API only agrees to a removal, or fails to. */
export const routes = new Hono().post('/removals', validate('json', Removal), (context) =>
  context.body(null, 204),
)
