import { memo, useLayoutEffect, useState, type Dispatch, type ReactNode, type SetStateAction } from 'react'
import type { Draw, List } from './index.js'

/** The limit: what React itself takes to reach one row of many. */
export function list(initial: number[], draw: Draw): List {
  const setters = new Map<number, Dispatch<SetStateAction<number>>>()
  const Row = memo(({ index }: { index: number }) => {
    const [count, setCount] = useState(initial[index]!)
    useLayoutEffect(() => void setters.set(index, setCount), [index])
    return draw(count)
  })
  const Rows = (): ReactNode => initial.map((_, index) => <Row key={index} index={index} />)
  return { element: <Rows />, increment: (index) => setters.get(index)!((count) => count + 1) }
}
