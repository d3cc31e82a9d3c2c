export function median(values: readonly number[]): number {
  if (values.length === 0) throw new RangeError('median() needs at least one value.')
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2
}

/** Stops a measurement whose work did not come out right. */
export function check(what: string, actual: unknown, expected: unknown): void {
  if (!Object.is(actual, expected)) throw new Error(`${what}: expected ${expected}, got ${actual}.`)
}

// Long enough for the clock's grain not to matter, and to take in its share of garbage collection.
const BATCH_MS = 15

/** The median time of one operation, in nanoseconds, once warm. `batch` must carry out `count` of them. */
export async function timePerOperation(batch: (count: number) => unknown, quick: boolean): Promise<number> {
  let count = 1
  const sample = async (): Promise<number> => {
    const start = performance.now()
    await batch(count)
    return performance.now() - start
  }

  const warmAt = performance.now() + (quick ? 150 : 300)
  for (let long = false; !long || performance.now() < warmAt;) {
    long = (await sample()) >= BATCH_MS
    if (!long) count *= 2
  }
  const samples: number[] = []
  // Slow work gets fewer samples, so that a full run stays short.
  const enoughAt = performance.now() + (quick ? 200 : 1000)
  while (samples.length < 3 || (samples.length < 15 && performance.now() < enoughAt)) {
    samples.push(await sample())
  }
  return (median(samples) * 1e6) / count
}

/** The bytes of live objects, in Node. */
export function liveHeap(): number {
  // One collection may only free what the next can take.
  for (let pass = 0; pass < 3; pass++) gc!()
  return process.memoryUsage().heapUsed
}
