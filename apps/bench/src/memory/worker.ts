import { loadCounter, type CounterLabel } from '../counters/index.js'
import { check, liveHeap } from '../harness/measure.js'

const INSTANCES = 20_000

export default async function weighInstance(label: CounterLabel): Promise<number> {
  const counter = await loadCounter(label)
  const stores: unknown[] = Array.from({ length: INSTANCES })
  const subscriptions: unknown[] = Array.from({ length: INSTANCES })
  let heard = 0
  const listener = (): void => void heard++

  const before = liveHeap()
  for (let index = 0; index < INSTANCES; index++) {
    stores[index] = counter.create()
    subscriptions[index] = counter.subscribe(stores[index], listener)
    // One event each, so that whatever a library makes at first use is counted.
    counter.increment(stores[index])
  }
  const after = liveHeap()

  check('Notifications', heard, INSTANCES)
  check('Instances at 1', stores.filter((store) => counter.read(store) === 1).length, INSTANCES)
  check('Subscriptions', subscriptions.filter(Boolean).length, INSTANCES)
  return (after - before) / INSTANCES
}
