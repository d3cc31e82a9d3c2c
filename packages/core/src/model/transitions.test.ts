import { ignore, transitions } from 'statefold'
import { expect, test } from 'vitest'

const door = transitions({
  closed: { opened: (state, { by }) => ({ ...state, type: 'open', by }), otherwise: ignore },
  open: { shut: () => ({ type: 'closed' }), knocked: 'ignore' },
})

test('the cell for the state and the event gets both', () => {
  expect(door({ type: 'closed', id: 1 }, { type: 'opened', by: 'wind' })).toEqual({
    type: 'open',
    id: 1,
    by: 'wind',
  })
})

test.each(['shut', 'toString', '__proto__'])(
  'otherwise takes the event %s, and ignore keeps the very state',
  (type) => {
    const state = { type: 'closed' }
    expect(door(state, { type })).toBe(state)
  },
)

test.each([
  [{ type: 'ajar' }, { type: 'shut' }, 'transitions() has no row for state "ajar". Add one.'],
  [{ type: 'constructor' }, { type: 'name' }, 'transitions() has no row for state "constructor". Add one.'],
  [null, { type: 'shut' }, 'transitions() has no row for state null. Add one.'],
  [
    { type: 'open' },
    { type: 'opened' },
    'transitions() has no cell for event "opened" in state "open". Add one.',
  ],
  [
    { type: 'open' },
    { type: 'knocked' },
    'transitions() has no cell for event "knocked" in state "open". Add one.',
  ],
  [{ type: 'open' }, undefined, 'transitions() needs an event with a type, but got undefined.'],
  [{ type: 'closed' }, 'opened', 'transitions() needs an event with a type, but got "opened".'],
])('what the table lacks is named: %#', (state, event, message) => {
  expect(() => door(state, event)).toThrow(new TypeError(message))
})
