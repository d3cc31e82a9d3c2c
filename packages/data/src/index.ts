export * from './remote/index.js'
export * from './storage/index.js'
