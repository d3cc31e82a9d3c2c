import { sValidator } from '@hono/standard-validator'
import { HTTPException } from 'hono/http-exception'
import type { ZodType } from 'zod'

/** Checks one part of a request, for `context.req.valid(part)`. Bad input is a 400 that names the field. */
export function validate<Part extends 'json' | 'query' | 'param', Schema extends ZodType>(
  part: Part,
  schema: Schema,
) {
  return sValidator(part, schema, (result) => {
    if (result.success) return
    const problems = result.error.map(({ path, message }) => `${path?.join('.') || part}: ${message}`)
    throw new HTTPException(400, { message: problems.join('; ') })
  })
}
