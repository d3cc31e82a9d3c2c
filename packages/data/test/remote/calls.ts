export interface Call {
  readonly input: unknown
  readonly signal: AbortSignal
  resolve(value: unknown): void
  reject(error: unknown): void
}

/** A loader whose calls the test answers, in any order. It ignores its signal, as careless ones do. */
export function heldCalls(): {
  calls: Call[]
  load: (input: unknown, context: { signal: AbortSignal }) => Promise<unknown>
} {
  const calls: Call[] = []
  return {
    calls,
    load: (input, { signal }) =>
      new Promise((resolve, reject) => calls.push({ input, signal, resolve, reject })),
  }
}
