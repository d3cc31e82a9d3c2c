import { setTimeout } from 'node:timers/promises'
import type { Context, Next } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { readNetwork } from '../src/shared/network.js'

/** Delays and fails requests as the browser's cookies ask, so one visitor's settings touch no other. */
export async function simulateNetwork(context: Context, next: Next): Promise<void> {
  const { latency, failureRate } = readNetwork(context.req.header('cookie') ?? '')
  context.header('Cache-Control', 'no-store')
  if (latency > 0) await setTimeout(latency)
  if (Math.random() * 100 < failureRate) {
    throw new HTTPException(503, { message: 'The server is unavailable (a simulated failure).' })
  }
  await next()
}
