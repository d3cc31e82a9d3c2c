import {
  configureStore,
  createAsyncThunk,
  createSlice,
  type Dispatch,
  type PayloadAction,
} from '@reduxjs/toolkit'
import type { FetchNext, Loader, State } from './index.js'

const initialState: State = { type: 'idle', count: 0 }

// Returning a new state spares Immer's drafts their writes.
const reducers = {
  requested: ({ count }: State): State => ({ type: 'loading', count }),
  loaded: (_state: State, { payload }: PayloadAction<number>): State => ({ type: 'idle', count: payload }),
  failed: ({ count }: State): State => ({ type: 'failed', count }),
}

export function thunk(fetchNext: FetchNext): Loader {
  const { reducer, actions } = createSlice({ name: 'count', initialState, reducers })
  const store = configureStore({ reducer, devTools: false })
  const load = async (dispatch: Dispatch, getState: () => State): Promise<void> => {
    dispatch(actions.requested())
    try {
      dispatch(actions.loaded(await fetchNext(getState().count)))
    } catch {
      dispatch(actions.failed())
    }
  }
  return {
    subscribe: (listener) => store.subscribe(listener),
    load: () => store.dispatch(load),
    read: () => store.getState().count,
  }
}

export function asyncThunk(fetchNext: FetchNext): Loader {
  const load = createAsyncThunk('count/load', (count: number, { signal }) => fetchNext(count, signal))
  const { reducer } = createSlice({
    name: 'count',
    initialState,
    reducers: {},
    extraReducers: (builder) =>
      builder
        .addCase(load.pending, reducers.requested)
        .addCase(load.fulfilled, reducers.loaded)
        .addCase(load.rejected, reducers.failed),
  })
  const store = configureStore({ reducer, devTools: false })
  return {
    subscribe: (listener) => store.subscribe(listener),
    load: () => store.dispatch(load(store.getState().count)),
    read: () => store.getState().count,
  }
}
