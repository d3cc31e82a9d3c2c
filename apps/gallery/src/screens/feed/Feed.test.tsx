import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { Clock } from 'statefold'
import { memoryRepository } from 'statefold/data'
import { Dependencies } from 'statefold/react'
import { virtualClock } from 'statefold/testing'
import { expect, test } from 'vitest'
import { inProcessHttp } from '../../../test/api.js'
import { SavedPages } from './effects.js'
import { Feed } from './Feed.js'

async function show({ network = {}, saved = memoryRepository() } = {}) {
  const clock = virtualClock()
  const view = render(
    <Dependencies provide={[inProcessHttp(network), SavedPages.as(saved), Clock.as(clock)]}>
      <Feed />
    </Dependencies>,
  )
  const wait = (ms) => act(() => clock.advance(ms))
  await wait(0)
  const press = async (name) => {
    await userEvent.click(screen.getByRole('button', { name }))
    await wait(0)
  }
  return { ...view, network, saved, wait, press }
}

const posts = () => screen.queryAllByRole('listitem').map((post) => post.textContent)

test('a topic is loaded a page at a time, to its end', async () => {
  const { press } = await show()
  await press('deploys')
  expect(posts()).toHaveLength(8)
  await press('Load more')
  await press('Load more')
  expect(screen.getByRole('status').textContent).toBe(`${new Set(posts()).size} posts, and no more.`)
  expect(posts().filter((post) => !post.endsWith('deploys'))).toEqual([])
  expect(screen.queryByRole('button', { name: 'Load more' })).toBeNull()
})

test('the poll offers new posts, and the list changes only when they are asked for', async () => {
  const { press, wait } = await show()
  const before = posts()
  await press('Simulate activity')
  await wait(3000)
  expect(posts()).toEqual(before)
  await press('Show 3 new posts')
  expect(posts().slice(3)).toEqual(before.slice(0, 5))
  expect(screen.queryByRole('button', { name: /new post/ })).toBeNull()
})

test('a failed poll shows until one succeeds', async () => {
  const { network, wait } = await show()
  network.failureRate = 100
  await wait(3000)
  expect(screen.queryByText('Reconnecting')).not.toBeNull()
  network.failureRate = 0
  await wait(6000)
  expect(screen.queryByText('Live')).not.toBeNull()
})

test('when the API is down, the saved page shows beside the failure', async () => {
  const { saved, unmount } = await show()
  const before = posts()
  unmount()

  const { network, press } = await show({ saved, network: { failureRate: 100 } })
  expect([posts().length, posts()]).toEqual([8, before])
  expect(screen.getByRole('alert').textContent).toContain('unavailable')
  network.failureRate = 0
  await press('Try again')
  expect(screen.queryByRole('alert')).toBeNull()
})
