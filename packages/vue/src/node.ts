// The entry for Node, where a server must render rows at once and size is no matter.
import { provideEverything } from './extras/provide.js'

provideEverything()

export * from './index.js'
export { default } from './index.js'
