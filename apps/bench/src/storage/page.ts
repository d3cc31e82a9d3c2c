import { indexedDbRepository, webStorageRepository } from 'statefold/data'
import { measure, type Times } from './workload.js'

const backEnds = { 'Web Storage': webStorageRepository, IndexedDB: indexedDbRepository }

export default function work({
  label,
  sizes,
}: {
  label: keyof typeof backEnds
  sizes: number[]
}): Promise<Times[]> {
  return measure(backEnds[label], sizes)
}
