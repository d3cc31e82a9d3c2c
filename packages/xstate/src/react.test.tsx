import { act, render, screen } from '@testing-library/react'
import { createActorContext, useActor } from '@xstate/react'
import { Fragment, StrictMode } from 'react'
import { child, next, stream, task, withChildren } from 'statefold'
import { useChild, useViewModel } from 'statefold/react'
import { fromMachine, toActorLogic } from 'statefold/xstate'
import { describe, expect, test, vi } from 'vitest'
import { assign, createMachine, emit, fromCallback, fromPromise, sendTo } from 'xstate'

describe.each([
  ['without StrictMode', Fragment],
  ['in StrictMode', StrictMode],
])('%s', (_, wrapper) => {
  test('useViewModel starts each actor of a machine once, and stops them at unmount', async () => {
    const [load, close] = [vi.fn(async () => {}), vi.fn()]
    const model = fromMachine(
      createMachine({
        invoke: { src: fromCallback(() => close) },
        initial: 'loading',
        states: { loading: { invoke: { src: fromPromise(load), onDone: 'loaded' } }, loaded: {} },
      }),
    )
    const View = () => useViewModel(model)[0].value
    const { unmount } = render(<View />, { wrapper })
    await screen.findByText('loaded')
    expect([load.mock.calls.length, close.mock.calls.length]).toEqual([1, 0])
    unmount()
    expect(close).toHaveBeenCalledOnce()
  })

  test('useViewModel keeps the state of a machine that is provided inline, and runs the newest actions', () => {
    const machine = createMachine({
      initial: 'one',
      states: {
        one: { on: { next: 'two' } },
        two: { on: { next: { target: 'three', actions: 'notify' } } },
        three: {},
      },
    })
    function View({ notify }) {
      const [snapshot, send] = useViewModel(fromMachine(machine.provide({ actions: { notify } })))
      return <button onClick={() => send({ type: 'next' })}>{snapshot.value}</button>
    }
    const [older, newer] = [vi.fn(), vi.fn()]
    const { rerender } = render(<View notify={older} />, { wrapper })
    act(() => screen.getByText('one').click())
    rerender(<View notify={newer} />)
    act(() => screen.getByText('two').click())
    expect([older.mock.calls.length, newer.mock.calls.length]).toEqual([0, 1])
  })

  test('a machine that is a child spawns, is drawn with useChild, and emits to its parent', () => {
    const closed = vi.fn()
    const echo = fromCallback(
      ({ receive, sendBack }) => (receive(() => sendBack({ type: 'echoed' })), closed),
    )
    const dialog = fromMachine(
      createMachine({
        context: ({ spawn }) => ({ echoes: 0, echo: spawn(echo) }),
        always: {
          guard: ({ context }) => context.echoes === 2,
          actions: [assign({ echoes: 0 }), emit({ type: 'closed' })],
        },
        on: {
          called: { actions: sendTo(({ context }) => context.echo, { type: 'call' }) },
          echoed: { actions: assign({ echoes: ({ context }) => context.echoes + 1 }) },
        },
      }),
    )
    const page = withChildren(
      { initialState: () => ({ dialog: child(dialog) }), update: () => ({ dialog: null }) },
      { dialog },
    )
    function Dialog({ viewModel }) {
      const [{ context }, send] = useViewModel(viewModel)
      return <button onClick={() => send({ type: 'called' })}>{context.echoes}</button>
    }
    function Page() {
      const open = useChild(useViewModel(page)[2], 'dialog')
      return open ? <Dialog viewModel={open} /> : 'closed'
    }
    const { container } = render(<Page />, { wrapper })
    act(() => screen.getByText('0').click())
    act(() => screen.getByText('1').click())
    expect([container.textContent, closed.mock.calls.length]).toEqual(['closed', 1])
  })

  test('createActorContext shares a model, with its input', async () => {
    const double = task('double', async (value) => value * 2)
    const Doubler = createActorContext(
      toActorLogic({
        initialState: (start) => start,
        update: (value, { result }) => result?.value ?? next(value, double(value).reply('doubled')),
      }),
    )
    function View() {
      const { send } = Doubler.useActorRef()
      return (
        <button onClick={() => send({ type: 'asked' })}>
          {Doubler.useSelector(({ context }) => context)}
        </button>
      )
    }
    render(
      <Doubler.Provider options={{ input: 3 }}>
        <View />
      </Doubler.Provider>,
      { wrapper },
    )
    act(() => screen.getByText('3').click())
    expect(await screen.findByRole('button', { name: '6' })).toBeDefined()
  })

  test("useActor finishes a model's first commands, its child's too, and keeps one copy of an activity", async () => {
    let open = 0
    const socket = stream('socket', () => (open++, () => open--))
    const load = task('load', async (text) => text)
    const loader = {
      initialState: (text) => next('loading', load(text).reply('loaded')),
      update: (_, { result }) => result.value,
      activities: () => [socket()],
    }
    const page = withChildren(
      {
        initialState: () =>
          next({ own: 'loading', kid: child(loader, { input: 'kid' }) }, load('own').reply('loaded')),
        update: (state, { result }) => ({ ...state, own: result.value }),
      },
      { kid: loader },
    )
    function View() {
      const [{ context }] = useActor(toActorLogic(page))
      return `${context.own} and ${context.kid.state}`
    }
    const { unmount } = render(<View />, { wrapper })
    await screen.findByText('own and kid')
    expect(open).toBe(1)
    unmount()
    expect(open).toBe(0)
  })
})
