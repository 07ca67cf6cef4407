import { portableLanguage } from '../language/language.js'
import type { Language } from '../model/language.js'
import type { FieldName } from '../model/records.js'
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
