import {
  Dependencies,
  Shared,
  useChildren,
  useInstance,
  useSelector,
  useShared,
  useViewModel,
} from 'statefold/react'
import { Api, counter, page } from './model.js'

export const useCounter = () => useViewModel(counter, { input: 1 })
export const useRows = () => useChildren(useInstance(page), 'rows')
export const useRowCount = () => useSelector(useShared(page), (state) => state.rows.length)

function Button() {
  const [state, send] = useCounter()
  return (
    <button onClick={() => send({ type: 'add' })}>
      {state.type === 'adding' ? 'Adding…' : `Count: ${state.value}`}
    </button>
  )
}

export function Counter() {
  return (
    <Dependencies provide={[Api.as({ add: async (value) => value * 10 })]}>
      <Shared model={page}>
        <Button />
      </Shared>
    </Dependencies>
  )
}
