export { defaultCNFConditionalConfig } from './conditionals/definitions.js'
export { defaultCNFFunctionConfig } from './functions.js'
export {
  defaultCNFConditionalMap,
  defaultCNFExtractorConfig,
  defaultCNFFunctionMap,
  defaultCNFLogicConfig,
  defaultCNFLogicMap,
  PunctuationPattern,
} from './words.js'
