import fc from 'fast-check'
import { after, cancel, child, childrenOf, Clock, next, stream, ViewModel, withChildren } from 'statefold'
import { expect, test } from 'vitest'
import { manualClock } from '../../test/support.js'

// Random runs, checked against a ledger that knows only what the test asked for and what the effects saw.

const index = fc.nat(50)
const key = fc.constantFrom('a', 'b')
const delay = fc.integer({ min: 1, max: 3 })
const options = fc.record(
  {
    key,
    policy: fc.constantFrom('latest', 'first', 'queue'),
    debounce: delay,
    throttle: delay,
    timeout: delay,
    retry: fc.constantFrom(1, { times: 1, delay: 2 }),
    keepAlive: fc.boolean(),
  },
  { requiredKeys: [] },
)
const action = (type, fields = {}) => fc.record({ type: fc.constant(type), target: index, ...fields })
const runnerActions = [
  action('note'),
  action('command', { options }),
  action('command', { options }),
  action('timer', { delay, key }),
  action('cancel', { key }),
  action('list', { names: fc.subarray(['x', 'y', 'z']) }),
  action('answer', { how: fc.constantFrom('push', 'push', 'end', 'fail') }),
  action('answer', { how: fc.constantFrom('push', 'push', 'end', 'fail') }),
  action('advance', { delay }),
  action('pause'),
  action('resume'),
  action('resume'),
]
const treeActions = [action('add', { key }), action('add', { key }), action('remove', { key })]

/** Bursts of actions. Those of a `queued` burst are all taken inside one step. */
const script = (actions) =>
  fc.array(fc.record({ queued: fc.boolean(), actions: fc.array(fc.oneof(...actions), { maxLength: 4 }) }), {
    maxLength: 25,
    size: 'max',
  })

function play(bursts) {
  const clock = manualClock()
  const [tries, notesSent, notesHandled, problems] = [[], [], [], []]
  const commands = new Map()
  let [lastId, paused, disposed] = [0, false, false]

  const work = stream('work', (input, { signal, push, fail, end }) => {
    const attempt = { ...input, signal, fail, end, cleanups: 0, pushed: 0, handled: 0 }
    attempt.push = () => push({ attempt, number: ++attempt.pushed })
    tries.push(attempt)
    const command = commands.get(input.id)
    if (command?.replacesAtStart) cancelAll(input.owner, command.key, (id) => command.older.includes(id))
    if (command?.cancelled) problems.push('a cancelled command started')
    if (disposed && !input.keepAlive) problems.push('work started after disposal')
    return () => void attempt.cleanups++
  })

  const cancelAll = (owner, cancelledKey, isChosen = () => true) => {
    for (const [id, command] of commands) {
      if (command.owner === owner && command.key === cancelledKey && isChosen(id)) command.cancelled = true
    }
  }
  const ask = (owner, { id, effect }) => {
    const { key: usedKey, policy = 'latest', throttle, keepAlive } = effect.options
    const replacesAtStart = policy === 'latest' && throttle
    const isSpared = (older) =>
      replacesAtStart && (commands.get(older).isTimer || tries.some((each) => each.id === older))
    if (usedKey && policy === 'latest') cancelAll(owner, usedKey, (older) => !isSpared(older))
    commands.set(id, {
      owner,
      key: usedKey,
      keepAlive,
      owed: keepAlive && policy !== 'first',
      isTimer: !effect.body,
      replacesAtStart,
      older: [...commands.keys()],
    })
  }
  const hear = (state, { id, owner, result }) => {
    if (owner !== state.id) problems.push('an event reached the wrong child')
    if (commands.get(id)?.cancelled) problems.push('a cancelled command was heard')
    if (!result?.ok) return
    const { attempt, number } = result.value
    if (attempt.cleanups) problems.push('a stopped try was heard')
    if (number !== ++attempt.handled) problems.push('a value was lost or reordered')
  }

  const node = withChildren(
    {
      initialState: (id) => ({ id, names: [], nodes: [], changes: 0 }),
      update(state, event) {
        const without = state.nodes.filter((each) => each.key !== event.key)
        if (event.owner !== undefined) hear(state, event)
        if (event.type === 'note') notesHandled.push(event.id)
        if (event.type === 'list') return { ...state, names: event.names }
        if (event.type === 'remove') return { ...state, nodes: without }
        if (event.type === 'add')
          return { ...state, nodes: [...without, child(node, { key: event.key, input: event.id })] }
        if (event.type === 'cancel') cancelAll(state.id, event.key)
        if (event.type === 'run') ask(state.id, event)
        return next({ ...state, changes: state.changes + 1 }, ...(event.effect ? [event.effect] : []))
      },
      activities: ({ id: owner, names }) =>
        names.map((name) => work({ owner, name }).reply({ type: 'got', owner })),
    },
    {
      get nodes() {
        return node
      },
    },
  )

  const onError = (error, { source }) => source !== 'effect' && problems.push(error)
  const viewModel = new ViewModel(node, { input: 0, provide: [Clock.as(clock)], onError })
  const tree = (handle) => [handle, ...childrenOf(handle, 'nodes').flatMap(tree)]
  const open = () => tries.filter(({ cleanups }) => !cleanups)
  const everSeen = new Set()

  function take(step) {
    for (const each of tree(viewModel)) everSeen.add(each)
    // Removed children stay among the targets: their handles must be harmless.
    const handle = [...everSeen][step.target % everSeen.size]
    const [id, owner] = [++lastId, handle.state.id]
    const run = (effect) => handle.send({ type: 'run', id, owner, effect })
    if (step.type === 'note') {
      notesSent.push(id)
      viewModel.send({ type: 'note', id })
    } else if (step.type === 'command') {
      run(
        work({ id, owner, keepAlive: step.options.keepAlive })
          .reply({ type: 'got', id, owner })
          .with(step.options),
      )
    } else if (step.type === 'timer') {
      run(after(step.delay, { type: 'due', id, owner }).with({ key: step.key }))
    } else if (step.type === 'answer') {
      tries[step.target % tries.length]?.[step.how]('failure')
    } else if (step.type === 'advance') {
      clock.advance(step.delay)
    } else if (step.type === 'pause' || step.type === 'resume') {
      paused = step.type === 'pause'
      viewModel[step.type]()
    } else {
      handle.send({ ...step, id, owner, effect: step.type === 'cancel' ? cancel(step.key) : undefined })
    }
  }

  function checkAtRest() {
    const states = new Map(tree(viewModel).map(({ state }) => [state.id, state]))
    for (const { owner, name, id, keepAlive } of open()) {
      if (!keepAlive && !states.has(owner)) problems.push('work outlived its child')
      if (commands.get(id)?.cancelled) problems.push('a cancelled command still runs')
      if (name && (paused || !states.get(owner)?.names.includes(name)))
        problems.push('an unwanted activity runs')
    }
    for (const { id, names } of paused ? [] : states.values()) {
      for (const name of names) {
        const copies = tries.filter((each) => each.owner === id && each.name === name)
        if (copies.length === 0) problems.push('a listed activity never ran')
        if (copies.filter(({ cleanups }) => !cleanups).length > 1) problems.push('an activity runs twice')
      }
    }
    const lines = open().flatMap(({ id, owner }) =>
      commands.get(id)?.key ? [`${owner} ${commands.get(id).key}`] : [],
    )
    if (new Set(lines).size < lines.length) problems.push('two commands run under one key')
  }

  for (const { queued, actions } of bursts) {
    const unsubscribe = viewModel.subscribe(() => {
      unsubscribe()
      if (queued) actions.forEach(take)
    })
    viewModel.send({ type: 'step' })
    if (!queued) actions.forEach(take)
    checkAtRest()
  }

  disposed = true
  viewModel.dispose()
  expect(open().filter(({ keepAlive }) => !keepAlive)).toEqual([])
  const keptAlive = [...commands.values()].filter(({ keepAlive }) => keepAlive)
  expect(clock.timers.size).toBeLessThanOrEqual(keptAlive.length)
  for (const _ of commands) {
    clock.advance(10)
    for (const { end } of open()) end()
  }

  const lost = [...commands].filter(
    ([id, { owed, cancelled }]) => owed && !cancelled && !tries.some((each) => each.id === id),
  )
  expect({ problems, lost, timers: clock.timers.size }).toEqual({ problems: [], lost: [], timers: 0 })
  expect(notesHandled).toEqual(notesSent)
  expect(tries.filter(({ cleanups, signal }) => cleanups !== 1 || !signal.aborted)).toEqual([])
  return tries.reduce((total, { handled }) => total + handled, 0)
}

test.each([
  ['one model', runnerActions],
  ['a random tree of children', [...runnerActions, ...treeActions]],
])(
  'in %s, nothing is lost, reordered, heard after cancellation, cleaned up twice or left behind',
  (_, actions) => {
    let valuesHeard = 0
    fc.assert(
      fc.property(script(actions), (bursts) => void (valuesHeard += play(bursts))),
      { seed: 2026, numRuns: 600 },
    )
    expect(valuesHeard).toBeGreaterThan(100)
  },
)
