import { task } from 'statefold'
import { Http } from 'statefold/data'

export const remove = task('remove', async (id: string, { get, signal }) => {
  await get(Http).post('/api/shopping/removals', { body: { id }, signal })
})
