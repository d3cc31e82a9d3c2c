import { Clock, dependency, stream, task, ViewModel } from 'statefold'

// The explorer's oracle. It uses only the public runner, with a clock of its own, and shares no code with the explorer.

const Run = dependency<LiveRun>('Run', () => {
  throw new Error('Provide a LiveRun.')
})

export const remoteTask = task('task', (_, { get, signal }) => ({
  // Unlike a promise, it answers at once.
  then(resolve, reject) {
    get(Run).open(signal, (close) => [() => close(resolve, 1), () => close(reject, new Error('no'))])
  },
}))

export const remoteStream = stream('stream', (_, { get, signal, push, fail, end }) => {
  let pushed = 0
  get(Run).open(signal, () => (pushed < 1 ? [() => push(++pushed), () => fail(new Error('no'))] : [end]))
})

/** A real view model whose every next move can be listed. */
export class LiveRun {
  events = 0
  sent = 0
  #now = 0
  #timers = []
  #calls = new Set()
  #viewModel

  constructor(model) {
    const schedule = (ms, callback) => {
      const timer = { due: this.#now + ms, callback }
      this.#timers = [...this.#timers, timer].sort((one, other) => one.due - other.due)
      return () => (this.#timers = this.#timers.filter((other) => other !== timer))
    }
    const observer = ({ type }) => type === 'event' && this.events++
    const provide = [Run.as(this), Clock.as({ now: () => this.#now, schedule })]
    this.#viewModel = new ViewModel(model, { provide, observe: [observer], onError() {} })
  }

  get state() {
    return this.#viewModel.state
  }

  #send(event) {
    this.sent++
    this.#viewModel.send(event)
  }

  open(signal, answers) {
    const call = () => answers((answer, value) => this.#calls.delete(call) && answer(value))
    this.#calls.add(call)
    signal.addEventListener('abort', () => this.#calls.delete(call))
  }

  /** Any answer, any of `events`, and the next timer if it is due, or else one millisecond. */
  moves(events) {
    const moves = [...this.#calls].flatMap((call) => call())
    for (const event of events) moves.push(() => this.#send(event))
    if (this.#timers[0]?.due === this.#now) moves.push(() => this.#timers.shift().callback())
    else if (this.#timers[0]) moves.push(() => this.#now++)
    return moves
  }
}
