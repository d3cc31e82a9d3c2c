import { render as renderPlainly } from '@testing-library/react'
import * as React from 'react'
import { next, stream, task } from 'statefold'
import { afterEach, beforeEach, describe, expect, vi } from 'vitest'

/** Declares the tests twice, with and without StrictMode. Any warning from React fails them. */
export function inBothModes(declare) {
  describe.each([
    ['plainly', React.Fragment],
    ['in StrictMode', React.StrictMode],
  ])('%s', (_, Mode) => {
    beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
    afterEach(() => expect(takeLogged()).toEqual([]))
    // StrictMode doubles the effects of a first mount only when it is at the root, as it is here.
    declare((element, options) => renderPlainly(element, { wrapper: Mode, ...options }), Mode)
  })
}

/** What has been logged as an error since the last call. */
export function takeLogged() {
  const { calls } = console.error.mock
  return calls.splice(0).map(([first]) => first)
}

/** `undefined` before React 19.2. */
export const Activity = Reflect.get(React, 'Activity')

export const sum = { name: 'sum', initialState: 0, update: (total, by) => total + by }

/** A screen that greets once and holds a socket open, with a record of both. */
export function chatRoom() {
  const [sent, sockets] = [[], []]
  const post = task('post', (text, { signal }) => new Promise(() => sent.push({ text, signal })))
  const socket = stream('socket', (_, { push }) => {
    const connection = { push, open: true }
    sockets.push(connection)
    return () => void (connection.open = false)
  })
  const model = {
    initialState: next('empty', post('hello')),
    update: (state, event) =>
      event.type === 'got' ? event.result.value : next(state, post(event.type).with({ keepAlive: true })),
    activities: () => [socket().reply('got')],
  }
  return {
    model,
    sent,
    sockets,
    open: () => sockets.filter(({ open }) => open),
    texts: () => sent.map(({ text }) => text),
  }
}

export class Boundary extends React.Component {
  state = {}
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    return this.state.error ? `Caught ${this.state.error.message}` : this.props.children
  }
}

/** A component that suspends until `finish` is called. */
export function suspender() {
  let [finish, done] = [undefined, false]
  const promise = new Promise((resolve) => (finish = resolve)).then(() => (done = true))
  function Slow() {
    if (!done) throw promise
    return null
  }
  return { Slow, finish }
}
