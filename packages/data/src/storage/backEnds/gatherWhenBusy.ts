export interface Gatherer<Entry> {
  /** Resolves once the entry has been run. */
  readonly add: (entry: Entry) => Promise<void>
  /** Starts what has gathered, so that whatever is started next comes after it. */
  readonly flush: () => void
}

/** Runs each entry at once until `limit` runs are under way. Further entries share the next run. */
export function gatherWhenBusy<Entry>(
  limit: number,
  run: (entries: Entry[]) => Promise<void>,
): Gatherer<Entry> {
  let running = 0
  let waiting: { readonly entry: Entry; readonly settle: (outcome: Promise<void>) => void }[] = []

  const flush = (): void => {
    if (waiting.length === 0) return
    running++
    const outcome = run(waiting.map(({ entry }) => entry)).finally(() => {
      running--
      flush()
    })
    for (const { settle } of waiting) settle(outcome)
    waiting = []
  }

  const add = (entry: Entry): Promise<void> =>
    new Promise((settle) => {
      waiting.push({ entry, settle })
      if (running < limit) flush()
    })

  return { add, flush }
}
