import type { Extractor, LogicConfig } from '../model/options.js'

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
})

export const defaultCNFConditionalMap = byWord({
  eq: 'is, eq, equal, equals, equal to, =, ==, ===, :',
  neq: "is not, neq, isn't, isnt, not equal, not equal to, does not equal, doesn't equal, !=, !==, ≠, <>",
  lt: '<, lt, less than, fewer than, lower than, smaller than, earlier than, under, below, before',
  gt: '>, gt, greater than, more than, higher than, larger than, bigger than, later than, over, above, exceeds, after',
  lte: '<=, lte, less than or equal to, less than or equal, at most, no more than, on or before, =<, ≤',
  gte: '>=, gte, greater than or equal to, greater than or equal, at least, no less than, on or after, since, =>, ≥',
  between: 'between',
  ss: 'contains, contain, includes, include, has, substring, member of, ⊂',
  nss: "does not contain, doesn't contain, not contains, does not include, does not have, doesn't have, excludes, ⟈",
  startsWith: 'starts with, start with, begins with',
  endsWith: 'ends with, end with',
  matches: 'matches, match',
  in: 'in, one of, any of',
  notIn: 'not in, none of',
  empty: 'is empty, is blank, is null, is missing, has no value',
  notEmpty: "is not empty, isn't empty, is not blank, is not null, is not missing, has a value",
})

/**
 * The words that `format` writes. None begins with `is`, after which a value in the data would win over the words:
 * `is empty` finds the text "empty" where a row has it.
 */
export const CANONICAL_WORDS: Readonly<Record<string, string>> = {
  eq: '=',
  neq: '!=',
  empty: 'has no value',
  notEmpty: 'has a value',
}

/** Words that add nothing when they stand right before a clause, as in `drama with the rating > 8`. */
export const FILLER_WORDS: readonly string[] = ['the', 'where', 'with', 'whose']

export const defaultCNFLogicConfig = {
  and: { display: '∧' },
  or: { display: '∨' },
  not: { display: 'not' },
} satisfies Record<string, LogicConfig>

export const defaultCNFExtractorConfig: Record<string, Extractor> = {}

export const PunctuationPattern = /(\w+(?:[.,-]\w+)*)|[-.,()&$#![\]{}"']+/g
