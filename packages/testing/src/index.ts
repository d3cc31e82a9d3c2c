export { virtualClock, type VirtualClock } from './clock/virtualClock.js'
