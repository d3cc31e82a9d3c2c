import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { Dependencies } from 'statefold/react'
import { expect, test } from 'vitest'
import { inProcessHttp } from '../../../test/api.js'
import { Counter } from './Counter.js'

function show(network) {
  render(
    <Dependencies provide={[inProcessHttp(network)]}>
      <Counter />
    </Dependencies>,
  )
}

const button = (name) => screen.getByRole('button', { name })

test('shows the value that the API answers, and clears it', async () => {
  show({})
  expect(button('Clear').ariaDisabled).toBe('true')
  await userEvent.click(button('Decrement'))
  await screen.findByText('-1')
  await userEvent.click(button('Clear'))
  expect(screen.getByLabelText('Value').textContent).toBe('0')
})

test("shows a failure in the API's own words", async () => {
  show({ failureRate: 100 })
  await userEvent.click(button('Increment'))
  expect((await screen.findByRole('alert')).textContent).toMatch(/^The server is unavailable/)
})
