import type { ConditionalConfig, ConditionalContext, Extractor, FunctionConfig, LogicConfig } from './options.js'
import type { FieldType } from './records.js'

/** `word → id`, with each id's preferred word first. */
export type Words = ReadonlyMap<string, string>

/** An app's language options, merged over the defaults. */
export interface Language extends ConditionalContext {
  now(): Date
  logic: ReadonlyMap<string, LogicConfig>
  functions: ReadonlyMap<string, FunctionConfig>
  conditionals: ReadonlyMap<string, ConditionalConfig>
  logicWords: Words
  functionWords: Words
  conditionalWords: Words
  fieldWords: Words
  recordName?: string
  /** `words → what they mean` in a question. */
  questionWords?: Words
  extractorFor(field: string, type: FieldType): Extractor | undefined
  punctuation: RegExp
  /** An app's own pattern also scrubs unquoted text values. */
  scrubsValues: boolean
}
