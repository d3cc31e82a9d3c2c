import { child, childrenOf, Clock, next, ViewModel, withChildren } from 'statefold'
import { manualClock } from './support.js'

/** A parent that does as it is told: each event of type `edit` holds the function that updates it. */
export function parentModel(initialState, children, heard = []) {
  return withChildren(
    {
      initialState,
      update(state, event) {
        if (event.type === 'edit') return event.edit(state)
        heard.push(event)
        return next(state, ...(event.effects ?? []))
      },
    },
    children,
  )
}

export function family(model, options = {}) {
  const [errors, clock] = [[], manualClock()]
  const viewModel = new ViewModel(model, {
    provide: [Clock.as(clock)],
    onError: (error) => errors.push(error.message),
    ...options,
  })
  return {
    viewModel,
    errors,
    clock,
    edit: (edit) => viewModel.send({ type: 'edit', edit }),
    set: (fields) => viewModel.send({ type: 'edit', edit: (state) => ({ ...state, ...fields }) }),
    handles: (field) => childrenOf(viewModel, field),
  }
}

export const keyed = (model, ...keys) => keys.map((key) => child(model, { key, input: key }))
