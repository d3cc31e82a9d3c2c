import { createStore } from '@xstate/store'
import type { Counter } from './index.js'

const definition = {
  context: { count: 0 },
  on: { incremented: (context: { count: number }) => ({ count: context.count + 1 }) },
}
const create = () => createStore(definition)

export const counter: Counter<ReturnType<typeof create>> = {
  create,
  subscribe: (store, listener) => store.subscribe(listener),
  increment: (store) => store.send({ type: 'incremented' }),
  read: (store) => store.getSnapshot().context.count,
}
