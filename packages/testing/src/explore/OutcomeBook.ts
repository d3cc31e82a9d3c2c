import { describe, misuse, toError, type EffectData, type Job } from '#engine'
import { childOf, showJob } from '../pending.js'
import { show } from '../values/source.js'
import type { Outcomes, UnknownOutcome } from './when.js'

interface Page {
  readonly outcomes: readonly UnknownOutcome[]
  /** Whether they depend on how many results a stream has given. If not, counting would only split states. */
  readonly counted: boolean
}

// How many tries, and how many of a stream's results, `errorsOf` looks ahead.
const LOOK_AHEAD = 5
const TIMEOUT = Object.assign(new Error('It timed out.'), { name: 'TimeoutError' })

/** The user's `when` lists, checked and remembered. */
export class OutcomeBook {
  readonly #byName = new Map<string, Outcomes>()
  /** For two tasks that share a name, as those of two children may. */
  readonly #byBody = new Map<unknown, Outcomes>()
  readonly #pages = new Map<string, Page>()
  readonly #errors = new Map<string, readonly Error[]>()
  /** For each entry with a task of its own: that task's body, and the first body that used the entry. */
  readonly #users = new Map<Outcomes, { readonly own: unknown; first?: unknown }>()

  constructor(entries: readonly Outcomes[]) {
    if (!Array.isArray(entries)) throw misuse('outcomes needs an array of when(…)', entries)
    for (const entry of entries as readonly Outcomes[]) {
      if (typeof entry?.list !== 'function') throw misuse('outcomes needs what when() returns', entry)
    }
    for (const entry of entries as readonly Outcomes[]) {
      const isShared = entries.some((other) => other !== entry && other.name === entry.name)
      const own = (entry.work?.(undefined as never) as EffectData | undefined)?.body
      if (own) this.#users.set(entry, { own })
      const body = isShared && own
      const [index, key] = body ? [this.#byBody, body] : [this.#byName as Map<unknown, Outcomes>, entry.name]
      if (index.has(key)) throw new Error(`outcomes lists ${describe(entry.name)} twice. Join the two lists.`)
      index.set(key, entry)
    }
  }

  /** The entry for an effect whose name alone does not find it. */
  namesake({ body }: EffectData): Outcomes | undefined {
    return this.#byBody.get(body)
  }

  /** What can come next of a running job. Jobs with the same `print` get the very same values. */
  lookUp(job: Job, pushed: number, print: string): Page {
    this.#refuseNamesake(job)
    let page = this.#pages.get(print)
    if (!page) this.#pages.set(print, (page = this.#read(job, pushed)))
    return page
  }

  /** The errors that a job's tries may end in. `print` stands for its effect. */
  errorsOf(job: Job, print: string): readonly Error[] {
    const child = childOf(job)
    const known = this.#errors.get(`${print} ${child}`)
    if (known) return known
    const errors: Error[] = [TIMEOUT]
    for (let attempt = 1; attempt <= LOOK_AHEAD; attempt++) {
      for (let pushed = 0; pushed < (job.effect.kind === 'stream' ? LOOK_AHEAD : 1); pushed++) {
        try {
          for (const outcome of this.#entryOf(job)?.list(job.effect.input, { attempt, child, pushed }) ??
            []) {
            if (outcome !== 'end' && !outcome.ok) errors.push(toError(outcome.error))
          }
        } catch {
          // This try may never come. If it does, `lookUp` throws.
        }
      }
    }
    this.#errors.set(`${print} ${child}`, errors)
    return errors
  }

  #entryOf({ effect }: Job): Outcomes | undefined {
    return this.namesake(effect) ?? this.#byName.get(effect.name)
  }

  /** One task's outcomes must not stand in for those of another that happens to have its name. */
  #refuseNamesake(job: Job): void {
    const entry = this.#entryOf(job)
    const users = entry && this.#users.get(entry)
    const { kind, name, body } = job.effect
    if (!users || ((users.first ??= body) === users.own) === (body === users.own)) return
    throw new Error(
      `Another ${kind} is also named ${show(name)}, and has no outcomes. ` +
        `Give each its own when(), or give both one list with when(${show(name)}, …).`,
    )
  }

  #read(job: Job, pushed: number): Page {
    const { kind, name, input } = job.effect
    const entry = this.#entryOf(job)
    let counted = false
    const listed = entry?.list(input, {
      attempt: job.tries,
      child: childOf(job),
      get pushed() {
        counted = true
        return pushed
      },
    })
    if (entry && !Array.isArray(listed)) throw misuse(`when(${name}, …) must return an array`, listed)
    if (!listed || (listed.length === 0 && kind === 'task')) {
      throw new Error(
        `No outcomes are listed for the ${kind} ${showJob(job)}. ` +
          `Give outcomes a when(${show(name)}, [{ ok: true, value }, { ok: false, error }]).`,
      )
    }
    return { outcomes: listed.map((outcome) => checked(outcome, job.effect)), counted }
  }
}

function checked(outcome: UnknownOutcome, { kind, name }: EffectData): UnknownOutcome {
  if (outcome === 'end' ? kind === 'stream' : outcome?.ok === true) return outcome
  if (outcome !== 'end' && outcome?.ok === false && (kind === 'stream' || !('goesOn' in outcome))) {
    return { ...outcome, error: toError(outcome.error) }
  }
  const forms = `{ ok: true, value } or { ok: false, error }${kind === 'stream' ? " or 'end'" : ''}`
  throw new TypeError(`An outcome of the ${kind} ${name} must be ${forms}, but got ${show(outcome)}.`)
}
