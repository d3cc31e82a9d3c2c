import { QueryClient, QueryObserver, type QueryObserverOptions } from '@tanstack/query-core'
import { dependency, type StreamContext } from 'statefold'

export const Queries = dependency('Queries', () => new QueryClient())

export function watchQuery<Value>(
  options: QueryObserverOptions<Value>,
  { get, push, pushError }: StreamContext<Value>,
): () => void {
  const client = get(Queries)
  const observer = new QueryObserver(client, {
    ...options,
    notifyOnChangeProps: ['data', 'error', 'errorUpdateCount'],
  })
  const cached = observer.getCurrentResult().data
  if (cached !== undefined) push(cached)
  // Mounting turns on refetching at focus and at reconnection.
  client.mount()
  const unsubscribe = observer.subscribe(({ data, error }) => {
    if (error) pushError(error)
    else if (data !== undefined) push(data)
  })
  return () => {
    unsubscribe()
    client.unmount()
  }
}
