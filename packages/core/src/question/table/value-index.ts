import type { CountedValue } from '../../model/assist.js'
import type { Span } from '../../model/expression.js'
import { append } from '../../support/collections.js'
import { inSlices, type Work } from '../../support/work.js'
import { equalityKey } from '../../values/fold.js'
import { wordsOfValue } from '../tokens.js'
import type { FieldFacts } from './field-facts.js'

export interface IndexedValue extends CountedValue {
  field: FieldFacts
  /** As `equalityKey` gives it. */
  key: string
  words: (Span & { key: string })[]
}

/** Where a word stands: in which value, and at which of its words. */
type Posting = [value: IndexedValue, place: number]

/** Finds the values of text fields by their words. */
export class ValueIndex {
  private readonly postings = new Map<string, Posting[]>()
  private readonly wordsByInitial = new Map<string, string[]>()
  private readonly byKey = new Map<string, IndexedValue[]>()
  private readonly byField = new Map<FieldFacts, IndexedValue[]>()

  add(field: FieldFacts, values: readonly CountedValue[]): Work<void> {
    const addOne = ({ value, count }: CountedValue) => {
      const key = equalityKey(value)
      if (this.byKey.get(key)?.some((known) => known.field === field && known.value === value)) return
      const indexed = { value, count, field, key, words: wordsOfValue(value) }
      append(this.byKey, key, indexed)
      append(this.byField, field, indexed)
      for (const [place, word] of indexed.words.entries()) {
        if (!this.postings.has(word.key)) append(this.wordsByInitial, word.key[0]!, word.key)
        append(this.postings, word.key, [indexed, place])
      }
    }
    return inSlices(values.length, (from, to) => values.slice(from, to).forEach(addOne), 128)
  }

  placesOf = (word: string): readonly Posting[] => this.postings.get(word) ?? []
  wordsStartingLike = (word: string): readonly string[] => this.wordsByInitial.get(word[0]!) ?? []
  equalTo = (text: string): readonly IndexedValue[] => this.byKey.get(equalityKey(text)) ?? []
  valuesOf = (field: FieldFacts): readonly IndexedValue[] => this.byField.get(field) ?? []
}
