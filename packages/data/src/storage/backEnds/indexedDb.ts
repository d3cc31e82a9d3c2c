import { describe } from '#engine'
import { checkName, createRepository } from '../repository/createRepository.js'
import type { ChangeListener, Repository, RepositoryOptions } from '../repository/types.js'
import { connect, type Transaction } from './indexedDbConnection.js'

/**
 * A repository in IndexedDB, for more than Web Storage holds. A save resolves once it is on disk. The database
 * is first opened by a call, so it is safe to make one on a server.
 *
 * @example
 * const photos = indexedDbRepository<Photo>('photos')
 */
export function indexedDbRepository<Item extends { id: string }>(
  name: string,
  options?: RepositoryOptions<Item>,
): Repository<Item> {
  checkName('indexedDbRepository()', name)
  const label = `IndexedDB ${describe(name)}`
  const databaseName = `statefold:${name}`
  const transact = connect(databaseName, label)

  const announce: ChangeListener = (id) => {
    if (!globalThis.BroadcastChannel) return
    const channel = new BroadcastChannel(databaseName)
    channel.postMessage({ id })
    channel.close()
  }

  const subscribe = (listener: ChangeListener): (() => void) => {
    if (!globalThis.indexedDB || !globalThis.BroadcastChannel) return () => {}
    const channel = new BroadcastChannel(databaseName)
    channel.onmessage = ({ data }: MessageEvent<{ id?: string } | null>) => listener(data?.id)
    return () => channel.close()
  }

  return createRepository(
    label,
    {
      read: (id) => transact('readonly', (transaction) => transaction.objectStore('items').get(id)),
      readAll: () => transact('readonly', readAll),
      async write(id, text) {
        const [, ...spareRows] = await transact('readwrite', (transaction) => write(transaction, id, text))
        announce(id)
        if (spareRows.length === 0) return
        // Spare rows do no harm, and the next save of this item removes any that stay.
        transact('readwrite', (transaction) => removeRows(transaction, spareRows), 'relaxed').catch(() => {})
      },
      async remove(id) {
        await transact('readwrite', async (transaction) => {
          const rows = await transaction.objectStore('order').index('id').getAllKeys(id)
          await Promise.all([removeRows(transaction, rows), transaction.objectStore('items').delete(id)])
        })
        announce(id)
      },
      async clear() {
        await transact('readwrite', (transaction) =>
          Promise.all([transaction.objectStore('items').clear(), transaction.objectStore('order').clear()]),
        )
        announce(undefined)
      },
      count: () => transact('readonly', (transaction) => transaction.objectStore('items').count()),
      subscribe,
    },
    options,
  )
}

async function readAll(transaction: Transaction<'readonly'>): Promise<Map<string, string>> {
  const items = transaction.objectStore('items')
  const [rows, ids, texts] = await Promise.all([
    transaction.objectStore('order').getAll(),
    items.getAllKeys(),
    items.getAll(),
  ])
  const byId = new Map(ids.map((id, index) => [id, texts[index]!]))
  const ordered = new Map<string, string>()
  // The ids come last too, so an item is listed even when its row is missing.
  for (const id of [...rows.map((row) => row.id), ...ids]) if (byId.has(id)) ordered.set(id, byId.get(id)!)
  return ordered
}

/**
 * Gives the item's rows in `order`. It adds one without asking whether the item is new, because a page that is
 * closing hears no answer: only a transaction that is committed at once outlives it.
 */
async function write(transaction: Transaction<'readwrite'>, id: string, text: string): Promise<number[]> {
  const order = transaction.objectStore('order')
  const requests = Promise.all([
    transaction.objectStore('items').put(text, id),
    order.add({ id }),
    order.index('id').getAllKeys(id),
  ])
  transaction.commit()
  const [, , rows] = await requests
  return rows
}

function removeRows(transaction: Transaction<'readwrite'>, rows: readonly number[]): Promise<unknown> {
  return Promise.all(rows.map((row) => transaction.objectStore('order').delete(row)))
}
