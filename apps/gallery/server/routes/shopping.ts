import { Hono } from 'hono'

/** Served under /api/shopping. */
export const routes = new Hono()
