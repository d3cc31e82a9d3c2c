// What the other entries need of this one. They import it as "#testing", which only this package can resolve.
export { variableFor } from './trace/testSource.js'
export { toSource } from './values/source.js'
