import { Hono } from 'hono'

/** Served under /api/sign-in. */
export const routes = new Hono()
