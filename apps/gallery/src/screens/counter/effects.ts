import { task } from 'statefold'
import { Http } from 'statefold/data'
import { z } from 'zod'

export const step = task('step', (body: { value: number; by: 1 | -1 }, { get, signal }) =>
  get(Http).post('/api/counter/step', { body, schema: z.number(), signal }),
)
