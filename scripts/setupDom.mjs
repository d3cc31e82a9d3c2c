import { configure } from '@testing-library/dom'

// The default of one second would make every `findBy` a test of the machine's speed.
configure({ asyncUtilTimeout: 30_000 })
