import { act, fireEvent, render, screen } from '@testing-library/react'
import { Clock } from 'statefold'
import { Dependencies, useViewModel } from 'statefold/react'
import { fake, virtualClock } from 'statefold/testing'
import { expect, test } from 'vitest'
import { Api, searchWith, typed } from '../../test/search.js'

const search = searchWith({ debounce: 300 })

function Search() {
  const [state, send] = useViewModel(search)
  return (
    <>
      <input value={state.text} onChange={({ target }) => send(typed(target.value))} />
      <output>{state.results.join()}</output>
    </>
  )
}

test('a virtual clock drives a rendered screen through Dependencies', async () => {
  const clock = virtualClock()
  render(
    <Dependencies provide={[Clock.as(clock), fake(Api, { find: async () => ['apple'] })]}>
      <Search />
    </Dependencies>,
  )
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'a' } })
  await act(() => clock.advance(299))
  expect(screen.getByRole('status').textContent).toBe('')
  await act(() => clock.advance(1))
  expect(screen.getByRole('status').textContent).toBe('apple')
})
