import { defineModel, next, type Next, type Result } from 'statefold'
import { optimistic, persist, type Optimistic } from 'statefold/data'
import { z } from 'zod'
import { remove } from './effects.js'
import { Item, Order } from './item.js'

export interface State {
  readonly items: Optimistic<readonly Item[], string>
  readonly order: Order
  /** The last removal that the API refused. */
  readonly refused: { readonly name: string; readonly error: Error } | undefined
}

export type Event =
  | { type: 'added'; item: Item }
  | { type: 'sorted'; order: Order }
  | { type: 'removed'; id: string }
  | { type: 'answered'; change: number; name: string; result: Result<void> }

const removals = optimistic((items: readonly Item[], id: string) => items.filter((item) => item.id !== id))

function update(state: State, event: Event): Next<State, Event> {
  switch (event.type) {
    case 'added':
      return { ...state, items: removals.rebase(state.items, [...state.items.confirmed, event.item]) }
    case 'sorted':
      return { ...state, order: event.order }
    case 'removed': {
      const item = state.items.value.find(({ id }) => id === event.id)
      if (!item) return state
      const [items, change] = removals.begin(state.items, item.id)
      return next(
        { ...state, items, refused: undefined },
        remove(item.id).reply({ type: 'answered', change, name: item.name }),
      )
    }
    case 'answered': {
      const { change, name, result } = event
      if (result.ok) return { ...state, items: removals.confirm(state.items, change) }
      return {
        ...state,
        items: removals.rollback(state.items, change),
        refused: { name, error: result.error },
      }
    }
  }
}

export const list = defineModel<State, Event>({
  name: 'shopping',
  initialState: { items: removals.from([]), order: 'added', refused: undefined },
  update,
})

// Only what the API has confirmed is saved, so a reload in the middle of a removal loses no item.
export const shopping = persist(list, {
  key: 'shopping',
  select: ({ items, order }) => ({ items: items.confirmed, order }),
  restore: (state, { items, order }) => ({ ...state, items: removals.rebase(state.items, items), order }),
  schema: z.object({ items: z.array(Item), order: Order }),
  follow: true,
})
