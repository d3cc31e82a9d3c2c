import { act, fireEvent, screen } from '@testing-library/react'
import { useState } from 'react'
import { renderToString } from 'react-dom/server'
import { child, dependency, emit, next, ViewModel, withChildren } from 'statefold'
import {
  Dependencies,
  useChild,
  useChildren,
  useDependency,
  useInstance,
  useSelector,
  useViewModel,
} from 'statefold/react'
import { expect, test, vi } from 'vitest'
import { chatRoom, inBothModes } from '../test/support.js'

const row = {
  initialState: (name) => ({ name, count: 0 }),
  update: (state) => (state.count < 1 ? { ...state, count: 1 } : next(state, emit('done'))),
}
const list = withChildren(
  {
    initialState: { rows: [...'abc'].map((key) => child(row, { key, input: key })) },
    update: ({ rows }, done) => ({ rows: rows.filter(({ key }) => key !== done) }),
  },
  { rows: { model: row, onOutput: (_, key) => key } },
)

const rendered = vi.fn()
function Row({ handle }) {
  const [{ name }, send] = useViewModel(handle)
  const count = useSelector(handle, (state) => state.count)
  rendered(name)
  return <button onClick={() => send()}>{name + count}</button>
}
const RowView = dependency('RowView', () => Row)
function List() {
  const View = useDependency(RowView)
  rendered('list')
  // oxlint-disable-next-line react/static-components -- a dependency's value keeps its identity
  return useChildren(useInstance(list), 'rows').map((handle) => <View key={handle.key} handle={handle} />)
}

inBothModes((render) => {
  test('an event in one row re-renders that row alone', () => {
    const { container } = render(<List />)
    rendered.mockClear()
    fireEvent.click(screen.getByText('b0'))
    expect([container.textContent, new Set(rendered.mock.calls.flat())]).toEqual(['a0b1c0', new Set('b')])
  })

  test('a row can remove itself', () => {
    const { container } = render(<List />)
    for (const text of ['b0', 'b1']) fireEvent.click(screen.getByText(text))
    expect(container.textContent).toBe('a0c0')
  })

  test('a row that stays on screen after its removal shows its last state', () => {
    const viewModel = new ViewModel(list)
    const Leaving = () => <Row handle={useState(useChildren(viewModel, 'rows')[0])[0]} />
    const { container } = render(<Leaving />)
    for (const text of ['a0', 'a1', 'a1']) fireEvent.click(screen.getByText(text))
    expect([container.textContent, viewModel.state.rows.length]).toEqual(['a1', 2])
  })

  test("a row's component is the same when its model runs alone", () => {
    const onOutput = vi.fn()
    const Alone = () => <Row handle={useInstance(row, { input: 'z', onOutput })} />
    render(<Alone />)
    for (const text of ['z0', 'z1']) fireEvent.click(screen.getByText(text))
    expect(onOutput.mock.calls).toEqual([['done']])
  })

  test("a child's view can be swapped for a stand-in", () => {
    const { container } = render(
      <Dependencies provide={[RowView.as(({ handle }) => `[${handle.key}]`)]}>
        <List />
      </Dependencies>,
    )
    expect(container.textContent).toBe('[a][b][c]')
  })

  test('a screen that is navigated to is made once, and keeps its state under another', () => {
    const { model, texts, open } = chatRoom()
    const push = ({ stack }, count) => ({ stack: count ? [...stack, child(model)] : stack.slice(0, -1) })
    const viewModel = new ViewModel(
      withChildren({ initialState: { stack: [] }, update: push }, { stack: model }),
    )
    const Top = ({ handle }) => useViewModel(handle)[0]
    const Stack = () =>
      useChildren(viewModel, 'stack')
        .slice(-1)
        .map((handle) => <Top key={handle.key} handle={handle} />)
    const { container, rerender } = render(<Stack />)
    act(() => viewModel.send(1))
    act(() => open()[0].push('kept'))
    act(() => viewModel.send(1))
    rerender(<Stack />)
    expect(container.textContent).toBe('empty')
    act(() => viewModel.send(0))
    expect([container.textContent, texts(), open().length]).toEqual(['kept', ['hello', 'hello'], 1])
  })

  test('useChild follows an optional child as it comes, is replaced and goes', () => {
    const update = (_, name) => ({ sheet: name && child(row, { input: name }) })
    const viewModel = new ViewModel(withChildren({ initialState: {}, update }, { sheet: row }))
    function Page() {
      const sheet = useChild(viewModel, 'sheet')
      return sheet ? <Row handle={sheet} /> : 'none'
    }
    const { container } = render(<Page />)
    const shown = ['a', 'b', null].map((name) => {
      act(() => viewModel.send(name))
      return container.textContent
    })
    expect(shown).toEqual(['a0', 'b0', 'none'])
  })

  test('children render on the server', () => {
    expect(renderToString(<List />)).toBe('<button>a0</button><button>b0</button><button>c0</button>')
  })
})
