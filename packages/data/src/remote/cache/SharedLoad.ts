/** One load and the callers who wait for it, each of whom can leave without failing the others. */
export class SharedLoad<Value> {
  readonly #controller = new AbortController()
  readonly #result: Promise<Value>
  #resolve!: (value: Promise<Value>) => void
  #callers = 0
  #isSettled = false

  constructor() {
    this.#result = new Promise<Value>((resolve) => (this.#resolve = resolve)).finally(() => {
      this.#isSettled = true
    })
    // It may fail after its last caller has left.
    this.#result.catch(() => {})
  }

  /** Apart from the constructor, so that the load is on record before any of the user's code runs. */
  start(run: (signal: AbortSignal) => Promise<Value>): void {
    this.#resolve(run(this.#controller.signal))
  }

  /** Waits for the result. If `signal` aborts first, rejects with its reason and calls `onLeave`. */
  join(signal: AbortSignal | undefined, onLeave: () => void): Promise<Value> {
    this.#callers++
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#callers--
        reject(signal?.reason)
        onLeave()
      }
      // Starting the load may have aborted it.
      if (signal?.aborted) return leave()
      signal?.addEventListener('abort', leave, { once: true })
      void this.#result.then(resolve, reject).then(() => signal?.removeEventListener('abort', leave))
    })
  }

  get hasCallers(): boolean {
    return this.#callers > 0
  }

  abort(): void {
    if (!this.#isSettled) this.#controller.abort()
  }
}
