import fc from 'fast-check'
import { next, task } from 'statefold'
import { explore, verify, when } from 'statefold/testing'
import { describe, expect, test } from 'vitest'
import { optimistic } from './index.js'

// Appending is sensitive to order and to repeats, so any change that is lost, moved or doubled shows.
const appends = optimistic((text, letter) => text + letter)

function begun(...letters) {
  return letters.reduce((current, letter) => appends.begin(current, letter)[0], appends.from('>'))
}

test('a change shows at once, and is not yet confirmed', () => {
  expect(begun('a')).toMatchObject({ value: '>a', confirmed: '>' })
})

test('a rollback undoes only the change that failed', () => {
  expect(appends.rollback(begun('a', 'b', 'c'), 2).value).toBe('>ac')
})

test('answers that arrive out of order do not reorder the changes', () => {
  const settled = appends.confirm(appends.confirm(begun('a', 'b'), 2), 1)
  expect(settled).toMatchObject({ value: '>ab', confirmed: '>ab', pending: [] })
})

test("the server's version of a change takes its place", () => {
  expect(appends.confirm(begun('a', 'b'), 1, 'A')).toMatchObject({ value: '>Ab', confirmed: '>A' })
})

test('a newer value goes beneath the pending changes, and survives their rollback', () => {
  const rebased = appends.rebase(begun('a'), '#')
  expect(rebased.value).toBe('#a')
  expect(appends.rollback(rebased, 1).value).toBe('#')
})

test('an answer for an unknown or answered change changes nothing', () => {
  const current = appends.confirm(begun('a', 'b'), 2)
  expect(appends.rollback(current, 2)).toBe(current)
  expect(appends.confirm(current, 9)).toBe(current)
})

test('an id is never given twice', () => {
  expect(appends.begin(appends.rollback(begun('a'), 1), 'b')[1]).toBe(2)
})

test('in any order of changes and answers, what shows is every change that has not failed', () => {
  const step = fc.tuple(fc.constantFrom('begin', 'confirm', 'rollback'), fc.nat())
  const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
    let current = appends.from('')
    const made = []
    for (const [action, pick] of steps) {
      const open = made.filter(({ answer }) => !answer)
      if (action === 'begin' || open.length === 0) {
        const text = `${made.length},`
        const [changed, id] = appends.begin(current, text)
        current = changed
        made.push({ id, text })
      } else {
        const change = open[pick % open.length]
        change.answer = action
        current = appends[action](current, change.id)
      }
      const kept = made.filter(({ answer }) => answer !== 'rollback')
      expect(current.value).toBe(kept.map(({ text }) => text).join(''))
      expect(current.pending.length === 0).toBe(made.every(({ answer }) => answer))
    }
  })
  fc.assert(property, { seed: 6 })
})

test('optimistic() refuses anything but a function', () => {
  expect(() => optimistic([])).toThrow(
    'optimistic() needs a function that applies a change, but got an array.',
  )
})

describe('in a model', () => {
  const save = task('save', () => {})

  /** `wanted` is the truth kept the slow way: every letter typed, less those that were refused. */
  const editor = (undo) => ({
    initialState: { text: appends.from(''), wanted: '', typed: 0 },
    update({ text, wanted, typed }, event) {
      if (event.type === 'typed') {
        const letter = 'abcd'[typed]
        const [changed, id] = appends.begin(text, letter)
        const command = save().reply({ type: 'saved', id, letter, before: text })
        return next({ text: changed, wanted: wanted + letter, typed: typed + 1 }, command)
      }
      return event.result.ok
        ? { text: appends.confirm(text, event.id), wanted, typed }
        : { text: undo(text, event), wanted: wanted.replace(event.letter, ''), typed }
    },
  })
  const options = {
    events: [{ type: 'typed' }],
    outcomes: [when(save, [{ ok: true }, { ok: false, error: new Error('refused') }])],
    always: { 'only refused changes are undone': ({ text, wanted }) => text.value === wanted },
    atRest: {
      'all that shows is confirmed': ({ text }) => text.confirmed === text.value && !text.pending[0],
    },
  }

  test('every order of four changes and their answers leaves the right value', () => {
    expect(
      verify(
        editor((text, { id }) => appends.rollback(text, id)),
        options,
      ).complete,
    ).toBe(true)
  })

  test('the same rules catch a rollback that restores a snapshot', () => {
    const { failure } = explore(
      editor((_, { before }) => before),
      options,
    )
    expect(failure.rule).toBe('only refused changes are undone')
  })
})
