import { configureStore, createSlice, type Action, type Reducer, type Store } from '@reduxjs/toolkit'
import type { Counter } from './index.js'

interface State {
  count: number
}

function counterOf(reducer: Reducer<State>, incremented: () => Action): Counter<Store<State>> {
  return {
    create: () => configureStore({ reducer, devTools: false }),
    subscribe: (store, listener) => store.subscribe(listener),
    increment: (store) => store.dispatch(incremented()),
    read: (store) => store.getState().count,
  }
}

const slice = createSlice({
  name: 'counter',
  initialState: { count: 0 },
  reducers: {
    incremented(state) {
      state.count += 1
    },
  },
})

/** As its docs advise, with Immer. */
export const sliced = counterOf(slice.reducer, slice.actions.incremented)

export const plain = counterOf(
  (state = { count: 0 }, action) => (action.type === 'incremented' ? { count: state.count + 1 } : state),
  () => ({ type: 'incremented' }),
)
