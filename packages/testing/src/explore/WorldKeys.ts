import { isClosed, type EffectData, type Job, type Scope } from '#engine'
import type { OutcomeBook } from './OutcomeBook.js'
import type { World } from './Simulator.js'
import { ValueKeys } from './ValueKeys.js'

/**
 * Gives two worlds the same key when they have the same future, the time apart: the same state by value, and
 * the same work in flight. Ids, causes and the order in which unrelated jobs started are left out.
 */
export class WorldKeys {
  readonly #values = new ValueKeys()
  readonly #effects = new WeakMap<EffectData, string>()
  readonly #book: OutcomeBook

  constructor(book: OutcomeBook) {
    this.#book = book
  }

  of(world: World): string {
    const { state, root } = world.runner
    const stateKey = this.#values.of(state)
    if (!root) return stateKey
    const work = this.ofJobs(world)
    this.#addFinishedActivities(root, work)
    return work.length > 0 ? `${stateKey}|${work.sort()}` : stateKey
  }

  /** A key for each job, oldest first. Two jobs with one key can stand in for each other. */
  ofJobs(world: World): string[] {
    const keys: string[] = []
    const closed: Scope[] = []
    let held = 0
    for (const job of world.runner.root?.jobs ?? []) {
      let key = `${this.ofWork(job, world)} ${job.role} ${job.phase}`
      const timer = world.timers.findIndex(({ jobId }) => jobId === job.id)
      if (timer >= 0) key += ` timer${timer}`
      for (let ahead = job.ahead; ahead; ahead = ahead.ahead) key += '<'
      // Removing a child starts these oldest first.
      if (job.phase === 'waiting' && !job.ahead && job.effect.options.keepAlive) key += ` held${held++}`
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
    return `${this.#ofEffect(job.effect)}${this.#ofPath(job.scope)} ${job.tries} ${pushed.get(job.id) ?? 0}`
  }

  #ofEffect(effect: EffectData): string {
    let key = this.#effects.get(effect)
    if (key) return key
    const { kind, name, input, event, options } = effect
    const { retry } = options
    // `when` is usually written inline, so each update makes a new one.
    const comparable =
      typeof retry === 'object' ? { ...options, retry: { ...retry, when: `${retry.when}` } } : options
    key = this.#values.shorten(
      this.#values.of([kind, name, input, event, comparable, this.#book.namesake(effect)?.work]),
    )
    this.#effects.set(effect, key)
    return key
  }

  #ofPath({ path }: Scope): string {
    return path.length > 0 ? this.#values.of(path) : ''
  }

  // A finished activity is not run again while it is listed, so it differs from one that has yet to run.
  #addFinishedActivities(scope: Scope, keys: string[]): void {
    for (const job of scope.activities?.values() ?? []) {
      if (job.phase === 'ended') keys.push(`${this.#ofEffect(job.effect)}${this.#ofPath(scope)} finished`)
    }
    for (const brood of scope.broods?.values() ?? []) {
      for (const child of brood.scopes.values()) this.#addFinishedActivities(child, keys)
    }
  }
}
