import { loadCounter, type CounterLabel } from '../counters/index.js'
import { check, timePerOperation } from '../harness/measure.js'

interface Input {
  readonly label: CounterLabel
  readonly subscribers: number
  readonly quick: boolean
}

export default async function timeEvent({ label, subscribers, quick }: Input): Promise<number> {
  const counter = await loadCounter(label)
  const store = counter.create()
  let heard = 0
  let seen = 0
  for (let index = 0; index < subscribers; index++) {
    counter.subscribe(store, () => {
      heard++
      seen = counter.read(store)
    })
  }

  return timePerOperation((count) => {
    const before = counter.read(store)
    heard = 0
    for (let index = 0; index < count; index++) counter.increment(store)
    check('Notifications', heard, count * subscribers)
    check('The last count seen', seen, before + count)
  }, quick)
}
