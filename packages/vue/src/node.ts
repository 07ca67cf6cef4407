// The entry for Node, where a server must render rows at once and size is no matter.
import { supplyEverything } from './supply-everything.js'

supplyEverything()

export * from './index.js'
export { default } from './index.js'
