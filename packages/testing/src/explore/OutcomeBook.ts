import { describe, misuse, toError, type EffectData, type Job } from '#engine'
import { childOf, showJob } from '../pending.js'
import { show } from '../values/source.js'
import type { Outcomes, UnknownOutcome } from './when.js'

interface Page {
  readonly outcomes: readonly UnknownOutcome[]
  /** Whether they depend on how many results a stream has given. If not, counting would only split states. */
  readonly counted: boolean
}

/** The user's `when` lists, checked and remembered. */
export class OutcomeBook {
  readonly #byName = new Map<string, Outcomes>()
  /** For two tasks that share a name, as those of two children may. */
  readonly #byBody = new Map<unknown, Outcomes>()
  readonly #pages = new Map<string, Page>()

  constructor(entries: readonly Outcomes[]) {
    if (!Array.isArray(entries)) throw misuse('outcomes needs an array of when(…)', entries)
    for (const entry of entries as readonly Outcomes[]) {
      if (typeof entry?.list !== 'function') throw misuse('outcomes needs what when() returns', entry)
    }
    for (const entry of entries as readonly Outcomes[]) {
      const isShared = entries.some((other) => other !== entry && other.name === entry.name)
      const body = isShared && (entry.work?.(undefined as never) as EffectData | undefined)?.body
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
    let page = this.#pages.get(print)
    if (!page) this.#pages.set(print, (page = this.#read(job, pushed)))
    return page
  }

  #read(job: Job, pushed: number): Page {
    const { kind, name, input } = job.effect
    const entry = this.namesake(job.effect) ?? this.#byName.get(name)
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
