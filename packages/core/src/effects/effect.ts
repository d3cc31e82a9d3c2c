import { checkAmount } from '../dependencies/clock.js'
import { misuse } from '../values/errors.js'
import type { AnyEffect, EffectOptions, RetryOptions } from './types.js'

/** What carries an effect out. The runner calls it as its kind requires. */
export type EffectBody = (input: never, context: never) => unknown

const NO_OPTIONS: EffectOptions = {}

/** The one class behind every effect. Its own fields are all that a deep comparison needs. */
export class EffectData implements AnyEffect {
  // `declare` saves defining each field before it is assigned.
  declare readonly kind: AnyEffect['kind']
  declare readonly name: string
  declare readonly input: unknown
  declare readonly event: unknown
  declare readonly body: EffectBody | undefined
  declare readonly options: EffectOptions

  constructor(
    kind: AnyEffect['kind'],
    name: string,
    input: unknown,
    event?: unknown,
    body?: EffectBody,
    options: EffectOptions = NO_OPTIONS,
  ) {
    this.kind = kind
    this.name = name
    this.input = input
    this.event = event
    this.body = body
    this.options = options
  }

  reply(reply: string | { type: string }): EffectData {
    const event = typeof reply === 'string' ? { type: reply } : reply
    if (!event?.type) throw misuse('reply() needs an event or its type', reply)
    return new EffectData(this.kind, this.name, this.input, event, this.body, this.options)
  }

  with(changes: EffectOptions): EffectData {
    const options = { ...this.options, ...changes }
    checkOptions(options)
    const { times, delay } = backOffOf(options)
    if (times === Infinity && !delay) throw misuse('Endless retries need a delay', times)
    if ((options.policy ?? options.debounce ?? options.throttle) !== undefined) options.key ??= this.name
    return new EffectData(this.kind, this.name, this.input, this.event, this.body, options)
  }
}

export function backOffOf({ retry = 0 }: EffectOptions): RetryOptions {
  return typeof retry === 'number' ? { times: retry } : retry
}

function checkOptions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || name === 'key' || name === 'keepAlive' || name === 'when') continue
    if (name === 'policy') {
      if (!['latest', 'first', 'queue'].includes(value))
        throw misuse('policy must be latest, first or queue', value)
    } else if (name === 'retry' && typeof value === 'object') {
      checkOptions({ times: null, ...value })
    } else if (
      ['debounce', 'throttle', 'timeout', 'retry', 'times', 'delay', 'factor', 'maxDelay'].includes(name)
    ) {
      checkAmount(name, value)
    } else {
      throw misuse('with() needs known options', name)
    }
  }
}

export function checkEffects(
  where: string,
  effects: readonly unknown[],
): asserts effects is readonly EffectData[] {
  if (!Array.isArray(effects)) throw misuse(`${where} needs an array`, effects)
  for (const effect of effects) {
    if (!(effect instanceof EffectData)) throw misuse(`${where} needs effects, such as myTask(input)`, effect)
  }
}
