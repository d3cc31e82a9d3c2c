import { check } from '../harness/measure.js'
import { spaces } from './spaces.js'

export interface Cost {
  /** In nanoseconds. */
  readonly time: number
  readonly peakBytes: number
}

export default function search({ space, states }: { space: keyof typeof spaces; states: number }): Cost {
  const start = performance.now()
  const report = spaces[space](states)
  const time = (performance.now() - start) * 1e6
  check('The states', report.states, states)
  return { time, peakBytes: process.resourceUsage().maxRSS * 1024 }
}
