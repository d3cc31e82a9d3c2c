import { memo, type ReactNode } from 'react'
import { child, childrenOf, defineModel, ignore, ViewModel, withChildren } from 'statefold'
import type { Child, HandleOf } from 'statefold'
import { useChildren, useSelector, useViewModel } from 'statefold/react'
import type { Draw, List } from './index.js'

const row = defineModel<number, { type: 'incremented' }, number>({
  initialState: (count) => count,
  update: (count) => count + 1,
})

export function withChildRows(counts: number[], draw: Draw): List {
  const parent = defineModel<{ rows: readonly Child<typeof row>[] }, never>({
    initialState: { rows: counts.map((input, index) => child(row, { key: String(index), input })) },
    update: ignore,
  })
  const viewModel = new ViewModel(withChildren(parent, { rows: row }))
  const Row = memo(({ handle }: { handle: HandleOf<typeof row> }) => draw(useViewModel(handle)[0]))
  const Rows = (): ReactNode =>
    useChildren(viewModel, 'rows').map((each) => <Row key={each.id} handle={each} />)
  const handles = childrenOf(viewModel, 'rows')
  return { element: <Rows />, increment: (index) => handles[index]!.send({ type: 'incremented' }) }
}

export function withSelectors(initial: number[], draw: Draw): List {
  const viewModel = new ViewModel(
    defineModel<{ counts: number[] }, { type: 'incremented'; index: number }>({
      initialState: { counts: initial },
      update: ({ counts }, { index }) => ({ counts: counts.with(index, counts[index]! + 1) }),
    }),
  )
  const Row = memo(({ index }: { index: number }) =>
    draw(useSelector(viewModel, (state) => state.counts[index]!)),
  )
  const Rows = (): ReactNode => initial.map((_, index) => <Row key={index} index={index} />)
  return { element: <Rows />, increment: (index) => viewModel.send({ type: 'incremented', index }) }
}
