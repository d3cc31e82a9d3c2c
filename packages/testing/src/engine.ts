// What the other entries need of this one. They import it as "#testing", which only this package can resolve.
export { callSource, testSource } from './trace/testSource.js'
export { toSource } from './values/source.js'
