import { portableLanguage } from '../language/language.js'
import { conditionalSeesText } from '../language/notations/as-text.js'
import type { Language } from '../model/language.js'
import type { Notation } from '../model/notation.js'
import type { Field, FieldName, FieldType } from '../model/records.js'
import type { Schema } from '../model/schema.js'
import { FieldNames } from './field-names.js'
import { PhraseBook } from './phrases.js'

/** A language and a set of fields, indexed for the parser. Built once, whatever profiles a query chooses. */
export class Vocabulary {
  readonly logic: PhraseBook
  readonly functions: PhraseBook
  readonly conditionals: PhraseBook
  readonly fields: FieldNames

  constructor(
    readonly language: Language,
    fields: readonly FieldName[],
  ) {
    this.logic = new PhraseBook(language.logicWords)
    this.functions = new PhraseBook(language.functionWords)
    this.conditionals = new PhraseBook(language.conditionalWords)
    this.fields = new FieldNames(fields, language.fieldWords)
  }

  readonly isKeyword = (key: string) => this.logic.has(key) || this.conditionals.has(key)
}

/** Everything that text is read against. */
export interface Grammar {
  language: Language
  vocabulary: Vocabulary
  schema: Schema
  /** A scope's values are compared exactly, so they are not read as numbers or scrubbed. */
  isScope?: boolean
}

export const portableIf = (portable: boolean | undefined, grammar: Grammar): Grammar =>
  portable ? { ...grammar, language: portableLanguage(grammar.language) } : grammar

/** A grammar over declared fields. `data` is where it finds their values, if anywhere. */
export function declaredGrammar(
  fields: Field[],
  vocabulary: Vocabulary,
  data?: Partial<Pick<Schema, 'valuesOf' | 'commonValues' | 'notationOf'>>,
): Grammar {
  const { language } = vocabulary
  const schema: Schema = {
    fields,
    findPath: () => undefined,
    typeOf(field, functionId) {
      const { type } = fields.find(({ name }) => name === field)!
      return functionId === 'identity' ? type : (language.functions.get(functionId)!.returns ?? 'undefined')
    },
    notationOf: (field, functionId = 'identity') => (functionId === 'identity' ? data?.notationOf?.(field) : undefined),
    valuesOf: (field) => data?.valuesOf?.(field),
    commonValues: (field, fragment, limit) => data?.commonValues?.(field, fragment, limit) ?? [],
  }
  return { language, vocabulary, schema }
}

/** The type of the values that a conditional gets, and their notation if it gets them as more than text. */
export function seenAs(
  { field, functionId, conditionalId }: { field: string; functionId: string; conditionalId: string },
  { schema, language, isScope }: Grammar,
): { type: FieldType; notation?: Notation } {
  const seen = { type: schema.typeOf(field, functionId), notation: schema.notationOf(field, functionId) }
  return conditionalSeesText(seen, conditionalId, language, isScope) ? { type: 'string' } : seen
}
