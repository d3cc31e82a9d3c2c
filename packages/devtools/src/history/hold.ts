import type { Host, Runner } from '#engine'

/**
 * Holds back a runner's tasks, streams and timers until the returned function is called. Pausing would not
 * do, since React resumes a view model on its own.
 */
export function hold(runner: Runner): () => void {
  const { host } = runner
  const waiting = new Set<() => void>()

  function later<Reason extends unknown[]>(
    begin: () => (...reason: Reason) => void,
  ): (...reason: Reason) => void {
    let stop: ((...reason: Reason) => void) | undefined
    let stopped: Reason | undefined
    const start = (): void => {
      waiting.delete(start)
      stop = begin()
      // Work that answers at once is stopped before `begin` has returned.
      if (stopped) stop(...stopped)
    }
    waiting.add(start)
    return (...reason) => {
      stopped = reason
      waiting.delete(start)
      stop?.(...reason)
    }
  }

  const holding: Host = {
    perform: (job) => later(() => host.perform(job)),
    sleep: (job, ms) => later(() => host.sleep(job, ms)),
  }
  runner.host = holding
  return () => {
    runner.host = host
    for (const start of waiting) start()
  }
}
