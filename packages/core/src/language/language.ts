import type { Clause } from '../model/expression.js'
import type { Language, Words } from '../model/language.js'
import type {
  ConditionalConfig,
  ConditionalContext,
  FunctionConfig,
  LanguageOptions,
  LogicConfig,
} from '../model/options.js'
import type { FieldType } from '../model/records.js'
import { mapValues, own } from '../support/collections.js'
import { defaultCNFConditionalConfig, denialOf } from './conditionals/definitions.js'
import { asksForValue, inputType, positiveOf, readsText, takesReference } from './conditionals/traits.js'
import { DATE_PARTS, type DatePartDefinition } from './date-parts.js'
import { defaultCNFFunctionConfig } from './functions.js'
import { resolveContext } from './settings.js'
import {
  defaultCNFConditionalMap,
  defaultCNFFunctionMap,
  defaultCNFLogicConfig,
  defaultCNFLogicMap,
  PunctuationPattern,
} from './words.js'

function mergeConfigs<Config extends { display: string }>(
  defaults: Record<string, Config>,
  given: Readonly<Record<string, Partial<Config>>> = {},
  required: keyof Config & string,
): Map<string, Config> {
  const merged = new Map(Object.entries(defaults))
  for (const [id, entry] of Object.entries(given)) {
    const config = { display: id, ...merged.get(id), ...entry } as Config
    if (!config[required]) throw new TypeError(`[frxt] The config of '${id}' has no '${required}'. Add one.`)
    merged.set(id, config)
  }
  return merged
}

type GivenConditionals = NonNullable<LanguageOptions['configCNFConditionals']>

/** The tests that `withDenials` made. A plan can run these as `not` of their positive. */
const derivedTests = new WeakSet<ConditionalConfig['conditional']>()

/** Completes each of an app's negatives from the conditional that it denies. */
function withDenials(given: GivenConditionals = {}): GivenConditionals {
  return mapValues(given, (config, id) => {
    if (config?.negates === undefined) return config
    const positive = { ...own(defaultCNFConditionalConfig, config.negates), ...own(given, config.negates) }
    const { conditional, negates } = positive
    if (!conditional || negates !== undefined) {
      throw new TypeError(`[frxt] '${id}' negates '${config.negates}', which is unknown or a negative itself.`)
    }
    const denial = denialOf({ ...positive, conditional })
    derivedTests.add(denial.conditional)
    return { ...denial, ...config }
  })
}

/** Whether a conditional is an app's negative that does nothing but deny its positive. */
export function isDerivedNegative({ conditionals }: Language, id: string): boolean {
  return derivedTests.has(conditionals.get(id)!.conditional)
}

/** The app's words come first, so that a translation is what suggestions offer. An id with no word is its own. */
function mergeWords(defaults: Record<string, string>, given = {}, configs: ReadonlyMap<string, unknown>): Words {
  const words = new Map(Object.entries<string>(given).filter(([, id]) => configs.has(id)))
  for (const [word, id] of Object.entries(defaults)) if (!words.has(word)) words.set(word, id)
  const named = new Set(words.values())
  for (const id of configs.keys()) if (!named.has(id)) words.set(id, id)
  return words
}

export function resolveLanguage(options: LanguageOptions): Language {
  const logic = mergeConfigs<LogicConfig>(defaultCNFLogicConfig, options.configCNFLogic, 'display')
  const functions = mergeConfigs<FunctionConfig>(defaultCNFFunctionConfig, options.configCNFFunctions, 'function')
  const conditionals = mergeConfigs<ConditionalConfig>(
    defaultCNFConditionalConfig,
    withDenials(options.configCNFConditionals),
    'conditional',
  )
  const punctuation = options.regexForPunctuation ?? PunctuationPattern
  const vocabulary: Omit<Language, keyof ConditionalContext> = {
    now: () => options.now ?? new Date(),
    logic,
    functions,
    conditionals,
    logicWords: mergeWords(defaultCNFLogicMap, options.configTKNLogicMap, logic),
    functionWords: mergeWords(defaultCNFFunctionMap, options.configTKNFunctionMap, functions),
    conditionalWords: mergeWords(defaultCNFConditionalMap, options.configTKNConditionalMap, conditionals),
    fieldWords: new Map(Object.entries(options.tknFieldMap ?? {})),
    recordName: options.recordName,
    questionWords: new Map(Object.entries(options.questionWords ?? {})),
    extractorFor: (field, type) => own(options.configCNFExtractors, field) ?? own(options.configCNFExtractors, type),
    punctuation: new RegExp(punctuation.source, `${punctuation.flags.replace(/[gy]/g, '')}g`),
    scrubsValues: punctuation.source !== PunctuationPattern.source,
  }
  return Object.assign(resolveContext(options), vocabulary)
}

export function preferredWord(words: Words, id: string): string {
  for (const [word, wordId] of words) if (wordId === id) return word
  return id
}

/** Whether the app left a built-in as it is. Only then may a fast path, or SQL, stand in for it. */
export function isBuiltInConditional({ conditionals }: Language, id: string): boolean {
  const [used, builtIn] = [conditionals.get(id), own<ConditionalConfig>(defaultCNFConditionalConfig, id)]
  return !!builtIn && used?.conditional === builtIn.conditional && used.matchesBlank === builtIn.matchesBlank
}

export function isBuiltInFunction({ functions }: Language, id: string): boolean {
  const [used, builtIn] = [functions.get(id), own<FunctionConfig>(defaultCNFFunctionConfig, id)]
  return !!builtIn && used?.function === builtIn.function && used.ofBlank === builtIn.ofBlank
}

/** The language in which filters are stored: English numbers, and the built-in words before the app's own. */
export function portableLanguage(language: Language): Language {
  const builtInFirst = (words: Words, defaults: Record<string, string>) =>
    new Map([...Object.entries(defaults).filter(([word, id]) => words.get(word) === id), ...words])
  return {
    ...language,
    locale: 'en',
    logicWords: builtInFirst(language.logicWords, defaultCNFLogicMap),
    functionWords: builtInFirst(language.functionWords, defaultCNFFunctionMap),
    conditionalWords: builtInFirst(language.conditionalWords, defaultCNFConditionalMap),
  }
}

/** Whether a scope holds this clause to the stored values, character by character. Ranges, dates and flags it can't. */
export function isComparedExactly(
  clause: Pick<Clause, 'function' | 'conditional'>,
  type: FieldType,
  language: Language,
) {
  const { conditional: id } = clause
  const isPlain = clause.function === 'identity' && isBuiltInFunction(language, 'identity')
  if (!isPlain || !(isBuiltInConditional(language, id) || isDerivedNegative(language, id))) return false
  const positive = positiveOf(language, id)
  return readsText(positive, type) || (asksForValue(positive, type) && /number|string/.test(inputType(positive, type)))
}

export const comparesWithReferences = (language: Language, id: string) =>
  takesReference(id) && isBuiltInConditional(language, id)

/** The part of a date that a function gives, if it is one of the built-in ones that do. */
export const partOf = (language: Language, id: string): DatePartDefinition | undefined =>
  isBuiltInFunction(language, id) ? own(DATE_PARTS, id) : undefined
