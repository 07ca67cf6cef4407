import { providePatterns } from '../values/provide-patterns.js'
import { defaultCNFConditionalConfig as conditionals } from './conditionals/definitions.js'

export { defaultCNFFunctionConfig } from './functions.js'
export {
  defaultCNFConditionalMap,
  defaultCNFExtractorConfig,
  defaultCNFFunctionMap,
  defaultCNFLogicConfig,
  defaultCNFLogicMap,
  PunctuationPattern,
} from './words.js'

// An app may call the test of `matches` without ever making an engine.
export const defaultCNFConditionalConfig = /* @__PURE__ */ (() => {
  providePatterns()
  return conditionals
})()
