import { harness } from 'statefold/testing'
import { expect } from 'vitest'

/** Runs a test's source as if it were pasted where `models` are imported. */
export function run(source: string, models: Record<string, unknown>): Promise<void> {
  const scope = { harness, expect, test: (_name, body) => body(), ...models }
  return new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope))
}
