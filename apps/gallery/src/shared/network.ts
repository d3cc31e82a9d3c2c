/** How the API treats one browser. It travels as cookies, so every kind of request carries it. */
export interface Network {
  /** Milliseconds before each answer. */
  readonly latency: number
  /** The percentage of requests that fail. */
  readonly failureRate: number
}

const DEFAULTS: Network = { latency: 400, failureRate: 0 }

export const NETWORK_LIMITS: Network = { latency: 3000, failureRate: 100 }

/** Other apps on localhost share these cookies, so a value out of range counts as unset. */
export function readNetwork(cookies: string): Network {
  const read = (name: keyof Network): number => {
    const value = Number(new RegExp(`(?:^|; *)${name}=(\\d+)(?:;|$)`).exec(cookies)?.[1])
    return value <= NETWORK_LIMITS[name] ? value : DEFAULTS[name]
  }
  return { latency: read('latency'), failureRate: read('failureRate') }
}
