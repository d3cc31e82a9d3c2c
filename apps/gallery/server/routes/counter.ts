import { Hono } from 'hono'
import { z } from 'zod'
import { validate } from '../validate.js'

const Step = z.object({ value: z.int32(), by: z.literal([1, -1]) })

/** Served under /api/counter. */
export const routes = new Hono().post('/step', validate('json', Step), (context) => {
  const { value, by } = context.req.valid('json')
  return context.json(value + by)
})
