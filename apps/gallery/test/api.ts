import { createHttp, Http } from 'statefold/data'
import { api } from '../server/api.js'
import type { Network } from '../src/shared/network.js'

/** A `fetch` that calls the real routes in this process, with no latency. `network` may be changed later. */
function inProcessFetch(network: Partial<Network> = {}) {
  return async (url: string, { method = 'GET', body = null, headers }: RequestInit = {}) => {
    const cookie = `latency=${network.latency ?? 0}; failureRate=${network.failureRate ?? 0}`
    // The signal is left out, since Node's Request refuses jsdom's.
    return api.request(url, { method, body, headers: [...new Headers(headers), ['cookie', cookie]] })
  }
}

/** The override that points `Http` at `inProcessFetch`. */
export function inProcessHttp(network?: Partial<Network>) {
  return Http.as(createHttp({ baseUrl: 'http://localhost', fetch: inProcessFetch(network) }))
}
