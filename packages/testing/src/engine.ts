// What the other entries need of this one. They import it as "#testing", which only this package can resolve.
export { answersOf } from './explore/answers.js'
export { OutcomeBook } from './explore/OutcomeBook.js'
export { Simulator, type Move, type Turn, type World } from './explore/Simulator.js'
export { WorldKeys } from './explore/WorldKeys.js'
export { checkNames, count, eventsIn, type EventsIn } from './options.js'
export { stepsOf } from './trace/replay.js'
export { variableFor } from './trace/testSource.js'
export { toSource } from './values/source.js'
