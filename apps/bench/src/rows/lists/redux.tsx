import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { memo, type ReactNode } from 'react'
import { Provider, useSelector } from 'react-redux'
import type { Draw, List } from './index.js'

export function list(initial: number[], draw: Draw): List {
  const { reducer, actions } = createSlice({
    name: 'counts',
    initialState: { counts: initial },
    reducers: {
      incremented(state, { payload: index }: PayloadAction<number>) {
        state.counts[index]! += 1
      },
    },
  })
  const store = configureStore({ reducer, devTools: false })
  const Row = memo(({ index }: { index: number }) =>
    draw(useSelector((state: { counts: number[] }) => state.counts[index]!)),
  )
  const Rows = (): ReactNode => initial.map((_, index) => <Row key={index} index={index} />)
  return {
    element: (
      <Provider store={store}>
        <Rows />
      </Provider>
    ),
    increment: (index) => store.dispatch(actions.incremented(index)),
  }
}
