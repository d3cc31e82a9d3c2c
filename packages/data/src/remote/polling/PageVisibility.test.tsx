import { Clock, ViewModel } from 'statefold'
import { loadingModel, poll } from 'statefold/data'
import { virtualClock } from 'statefold/testing'
import { expect, test, vi } from 'vitest'

function setVisibility(state) {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(state)
  document.dispatchEvent(new Event('visibilitychange'))
}

test("polling follows the document's visibility, until it is disposed", async () => {
  const clock = virtualClock()
  const ask = vi.fn()
  const viewModel = new ViewModel(loadingModel(poll('ask', ask, { interval: 100 })), {
    provide: [Clock.as(clock)],
  })
  setVisibility('hidden')
  await clock.advance(1000)
  expect(ask).toHaveBeenCalledTimes(1)

  setVisibility('visible')
  await clock.advance(0)
  expect(ask).toHaveBeenCalledTimes(2)

  viewModel.dispose()
  setVisibility('visible')
  expect(ask).toHaveBeenCalledTimes(2)
})
