import type { Model } from 'statefold'
import { explore } from 'statefold/testing'
import { plantedBugs, type PlantedBug } from '../../../../packages/testing/test/plantedBugs.js'
import { check, median } from '../harness/measure.js'
import { schedule } from './scheduled.js'

/** Looks for a fault, and gives the name of the rule that it saw broken. */
type Look = (
  model: Model<unknown, unknown>,
  options: PlantedBug['options'],
  seed: number,
) => Promise<string | undefined>

const hunters = {
  Statefold: async (model, options) => {
    const { failure, complete } = explore(model, options)
    check('The search ended with a failure or was complete', !!failure || complete, true)
    return failure?.rule
  },
  'fast-check': schedule,
} satisfies Record<string, Look>

export type Hunter = keyof typeof hunters

export interface Hunt {
  readonly title: string
  /** With how many of the seeds the bug was found. */
  readonly found: number
  /** The median times, in nanoseconds, to find the bug and to pass the fixed model. */
  readonly toFind: number
  readonly toPass: number
}

export default async function huntAll({ hunter, seeds }: { hunter: Hunter; seeds: number }): Promise<Hunt[]> {
  // The first pass warms up.
  for (const bug of plantedBugs) await hunt(hunters[hunter], bug, 3)
  const hunts: Hunt[] = []
  for (const bug of plantedBugs) hunts.push(await hunt(hunters[hunter], bug, seeds))
  return hunts
}

async function hunt(look: Look, { title, broken, fixed, options }: PlantedBug, seeds: number): Promise<Hunt> {
  const [planted] = Object.keys({ ...options.always, ...options.atRest })
  const toFind: number[] = []
  const toPass: number[] = []
  for (let seed = 1; seed <= seeds; seed++) {
    const start = performance.now()
    const rule = await look(broken, options, seed)
    const between = performance.now()
    check(`The rule broken once ${title} is fixed`, await look(fixed, options, seed), undefined)
    toPass.push((performance.now() - between) * 1e6)
    if (rule === undefined) continue
    check(`The rule broken by ${title}`, rule, planted)
    toFind.push((between - start) * 1e6)
  }
  return {
    title,
    found: toFind.length,
    toFind: toFind.length > 0 ? median(toFind) : NaN,
    toPass: median(toPass),
  }
}
