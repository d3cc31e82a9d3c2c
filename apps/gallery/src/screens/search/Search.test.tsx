import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { Clock } from 'statefold'
import { Dependencies } from 'statefold/react'
import { virtualClock } from 'statefold/testing'
import { expect, test } from 'vitest'
import { inProcessHttp } from '../../../test/api.js'
import { Search } from './Search.js'

function show(network) {
  const clock = virtualClock()
  render(
    <Dependencies provide={[inProcessHttp(network), Clock.as(clock)]}>
      <Search />
    </Dependencies>,
  )
  return { finishDebounce: () => act(() => clock.advance(250)) }
}

test('lists the countries that match once typing pauses', async () => {
  const { finishDebounce } = show({})
  await userEvent.type(screen.getByLabelText('Country'), 'zeal')
  expect(screen.getByRole('status').textContent).toBe('Searching…')
  await finishDebounce()
  expect((await screen.findByRole('listitem')).textContent).toContain('New Zealand')
  expect(screen.getByRole('status').textContent).toBe('1 country')
})

test('tries the same query again after a failure', async () => {
  const network = { failureRate: 100 }
  const { finishDebounce } = show(network)
  await userEvent.type(screen.getByLabelText('Country'), 'atlantis')
  await finishDebounce()
  const retry = await screen.findByRole('button', { name: 'Try again' })

  network.failureRate = 0
  await userEvent.click(retry)
  await finishDebounce()
  expect(await screen.findByText('No country matches “atlantis”.')).toBe(screen.getByRole('status'))
})
