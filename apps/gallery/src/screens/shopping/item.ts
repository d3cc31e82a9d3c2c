import { z } from 'zod'

const Priority = z.enum(['high', 'normal', 'low'])

export const Item = z.object({
  id: z.string(),
  name: z.string().trim().min(1),
  priority: Priority,
  /** A calendar day, as `2030-01-31`. A `Date` would move to another day in another time zone. */
  due: z.iso.date().optional(),
})
export type Item = z.infer<typeof Item>

export const Order = z.enum(['added', 'name', 'priority', 'due'])
export type Order = z.infer<typeof Order>

const rank = ({ priority }: Item): number => Priority.options.indexOf(priority)

const COMPARE: Record<Order, (a: Item, b: Item) => number> = {
  added: () => 0,
  name: (a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }),
  priority: (a, b) => rank(a) - rank(b),
  due: (a, b) => (a.due && b.due ? a.due.localeCompare(b.due) : Number(!a.due) - Number(!b.due)),
}

/** Items that tie stay in the order added. */
export function sorted(items: readonly Item[], order: Order): readonly Item[] {
  return items.toSorted(COMPARE[order])
}
