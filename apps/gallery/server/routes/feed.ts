import { Hono } from 'hono'
import { z } from 'zod'
import { validate } from '../validate.js'

const PAGE_SIZE = 8
const POLL_AFTER = 3000

const KINDS = [
  {
    topic: 'builds',
    outcomes: ['Build passed', 'Build failed on a type error', 'Build passed from the cache'],
  },
  { topic: 'reviews', outcomes: ['Review requested', 'Changes approved', 'Changes requested'] },
  { topic: 'deploys', outcomes: ['Deployed to staging', 'Deployed to production', 'Deploy rolled back'] },
] as const

const Id = z.coerce.number().int().nonnegative()
const Topic = z.enum(['all', ...KINDS.map(({ topic }) => topic)]).default('all')

// A post is a function of its id, so the id of the newest is all that the server keeps.
let newestId = 60

function postOf(id: number): { id: number; topic: string; text: string } {
  const { topic, outcomes } = KINDS[id % KINDS.length]!
  return { id, topic, text: outcomes[Math.floor(id / 4) % outcomes.length]! }
}

/** The posts on a topic with an id between the two, newest first. */
function postsBetween(topic: string, after: number, before: number): ReturnType<typeof postOf>[] {
  const first = Math.min(before - 1, newestId)
  return Array.from({ length: first - after }, (_, index) => postOf(first - index)).filter(
    (post) => topic === 'all' || post.topic === topic,
  )
}

/** Served under /api/feed. */
export const routes = new Hono()
  .get('/', validate('query', z.object({ topic: Topic, before: Id.optional() })), (context) => {
    const { topic, before = Infinity } = context.req.valid('query')
    const posts = postsBetween(topic, 0, before)
    const items = posts.slice(0, PAGE_SIZE)
    return context.json({ items, next: posts.length > PAGE_SIZE ? items.at(-1)!.id : null })
  })
  .get('/newer', validate('query', z.object({ topic: Topic, after: Id })), (context) => {
    const { topic, after } = context.req.valid('query')
    return context.json({ count: postsBetween(topic, after, Infinity).length, pollAfter: POLL_AFTER })
  })
  .post('/activity', (context) => {
    newestId += KINDS.length
    return context.body(null, 204)
  })
