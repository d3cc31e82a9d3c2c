// What storage.spec.ts loads into its pages, as the global `bundled`.
export { ViewModel } from 'statefold'
export * from 'statefold/data'
export { sampleItems } from '../../../packages/data/test/storage/sample.js'
