import { join } from 'node:path'
import { memoryRepository, type Repository } from 'statefold/data'
import { fileRepository } from 'statefold/data/node'
import { measure, type Times } from './workload.js'

/** With no `folder`, it measures memory. */
export default function work({ folder, sizes }: { folder?: string; sizes: number[] }): Promise<Times[]> {
  if (folder) return measure((name) => fileRepository(join(folder, `${name}.json`)), sizes)
  const stores = new Map<string, unknown>()
  return measure(<Item extends { id: string }>(name: string) => {
    if (!stores.has(name)) stores.set(name, memoryRepository())
    return stores.get(name) as Repository<Item>
  }, sizes)
}
