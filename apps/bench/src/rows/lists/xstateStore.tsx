import { createStore, useSelector } from '@xstate/store-react'
import { memo, type ReactNode } from 'react'
import type { Draw, List } from './index.js'

export function list(initial: number[], draw: Draw): List {
  const store = createStore({
    context: { counts: initial },
    on: {
      incremented: ({ counts }, { index }: { index: number }) => ({
        counts: counts.with(index, counts[index]! + 1),
      }),
    },
  })
  const Row = memo(({ index }: { index: number }) =>
    draw(useSelector(store, ({ context }) => context.counts[index]!)),
  )
  const Rows = (): ReactNode => initial.map((_, index) => <Row key={index} index={index} />)
  return { element: <Rows />, increment: (index) => store.send({ type: 'incremented', index }) }
}
