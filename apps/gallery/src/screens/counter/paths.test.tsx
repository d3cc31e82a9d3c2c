import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { Http } from 'statefold/data'
import { Dependencies } from 'statefold/react'
import { fake, when } from 'statefold/testing'
import { testPaths } from 'statefold/xstate'
import { expect, test } from 'vitest'
import { Counter } from './Counter.js'
import { step } from './effects.js'
import { counter } from './model.js'

const BUTTONS = { incremented: 'Increment', decremented: 'Decrement', cancelled: 'Cancel', cleared: 'Clear' }
const STATUS = {
  start: /to begin/,
  idle: /Ready/,
  incrementing: /Incrementing/,
  decrementing: /Decrementing/,
  error: /unchanged/,
}

const paths = testPaths(counter, {
  events: Object.keys(BUTTONS).map((type) => ({ type })),
  outcomes: [
    when(step, ({ value, by }) => [
      { ok: true, value: value + by },
      { ok: false, error: new Error('The server is down.') },
    ]),
  ],
  maxSteps: 4,
})

test('the paths pass through every state, and press every button', () => {
  const steps = paths.flatMap((path) => path.steps)
  expect(new Set(steps.map(({ state }) => state.type))).toEqual(new Set(Object.keys(STATUS)))
  expect(new Set(steps.map(({ event }) => event.type))).toEqual(
    new Set([...Object.keys(BUTTONS), 'answered']),
  )
})

test.for(paths.map(({ description, steps }) => [description, steps]))('%s', async ([, steps]) => {
  let request
  const post = (_, { body }) => new Promise((resolve, reject) => (request = { body, resolve, reject }))
  render(
    <Dependencies provide={[fake(Http, { post })]}>
      <Counter />
    </Dependencies>,
  )

  for (const { kind, event, effect, value, error, state } of steps) {
    if (kind === 'send') await userEvent.click(screen.getByRole('button', { name: BUTTONS[event.type] }))
    else await act(async () => (kind === 'resolve' ? request.resolve(value) : request.reject(error)))

    expect(effect && request.body).toEqual(effect?.input)
    expect(screen.getByLabelText('Value').textContent).toBe(`${state.value}`)
    expect(screen.getByText(STATUS[state.type])).toBeDefined()
    expect(screen.queryByRole('alert')?.textContent).toBe(state.error?.message)
  }
})
