import { Hono } from 'hono'

/** Served under /api/feed. */
export const routes = new Hono()
