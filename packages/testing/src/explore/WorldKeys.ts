import { isClosed, type EffectData, type Job, type Scope } from '#engine'
import type { OutcomeBook } from './OutcomeBook.js'
import type { World } from './Simulator.js'
import { ValueKeys } from './ValueKeys.js'

/**
 * Gives two worlds the same key when they have the same future, the time apart: the same state by value, and
 * the same work in flight. Ids, causes and the order in which unrelated jobs started are left out. So
 * are finished activities: they are those that the state lists and that are not in flight.
 */
export class WorldKeys {
  readonly #values = new ValueKeys()
  readonly #effects = new WeakMap<EffectData, string>()
  readonly #paths = new WeakMap<Scope['path'], string>()
  readonly #book: OutcomeBook
  #unchanged: { readonly state: unknown; readonly key: string } | undefined

  constructor(book: OutcomeBook) {
    this.#book = book
  }

  /** Give the world that it came from, if there is one: many moves leave the state as it was. */
  of(world: World, before?: World): string {
    const { state, root } = world.runner
    if (before && Object.is(state, before.runner.state) && !Object.is(state, this.#unchanged?.state)) {
      this.#unchanged = { state, key: this.#values.of(state) }
    }
    const stateKey = Object.is(state, this.#unchanged?.state) ? this.#unchanged!.key : this.#values.of(state)
    if (!root) return stateKey
    const work = this.ofJobs(world)
    let key = stateKey
    for (const each of work.length > 1 ? work.sort() : work) key += `|${each}`
    return key
  }

  /** A key for each job, oldest first. Two jobs with one key can stand in for each other. */
  ofJobs(world: World): string[] {
    const keys: string[] = []
    const closed: Scope[] = []
    let held = 0
    for (const job of world.runner.root?.jobs ?? []) {
      // What is usual is left unsaid, since short keys make a faster search.
      let key = this.ofWork(job, world)
      if (job.role !== 'command') key += ` ${job.role}`
      if (job.phase !== 'running') key += ` ${job.phase}`
      const timer = world.timers.findIndex(({ jobId }) => jobId === job.id)
      if (timer >= 0) key += ` timer${timer}`
      if (job.ahead) key += ` behind${countAhead(job)}`
      const { keepAlive, policy } = job.effect.options
      // Removing a child starts these oldest first.
      if (job.phase === 'waiting' && keepAlive && !(job.ahead && policy === 'queue')) key += ` held${held++}`
      // A removed child's lines are apart from those of each later child under its key.
      if (isClosed(job.scope)) {
        if (!closed.includes(job.scope)) closed.push(job.scope)
        key += ` closed${closed.indexOf(job.scope)}`
      }
      keys.push(key)
    }
    return keys
  }

  /** A key for all that a job's outcomes can depend on. */
  ofWork(job: Job, { pushed }: World): string {
    const key = this.#ofEffect(job) + this.#ofPath(job.scope)
    const results = pushed.get(job.id) ?? 0
    return job.tries === 1 && results === 0 ? key : `${key} ${job.tries} ${results}`
  }

  #ofEffect(job: Job): string {
    const { effect } = job
    let key = this.#effects.get(effect)
    if (key) return key
    const { kind, name, input, event, options } = effect
    const { retry } = options
    const when = typeof retry === 'object' && retry.when
    // `when` is usually written inline, so each update makes a new one. It counts by what it says and does.
    const comparable = when ? { ...options, retry: { ...retry, when: `${when}` } } : options
    const values = this.#values
    const work = this.#book.namesake(effect)?.work
    key = values.shorten(
      `${kind},${values.of(name)},${values.of(input)},${values.of(event)},${values.of(comparable)},${values.of(work)}`,
    )
    if (when) key += `(${this.#book.errorsOf(job, key).map((error) => verdict(when, error))})`
    this.#effects.set(effect, key)
    return key
  }

  #ofPath({ path }: Scope): string {
    if (path.length === 0) return ''
    let key = this.#paths.get(path)
    if (!key) this.#paths.set(path, (key = this.#values.shorten(this.#values.of(path))))
    return key
  }
}

function countAhead(job: Job): number {
  let count = 0
  for (let ahead = job.ahead; ahead; ahead = ahead.ahead) count++
  return count
}

function verdict(when: (error: Error) => boolean, error: Error): string {
  try {
    return when(error) ? 'y' : 'n'
  } catch {
    return '!'
  }
}
