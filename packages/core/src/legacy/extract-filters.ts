import { resolveLanguage } from '../language/language.js'
import type { Filter } from '../model/expression.js'
import { toFilterList } from '../model/filter-list.js'
import type { Words } from '../model/language.js'
import { limits } from '../model/limits.js'
import type { LanguageOptions } from '../model/options.js'
import { filterProblem } from '../model/problems.js'
import type { Problem } from '../model/query.js'
import type { Schema } from '../model/schema.js'
import { mapLeaves } from '../model/tree.js'
import { unique } from '../support/collections.js'
import { Vocabulary } from '../syntax/grammar.js'
import { parse } from '../syntax/parse/parser.js'
import { fold } from '../values/fold.js'
import { providePatterns } from '../values/provide-patterns.js'

export interface ExtractOptions {
  input: string
  /** `{ word: field }`. */
  tknFieldMap: Readonly<Record<string, string>>
  tknFunctionMap?: LanguageOptions['configTKNFunctionMap']
  tknConditionalMap?: LanguageOptions['configTKNConditionalMap']
  /** Each of the three lists narrows its map to these words. */
  fieldTokens?: readonly string[]
  functionTokens?: readonly string[]
  conditionalTokens?: readonly string[]
  scrubInputPattern?: RegExp
  cnfLogicConfig?: LanguageOptions['configCNFLogic']
  cnfFunctionsConfig?: LanguageOptions['configCNFFunctions']
  cnfConditionalConfig?: LanguageOptions['configCNFConditionals']
  /** Logs how the text was read. */
  debug?: boolean
}

function narrow(words: Words, tokens: readonly string[] | undefined): Words {
  const allowed = tokens && new Set(tokens.map(fold))
  return allowed ? new Map([...words].filter(([word]) => allowed.has(fold(word)))) : words
}

/** Reads text into `[valid, errors]` without seeing any records, so inputs stay text until they meet a field. */
export function extractFiltersFromText(options: ExtractOptions): [valid: { filter: Filter }[], errors: Problem[]] {
  providePatterns()
  const full = resolveLanguage({
    tknFieldMap: options.tknFieldMap,
    configTKNFunctionMap: options.tknFunctionMap,
    configTKNConditionalMap: options.tknConditionalMap,
    configCNFLogic: options.cnfLogicConfig,
    configCNFFunctions: options.cnfFunctionsConfig,
    configCNFConditionals: options.cnfConditionalConfig,
    regexForPunctuation: options.scrubInputPattern,
  })
  const language = {
    ...full,
    fieldWords: narrow(full.fieldWords, options.fieldTokens),
    functionWords: narrow(full.functionWords, options.functionTokens),
    conditionalWords: narrow(full.conditionalWords, options.conditionalTokens),
  }
  const fields = unique(language.fieldWords.values()).map((name) => ({ name, title: name }))
  const schema: Schema = {
    fields,
    findPath: () => undefined,
    typeOf: () => 'undefined',
    notationOf: () => undefined,
    valuesOf: () => undefined,
    commonValues: () => [],
  }
  const { expression, errors } = parse(options.input ?? '', {
    language,
    schema,
    vocabulary: new Vocabulary(language, fields),
  })

  const clauses = mapLeaves(expression, (leaf) => {
    if (leaf.type === 'text') errors.push(filterProblem('bare-words', [leaf.text], leaf))
    return leaf.type === 'clause' ? leaf : null
  })
  const filters = toFilterList(clauses)
  if (!filters)
    errors.push(filterProblem('too-long_filters', [limits.filterCount], { start: 0, end: options.input.length }))
  if (options.debug) console.debug('[frxt]', { input: options.input, expression, filters, errors })
  return [(filters ?? []).map((filter) => ({ filter })), errors]
}
