import { check, timePerOperation } from '../harness/measure.js'
import { loaders } from './loaders/index.js'

interface Input {
  readonly label: keyof typeof loaders
  readonly quick: boolean
}

export default async function timeRoundTrip({ label, quick }: Input): Promise<number> {
  const loader = (await loaders[label]())(async (count) => count + 1)
  let awaited = 0
  let heard = 0
  let arrive: () => void
  loader.subscribe(() => {
    heard++
    if (loader.read() === awaited) arrive()
  })
  const start = (resolve: () => void): void => {
    arrive = resolve
    awaited++
    loader.load()
  }

  return timePerOperation(async (count) => {
    const before = loader.read()
    heard = 0
    for (let index = 0; index < count; index++) await new Promise<void>(start)
    check('The count', loader.read(), before + count)
    check('Notifications', heard, 2 * count)
  }, quick)
}
