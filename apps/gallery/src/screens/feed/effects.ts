import { Clock, dependency, stream, task } from 'statefold'
import { createCache, Http, poll, webStorageRepository, type PageRequest } from 'statefold/data'
import { z } from 'zod'

export const TOPICS = ['all', 'builds', 'reviews', 'deploys'] as const
export type Topic = (typeof TOPICS)[number]

const Post = z.object({ id: z.number(), topic: z.string(), text: z.string() })
const Page = z.object({ items: z.array(Post), next: z.number().nullable() })
const Newer = z.object({ count: z.number(), pollAfter: z.number() })
export type Post = z.infer<typeof Post>
export type Newer = z.infer<typeof Newer>

type Request = PageRequest<Topic, number>

export const SavedPages = dependency('SavedPages', () => webStorageRepository('gallery-feed'))

const Pages = dependency('Pages', ({ get }) => {
  const http = get(Http)
  return createCache(
    ({ filter, cursor }: Request, { signal }) =>
      http.get('/api/feed', { query: { topic: filter, before: cursor }, schema: Page, signal }),
    // A page expires at once: the saved copy shows first, and the server's always follows.
    { ttl: 0, maxSize: 40, clock: get(Clock), repository: get(SavedPages), schema: Page },
  )
})

export const watchPage = stream<Request, z.infer<typeof Page>>('watchPage', (request, context) =>
  context.get(Pages).watch(request, context),
)

/** The top of a list: what newer posts are counted from. */
export type Top = { topic: Topic; after: number }

export const countNewer = poll(
  'countNewer',
  (top: Top, { get, signal }) => get(Http).get('/api/feed/newer', { query: top, schema: Newer, signal }),
  { interval: ({ pollAfter }) => pollAfter, maxDelay: 30_000, timeout: 10_000 },
)

export const simulateActivity = task('simulateActivity', (_input: void, { get, signal }) =>
  get(Http).post('/api/feed/activity', { signal }),
)
