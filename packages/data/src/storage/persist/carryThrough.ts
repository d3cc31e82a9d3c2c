import { workCreator, type AnyEffect, type EffectData, type Scope, type Start } from '#engine'
import { next, ViewModel, type WorkCreator } from 'statefold'

// Commands are held back until the read ends. If their view model is gone by then, the read has to start those
// with `keepAlive`, and for that it needs to know where they belong.

/** A stream whose body gets the scope that it runs in, beside its input. */
export function withScope<Input, Value>(
  inner: WorkCreator<readonly [Input, Scope], Value>,
): WorkCreator<Input, Value> {
  const { name, kind } = inner
  const start: Start = (input, channel) => {
    const effect = inner([input as Input, channel.job.scope]) as unknown as EffectData
    return (effect.body as Start)(effect.input, channel)
  }
  return workCreator(kind, name, inner, start)
}

/** Treats commands as if they had been waiting in `scope` when it closed. */
export function carryThrough(commands: readonly AnyEffect[], scope: Scope): void {
  const { provide = [], onError } = scope.runner.options
  const standIn = new ViewModel<null, null, void, unknown>(
    { initialState: null, update: () => next(null, ...(commands as never[])) },
    { paused: true, provide, ...(onError && { onError }) },
  )
  standIn.send(null)
  standIn.dispose()
}
