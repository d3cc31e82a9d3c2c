import { useEffect, useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { defineModel, every, next, stream, task, type Result } from 'statefold'
import { useViewModel } from 'statefold/react'
import { check } from '../harness/measure.js'

interface Input {
  readonly label: keyof typeof screens
  readonly count: number
  readonly cycles: number
}

export interface Heaps {
  readonly before: number
  /** With the first cycle's screens mounted. */
  readonly mounted: number
  /** After each cycle's unmount. */
  readonly after: readonly number[]
  /** How many of the screens' states were never collected. */
  readonly survivors: number
}

const HOUR = 3_600_000
const WARM_UP_SCREENS = 500

// Like a real socket or request, these hold on to their callbacks until told to let go.
const listeners = new Set<(message: number) => void>()
const requests = new Set<(value: number) => void>()

function listen(listener: (message: number) => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function request(signal: AbortSignal): Promise<number> {
  return new Promise((resolve, reject) => {
    requests.add(resolve)
    signal.addEventListener('abort', () => {
      requests.delete(resolve)
      reject(signal.reason)
    })
  })
}

let states: WeakRef<object>[] = []

function newState(): { changes: number } {
  const state = { changes: 0 }
  states.push(new WeakRef(state))
  return state
}

const load = task('load', (_: void, { signal }) => request(signal))
const messages = stream<void, number>('messages', (_, { push }) => listen(push))

const model = defineModel<
  { changes: number },
  { type: 'ticked' } | { type: 'heard'; result: Result<number> }
>({
  initialState: () => next(newState(), load().reply('heard')),
  update: ({ changes }) => ({ changes: changes + 1 }),
  activities: () => [messages().reply('heard'), every(HOUR, { type: 'ticked' })],
})

function StatefoldScreen(): ReactNode {
  const [state] = useViewModel(model)
  return <li>{state.changes}</li>
}

function BareScreen(): ReactNode {
  const [state, setState] = useState(newState)
  useEffect(() => {
    const change = (): void => setState(({ changes }) => ({ changes: changes + 1 }))
    const controller = new AbortController()
    request(controller.signal).then(change, () => {})
    const stopListening = listen(change)
    const interval = setInterval(change, HOUR)
    return () => {
      controller.abort()
      stopListening()
      clearInterval(interval)
    }
  }, [])
  return <li>{state.changes}</li>
}

const screens = { Statefold: StatefoldScreen, 'bare `useEffect`': BareScreen }

async function liveHeap(): Promise<number> {
  // The browser frees DOM nodes in later tasks, and a WeakRef holds on until its task ends.
  for (let pass = 0; pass < 4; pass++) {
    await new Promise((resolve) => setTimeout(resolve, 10))
    gc!()
  }
  return (performance as Performance & { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize
}

export default async function watchHeap({ label, count, cycles }: Input): Promise<Heaps> {
  const Screen = screens[label]
  const container = document.body.appendChild(document.createElement('ul'))
  const root = createRoot(container)
  const show = (shown: number): void => {
    flushSync(() => root.render(Array.from({ length: shown }, (_, key) => <Screen key={key} />)))
    check('Screens on the page', container.children.length, shown)
    check('Listeners', listeners.size, shown)
    check('Requests', requests.size, shown)
  }

  let survivors = 0
  const unmount = async (): Promise<number> => {
    // Twice, because React keeps the tree before last.
    show(0)
    show(0)
    await liveHeap()
    survivors += states.filter((state) => state.deref()).length
    states = []
    return liveHeap()
  }

  // Compiled code is on the heap too, so it is made before the first reading.
  show(WARM_UP_SCREENS)
  const before = await unmount()
  show(count)
  const mounted = await liveHeap()
  const after = [await unmount()]
  while (after.length < cycles) {
    show(count)
    after.push(await unmount())
  }
  return { before, mounted, after, survivors }
}
