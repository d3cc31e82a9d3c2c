import { timePerOperation } from '../harness/measure.js'
import { workloads } from './workloads.js'

interface Input {
  readonly workload: keyof typeof workloads
  readonly size: number
  readonly quick: boolean
}

export default function timeWorkload({ workload, size, quick }: Input): Promise<number> {
  const work = workloads[workload](size)
  return timePerOperation(async (count) => {
    for (let index = 0; index < count; index++) {
      const pending = work()
      if (pending) await pending
    }
  }, quick)
}
