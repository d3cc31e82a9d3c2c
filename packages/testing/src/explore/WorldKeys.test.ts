import fc from 'fast-check'
import { expect, test } from 'vitest'
import { blueprints, build, outcomes } from '../../test/randomModels.js'
import { runningJobs, showJob } from '../pending.js'
import { OutcomeBook } from './OutcomeBook.js'
import { Simulator } from './Simulator.js'
import { WorldKeys } from './WorldKeys.js'

// Brute force misses a wrong merge when another path leads to the same states. This looks at the merges themselves.
test('worlds with one key have the same moves, which lead to the same events and keys', () => {
  const walks = fc.array(fc.array(fc.nat(), { minLength: 8, maxLength: 8 }), { minLength: 30, maxLength: 30 })
  let merges = 0
  fc.assert(
    fc.property(blueprints, fc.noBias(walks), (blueprint, choices) => {
      const { model, events } = build(blueprint, Infinity)
      const book = new OutcomeBook(outcomes)
      const keys = new WorldKeys(book)
      const simulator = new Simulator(model, undefined)

      const movesIn = (world) => [
        ...events.map((event) => [event.type, { kind: 'send', event }]),
        ...world.timers.map(({ jobId }, index) => [`timer ${index}`, { kind: 'timer', jobId }]),
        ...runningJobs(world.runner)
          .filter((job) => job.effect.body)
          .flatMap((job) => {
            const page = book.lookUp(job, world.pushed.get(job.id) ?? 0, keys.ofWork(job, world))
            return page.outcomes.map((outcome) => [
              showJob(job),
              { kind: 'answer', jobId: job.id, outcome, counted: page.counted },
            ])
          }),
      ]
      const tell = (name, before, { world, events: handled }) => {
        const timers = world.timers.map((timer) =>
          before.timers.includes(timer) ? before.timers.indexOf(timer) : `${timer.ms} ms`,
        )
        const running = runningJobs(world.runner).map(showJob).sort()
        return `${name}: ${JSON.stringify(handled)} ${timers} ${running} ${keys.of(world)}`
      }

      const futures = new Map()
      for (const walk of choices) {
        let { world } = simulator.start
        for (const choice of walk) {
          const turns = movesIn(world).map(([name, move]) => [name, simulator.play(world, move)])
          const future = turns
            .map(([name, turn]) => tell(name, world, turn))
            .sort()
            .join('\n')
          const key = keys.of(world)
          if (futures.has(key)) merges++
          else futures.set(key, future)
          expect(future).toBe(futures.get(key))
          world = turns[choice % turns.length][1].world
        }
      }
    }),
    { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 60), endOnFailure: true },
  )
  expect(merges).toBeGreaterThan(1000)
})
