import { ViewModel, type Observation } from 'statefold'
import { runnerOf, type Runner, type UnknownModel } from '#engine'
import { checkNames } from '../options.js'
import { pendingJobs } from '../pending.js'
import { updatePurely } from '../values/purity.js'
import { show } from '../values/source.js'
import { HarnessHost } from './HarnessHost.js'
import { failureText, howToProceed } from './messages.js'
import type { Checks, HarnessOptions } from './types.js'

/** An event that reached `update`, and the state that it left. */
export interface Arrival {
  readonly event: unknown
  readonly state: unknown
  /** Whether a strict test has to receive it. What a timer sends is the test's own doing. */
  readonly owed: boolean
}

const CHECKS = ['replies', 'commands', 'dependencies', 'purity', 'errors']

/** A real view model in a harness's world, and all that has been seen of it. */
export class Session {
  readonly viewModel: ViewModel<unknown, unknown>
  readonly runner: Runner
  readonly host: HarnessHost
  readonly outputs: unknown[] = []
  readonly errors: Error[] = []
  /** The events from effects that the test has not received yet. */
  inbox: Arrival[] = []
  /** What the test's last event left. */
  sent: Arrival | undefined
  readonly #strict: boolean | Checks
  readonly #complaints: { readonly message: string; readonly cause: Error | undefined }[] = []

  constructor(model: UnknownModel, options: HarnessOptions<unknown>) {
    checkNames('harness()', options, ['input', 'provide', 'run', 'live', 'strict', 'now'])
    this.#strict = options.strict ?? true
    if (typeof this.#strict !== 'boolean') checkNames('strict', this.#strict, CHECKS)
    const complain = (message: string, cause?: Error): void => void this.#complaints.push({ message, cause })

    this.viewModel = new ViewModel(model, {
      input: options.input,
      provide: options.provide,
      paused: true,
      observe: [(observation) => this.#observe(observation)],
      onOutput: (output) => this.outputs.push(output),
      onError: (error, { source, event }) => {
        this.errors.push(error)
        const where = event === undefined ? source : `${source}, after ${show(event)}`
        if (this.checks('errors')) complain(`onError got ${show(error)} from ${where}.`, error)
      },
    })
    this.runner = runnerOf(this.viewModel)
    this.runner.host = this.host = new HarnessHost(
      options,
      this.checks('dependencies') ? complain : undefined,
    )
    if (this.checks('purity')) {
      this.runner.model = {
        ...model,
        update: (state, event) => updatePurely(model.update, state, event, complain),
      }
    }
    this.viewModel.resume()
    this.raise()
  }

  checks(check: keyof Checks): boolean {
    return typeof this.#strict === 'boolean' ? this.#strict : this.#strict[check] !== false
  }

  /** Throws what the strict checks have found. They cannot throw in place: the runner would catch it. */
  raise(): void {
    this.host.checkFakes()
    const [first] = this.#complaints.splice(0)
    if (first) throw this.failure(first.message, '', first.cause)
  }

  failure(
    problem: string,
    nextStep = howToProceed(pendingJobs(this.runner), this.host),
    cause?: Error,
  ): Error {
    return new Error(failureText(problem, nextStep, this.runner, this.host), cause && { cause })
  }

  /** Forgets the events from effects so far, and fails if the test owed one an assertion. */
  clearInbox(): void {
    const owed = this.inbox.filter((arrival) => arrival.owed)
    this.inbox = []
    if (!owed[0]) return
    const count = owed.length === 1 ? 'A reply was' : `${owed.length} replies were`
    const list = owed.map(({ event }) => `\n  ${show(event)}`).join('')
    throw this.failure(
      `${count} not asserted:${list}`,
      'await receive() for each, or pass strict: { replies: false }.',
    )
  }

  #observe(observation: Observation): void {
    if (observation.type !== 'event') return
    const { event, state, effectId } = observation
    if (effectId === undefined) this.sent ??= { event, state, owed: false }
    else this.inbox.push({ event, state, owed: this.checks('replies') && this.host.ran.has(effectId) })
  }
}
