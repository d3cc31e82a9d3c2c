import { stream } from 'statefold'
import RefreshRuntime from 'react-refresh/runtime'
import { expect, test } from 'vitest'

// React's own refresh runtime, driven as a bundler drives it. It must be in place before React DOM loads.
RefreshRuntime.injectIntoGlobalHook(globalThis)
const { act, fireEvent, screen } = await import('@testing-library/react')
const { Shared, useShared, useViewModel } = await import('statefold/react')
const { inBothModes } = await import('../test/support.js')

let lastFile = 0

/** Each call stands for one evaluation of a screen's file, after an edit to its model. */
function evaluate(file, step, open, owner) {
  const socket = stream('socket', () => {
    open.add(step)
    return () => open.delete(step)
  })
  const model = { initialState: 0, update: (n) => n + step, activities: () => [socket(step)] }
  function Button() {
    const shared = useShared(model)
    const [state, send] = useViewModel(shared)
    return <button onClick={() => send()}>{state}</button>
  }
  function Own() {
    const [state, send] = useViewModel(model)
    return <button onClick={() => send()}>{state}</button>
  }
  const Sharing = () => (
    <Shared model={model}>
      <Button />
    </Shared>
  )
  for (const component of [Button, Own, Sharing])
    RefreshRuntime.register(component, `${file} ${component.name}`)
  return owner === 'useViewModel' ? Own : Sharing
}

inBothModes((render) => {
  test.each(['useViewModel', 'Shared'])(
    'Fast Refresh keeps the state of %s, and runs the edited code',
    async (owner) => {
      const [file, open] = [++lastFile, new Set()]
      const Screen = evaluate(file, 1, open, owner)
      const { container, unmount } = render(<Screen />)
      fireEvent.click(screen.getByRole('button'))

      evaluate(file, 10, open, owner)
      await act(async () => void RefreshRuntime.performReactRefresh())
      fireEvent.click(screen.getByRole('button'))
      expect([container.textContent, [...open]]).toEqual(['11', [10]])
      await act(async () => unmount())
      expect([...open]).toEqual([])
    },
  )
})
