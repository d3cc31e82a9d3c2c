import { Clock, next, stream, task, ViewModel } from 'statefold'

/** A clock that moves only when told to. The core's tests do not lean on statefold/testing, which leans on it. */
export function manualClock() {
  let now = 0
  const timers = new Set()
  return {
    timers,
    now: () => now,
    schedule(ms, callback) {
      const timer = { due: now + ms, callback }
      timers.add(timer)
      return () => timers.delete(timer)
    },
    advance(ms) {
      const until = now + ms
      for (;;) {
        const [timer] = [...timers].sort((a, b) => a.due - b.due)
        if (!timer || timer.due > until) break
        timers.delete(timer)
        now = timer.due
        timer.callback()
      }
      now = until
    },
  }
}

/** A task that the test answers. It returns a thenable, so an answer arrives at once. */
export function manualTask(name = 'work') {
  const calls = []
  const work = task(name, (input, { signal }) => ({
    // oxlint-disable-next-line unicorn/no-thenable
    then: (resolve, reject) => calls.push({ input, signal, resolve, reject }),
  }))
  return Object.assign(work, { calls, inputs: () => calls.map(({ input }) => input) })
}

/** A stream that the test pushes to. */
export function manualStream(name = 'feed') {
  const calls = []
  const feed = stream(name, (input, { signal, push, pushError, fail, end }) => {
    const call = { input, signal, push, pushError, fail, end, cleanups: 0 }
    calls.push(call)
    return () => void call.cleanups++
  })
  return Object.assign(feed, {
    calls,
    live: () => calls.filter((call) => !call.cleanups).map(({ input }) => input),
  })
}

/** A model that does as it is told: `run` returns commands, `list` sets activities, and all else is logged. */
export function puppetModel(log = []) {
  return {
    name: 'puppet',
    initialState: { listed: [], changes: 0 },
    update(state, event) {
      if (event.type === 'run') return next(state, ...event.effects)
      if (event.type === 'list') return { ...state, listed: event.effects }
      log.push(event)
      return next({ ...state, changes: state.changes + 1 }, ...(event.effects ?? []))
    },
    activities: (state) => state.listed,
  }
}

export function puppet(options = {}) {
  const [log, errors, outputs] = [[], [], []]
  const clock = manualClock()
  const viewModel = new ViewModel(puppetModel(log), {
    provide: [Clock.as(clock)],
    onError: (error, { source }) => errors.push([source, error.message]),
    onOutput: (output) => outputs.push(output),
    ...options,
  })
  return {
    viewModel,
    clock,
    log,
    errors,
    outputs,
    run: (...effects) => viewModel.send({ type: 'run', effects }),
    list: (...effects) => viewModel.send({ type: 'list', effects }),
    /** The value, or the error's message, of each reply so far. */
    results: () =>
      log.flatMap(({ result }) => (result ? [result.ok ? result.value : result.error.message] : [])),
    /** Runs `act` inside a step, so that all it sends is queued. */
    inOneStep(act) {
      const unsubscribe = viewModel.subscribe(() => {
        unsubscribe()
        act()
      })
      viewModel.send({ type: 'step' })
    },
  }
}

/** Lets every pending promise callback run. */
export const settled = () => new Promise((resolve) => setImmediate(resolve))

export const fail = (message) => () => {
  throw new Error(message)
}
