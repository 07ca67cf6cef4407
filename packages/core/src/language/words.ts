import type { Extractor, LogicConfig } from '../model/options.js'
import { mapValues } from '../support/collections.js'
import { CONDITIONALS } from './conditionals/definitions.js'

/** Turns `{ id: 'word, word' }` into `{ word: id }`. An id's first word is the one that suggestions offer. */
function byWord(wordsById: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(wordsById).flatMap(([id, words]) => words.split(', ').map((word) => [word, id])),
  )
}

export const defaultCNFLogicMap = byWord({ and: 'and, &&, but', or: 'or, ||, |', not: 'not, !' })

export const defaultCNFFunctionMap = byWord({
  identity: 'identity',
  abs: 'abs',
  mean: 'mean, average, ave, avg',
  median: 'median',
  max: 'max, maximum',
  min: 'min, minimum',
  sum: 'sum',
  length: 'length, len',
  monthOf: 'month of',
  weekdayOf: 'weekday of',
  dayOf: 'day of',
  hourOf: 'hour of',
})

export const defaultCNFConditionalMap = byWord(mapValues(CONDITIONALS, ({ words }) => words))

/** Words that add nothing when they stand right before a clause, as in `drama with the rating > 8`. */
export const FILLER_WORDS: readonly string[] = ['the', 'where', 'with', 'whose']

export const defaultCNFLogicConfig = {
  and: { display: '∧' },
  or: { display: '∨' },
  not: { display: 'not' },
} satisfies Record<string, LogicConfig>

export const defaultCNFExtractorConfig: Record<string, Extractor> = {}

export const PunctuationPattern = /(\w+(?:[.,-]\w+)*)|[-.,()&$#![\]{}"']+/g
