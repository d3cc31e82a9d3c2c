/**
 * Resolves once every promise that can settle without time or I/O has done so, however long its chain.
 * Counting `await`s would depend on the code under test; the next macrotask does not.
 */
export function drainPromises(): Promise<void> {
  return new Promise((done) => {
    // Jest's jsdom has no MessageChannel.
    if (typeof MessageChannel === 'undefined') return void setTimeout(done)
    // Unlike a timeout, a message is not delayed, and not held by a test runner's fake timers.
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      done()
    }
    port2.postMessage(undefined)
  })
}
