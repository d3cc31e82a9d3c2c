import { memo, type ReactNode } from 'react'
import { create } from 'zustand'
import type { Draw, List } from './index.js'

export function list(initial: number[], draw: Draw): List {
  const useCounts = create<{ counts: number[]; increment: (index: number) => void }>()((set) => ({
    counts: initial,
    increment: (index) => set(({ counts }) => ({ counts: counts.with(index, counts[index]! + 1) })),
  }))
  const Row = memo(({ index }: { index: number }) => draw(useCounts((state) => state.counts[index]!)))
  const Rows = (): ReactNode => initial.map((_, index) => <Row key={index} index={index} />)
  return { element: <Rows />, increment: useCounts.getState().increment }
}
