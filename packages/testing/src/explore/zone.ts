// Users and servers act at any moment, so the explorer does not know what time it is. It knows bounds on the
// differences between now and each timer's deadline, and those decide which timer can be the next to fire.
// This is a zone of a timed automaton, over whole milliseconds.

/**
 * Point 0 is now, and point `n` is the deadline of the `n`th timer in the order set. The entry at
 * `a * size + b` is the most that point `a` can be later than point `b`. Every bound is as tight as can be.
 */
export interface Zone {
  readonly size: number
  readonly bounds: readonly number[]
}

/** A point of a new zone, as a point of the old one and a delay after it. */
export type Origin = readonly [point: number, delay: number]

export const NO_TIMERS: Zone = { size: 1, bounds: [0] }

/** The part of a zone in which the timer at `point` fires now, or `undefined` if another must fire first. */
export function atDeadline({ size, bounds }: Zone, point: number): Zone | undefined {
  // Equal deadlines fire in the order set, so it has to beat the older timers by a millisecond.
  const lead = (other: number): number => (other > 0 && other < point ? -1 : 0)
  for (let other = 0; other < size; other++) {
    if (lead(other) + bounds[other * size + point]! < 0) return undefined
  }
  const tightened = bounds.slice()
  for (let to = 0; to < size; to++) {
    let most = Infinity
    for (let other = 0; other < size; other++) most = Math.min(most, lead(other) + bounds[other * size + to]!)
    for (let from = 0; from < size; from++) {
      tightened[from * size + to] = Math.min(bounds[from * size + to]!, bounds[from * size + point]! + most)
    }
  }
  return { size, bounds: tightened }
}

/** The zone of the timers that a step leaves, once any time up to the first of their deadlines has passed. */
export function afterStep(zone: Zone, timers: readonly Origin[]): Zone {
  if (timers.length === 0) return NO_TIMERS
  const points: readonly Origin[] = [[0, 0], ...timers]
  const size = points.length
  const bounds: number[] = []
  for (const [from, fromDelay] of points) {
    for (const [to, toDelay] of points) bounds.push(zone.bounds[from * zone.size + to]! + fromDelay - toDelay)
  }
  for (let to = 1; to < size; to++) {
    let most = 0
    for (let timer = 1; timer < size; timer++) most = Math.min(most, bounds[timer * size + to]!)
    bounds[to] = most
  }
  return { size, bounds }
}

/** Whether all that can happen in `inner` can happen in `outer`. Both are zones of the same timers. */
export function includes(outer: Zone, inner: Zone): boolean {
  return outer === inner || outer.bounds.every((bound, index) => bound >= inner.bounds[index]!)
}
