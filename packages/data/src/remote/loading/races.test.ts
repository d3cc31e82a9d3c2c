import { stream, task } from 'statefold'
import { loadingModel, pagedModel } from 'statefold/data'
import { explore, verify, when } from 'statefold/testing'
import { describe, expect, test } from 'vitest'

const ok = (value) => ({ ok: true, value })
const failure = { ok: false, error: new Error('offline') }
const isSettled = ({ type }) => ['idle', 'loaded', 'failed'].includes(type)

/** A stream answers twice, and may fail for good or in passing at either time. */
const twice =
  (first, second) =>
  (input, { pushed }) =>
    pushed < 2 ? [ok([first, second][pushed](input)), failure, { ...failure, goesOn: true }] : []

describe('loadingModel', () => {
  const load = task('load', () => '')
  const watch = stream('watch', () => {})
  const options = {
    events: [
      { type: 'requested', input: 'a' },
      { type: 'requested', input: 'b' },
      { type: 'refreshRequested' },
      { type: 'cleared' },
    ],
    outcomes: [
      when(load, (input) => [ok(input), failure]),
      when(
        watch,
        twice(
          (input) => `${input} cached`,
          (input) => `${input} fresh`,
        ),
      ),
    ],
    always: {
      'the value belongs to the input': ({ value, input }) => value === undefined || value.startsWith(input),
      'one load at a time': (_, { running }) => running.length <= 1,
      'idle does no work': ({ type }, { running }) => type !== 'idle' || running.length === 0,
    },
    atRest: { 'no endless spinner': isSettled },
    maxUserEvents: 5,
  }

  test.each([
    ['a task', loadingModel(load, { lazy: true })],
    [
      'a task with debounce, retry and timeout',
      loadingModel(load, { lazy: true, debounce: 5, retry: 1, timeout: 9 }),
    ],
    ['a stream', loadingModel(watch, { lazy: true })],
  ])('over %s, its rules hold in every order of events', (_, model) => {
    expect(verify(model, options).unreached.states).toEqual([])
  })

  test('the same rules catch a refresh that does not restart its stream', () => {
    const model = loadingModel(watch, { lazy: true })
    const update = (state, event) => ({ ...model.update(state, event), attempt: 1 })
    expect(explore({ ...model, update }, options).failure.rule).toBe('no endless spinner')
  })
})

describe('pagedModel', () => {
  const load = task('load', () => ({ items: [] }))
  const watch = stream('watch', () => {})
  /** An item names its filter and its place in a list of four. */
  const pageOf =
    (size) =>
    ({ filter, cursor = 0 }) => {
      const end = Math.min(cursor + size, 4)
      return {
        items: Array.from({ length: end - cursor }, (_, at) => filter + (cursor + at)),
        next: end < 4 ? end : null,
      }
    }
  const options = {
    input: 'a',
    events: [
      { type: 'filtered', filter: 'a' },
      { type: 'filtered', filter: 'b' },
      { type: 'moreRequested' },
      { type: 'refreshRequested' },
      { type: 'retried' },
    ],
    outcomes: [
      when(load, (request) => [ok(pageOf(2)(request)), failure]),
      // The second answer is longer, so the cursors move under the pages that follow.
      when(watch, twice(pageOf(1), pageOf(2))),
    ],
    always: {
      'the items are those of the filter, with no gap and no repeat': ({ items, filter }) =>
        items.every((item, index) => item === filter + index),
      'there is more exactly while the list is partial': ({ items, hasMore }) =>
        hasMore === (items.length > 0 && items.length < 4),
      'a task loads one page at a time': (_, { running }) =>
        running.filter(({ name }) => name === 'load').length <= 1,
    },
    atRest: { 'no endless spinner': isSettled },
  }

  test.each([
    ['a task', pagedModel(load), 6],
    ['a stream', pagedModel(watch), 4],
  ])('over %s, its rules hold in every order of events', (_, model, maxUserEvents) => {
    expect(verify(model, { ...options, maxUserEvents }).unreached.states).toEqual([])
  })

  test('the same rules catch a new filter that keeps the old pages', () => {
    const model = pagedModel(load)
    const update = (state, event) =>
      event.type === 'filtered' ? { ...state, filter: event.filter } : model.update(state, event)
    expect(explore({ ...model, update }, options).failure.rule).toMatch('those of the filter')
  })
})
