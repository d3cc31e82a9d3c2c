import type { OptionsArgument, UnknownModel } from '#engine'
import { ignore, type Handle, type Model, type ViewModel, type ViewModelOptions } from 'statefold'
import { NO_MODEL, useOwned, type UnknownOptions } from './useInstance.js'
import { useSnapshot } from './useSelector.js'

/** Reads a view model, or a child's handle, that is owned elsewhere. Returns `[state, send, handle]`. */
export function useViewModel<Source extends Handle<unknown, never>>(
  handle: Source,
): [state: Source['state'], send: Source['send'], handle: Source]
/**
 * Runs a model for as long as the component is mounted. Returns `[state, send, viewModel]`.
 *
 * @example
 * const [state, send] = useViewModel(counter)
 */
export function useViewModel<State, Event, Input = void, Output = never>(
  model: Model<State, Event, Input, Output>,
  ...options: OptionsArgument<NoInfer<ViewModelOptions<State, Event, Input, Output>>>
): [state: State, send: (event: Event) => void, viewModel: ViewModel<State, Event>]
export function useViewModel(
  source: UnknownModel | Handle<unknown, never>,
  options?: UnknownOptions,
): unknown[] {
  const given =
    (source as Partial<Handle<unknown, never>> | undefined)?.subscribe && (source as Handle<unknown, never>)
  const owned = useOwned(given ? undefined : ((source ?? NO_MODEL) as UnknownModel), options)
  const handle = given ?? owned!
  return [useSnapshot(handle, ignore), handle.send, handle]
}
