import { fireEvent, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { faultyRepository, memoryRepository, ModelStorage } from 'statefold/data'
import { Dependencies } from 'statefold/react'
import { expect, test, vi } from 'vitest'
import { inProcessHttp } from '../../../test/api.js'
import { Shopping } from './Shopping.js'

function show({ network = {}, storage = memoryRepository() } = {}) {
  return render(
    <Dependencies provide={[inProcessHttp(network), ModelStorage.as(storage)]}>
      <Shopping />
    </Dependencies>,
  )
}

async function add(name) {
  // user-event keeps a copy of what was typed, which a form's reset() does not reach.
  await userEvent.clear(screen.getByLabelText('Item'))
  await userEvent.keyboard(`${name}{Enter}`)
}

const names = () => screen.queryAllByRole('heading', { level: 3 }).map((each) => each.textContent)

test('adds with a priority and a date, sorts, and shows the same when mounted again', async () => {
  const storage = memoryRepository()
  const { unmount } = show({ storage })
  await add('Tea')
  await userEvent.selectOptions(screen.getByLabelText('Priority'), 'High')
  fireEvent.change(screen.getByLabelText('Buy by'), { target: { value: '2030-01-31' } })
  await add(' Milk ')
  await userEvent.selectOptions(screen.getByLabelText('Sort by'), 'Priority')
  unmount()

  show({ storage })
  expect((await screen.findByRole('time')).dateTime).toBe('2030-01-31')
  expect(names()).toEqual(['Milk', 'Tea'])
})

test('a blank name adds nothing', async () => {
  show()
  await add('  ')
  expect(names()).toEqual([])
})

test('an item comes back, with the reason, when the API refuses to remove it', async () => {
  show({ network: { failureRate: 100 } })
  await add('Tea')
  fireEvent.click(screen.getByRole('button', { name: 'Remove Tea' }))
  expect(names()).toEqual([])
  expect((await screen.findByRole('alert')).textContent).toMatch(/^“Tea” could not be removed. The server/)
  expect(names()).toEqual(['Tea'])
})

test('when storage is full, the list still works and warns', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const storage = faultyRepository(memoryRepository())
  storage.inject({ method: 'save', error: new Error('No room.') })
  show({ storage })
  await add('Tea')
  expect((await screen.findByRole('alert')).textContent).toContain('No room.')
  expect(names()).toEqual(['Tea'])
})
