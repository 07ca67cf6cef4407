import type { Clause, Span } from '../model/expression.js'
import { limits } from '../model/limits.js'
import type { ParseResult } from '../model/query.js'
import type { Field } from '../model/records.js'
import { leavesOf, type Leaf } from '../model/tree.js'
import { own } from '../support/collections.js'
import { fold } from '../values/fold.js'
import { namesMoment } from '../values/numbered-moments.js'
import { isQuoteMark } from './lexer.js'

export const endsInQuote = ({ end }: Partial<Span>, text: string) => isQuoteMark(text[end! - 1])

/** `added_on > 2025`, where the field may count seconds. */
export const mayMeanYear = (leaf: Leaf) =>
  leaf.type === 'clause' &&
  namesMoment(leaf.field) &&
  [leaf.input].flat().some((input) => typeof input === 'number' && input >= 1900 && input <= 2100)

/** Whether a clause picks the label that blank cells have too. */
export function picksBlankLabel({ conditional, input }: Clause, labels: Field['labels'] = {}): boolean {
  const isSame = (one: unknown) => fold(own(labels, String(one)) ?? String(one)) === fold(labels['']!)
  return !!labels[''] && /^(n?eq|in|notIn)$/.test(conditional) && [input].flat().some(isSame)
}

/**
 * Whether text is a filter, and so no question. It needs only the parse, so a page can ask without the reader.
 *
 *     year > 1990 "war"    yes: only clauses and quoted words
 *     90s dramas           no: words that belong to no clause
 *     genre is drma        no, where the parse warns that no row has that value
 *     role is user         no, where blank roles are shown as `user` too
 *     running time < 90m   no, unless `mayBeUnit` says that this `m` can only be a million
 *     added_on > 2025      no, unless `mayHoldDates` says that this field's numbers are no dates
 */
export function readsAsFilter(
  text: string,
  { expression, errors, warnings }: ParseResult,
  labelsOf: (field: string) => Field['labels'] = () => undefined,
  mayBeUnit: (suffix: string, clause: Clause) => boolean = () => true,
  mayHoldDates: (field: string) => boolean = () => true,
): boolean {
  const leaves = leavesOf(expression)
  const isQuoted = (leaf: Leaf) => isQuoteMark(text[leaf.start!]) && endsInQuote(leaf, text)
  if (errors.length || !leaves.every((leaf) => leaf.type === 'clause' || isQuoted(leaf))) return false
  // Too long for a question. A list of values is still a filter if the data lacks some of them.
  if (text.length > limits.questionLength) return true
  if (leaves.some((leaf) => leaf.type === 'clause' && picksBlankLabel(leaf, labelsOf(leaf.field)))) return false
  if (warnings.some((warning) => warning.code === 'unknown-value' && !endsInQuote(warning, text))) return false
  const hasUnit = (clause: Clause) =>
    [...text.slice(clause.start, clause.end).matchAll(/\d ?([kmb])\b/gi)].some(([, suffix]) =>
      mayBeUnit(suffix!.toLowerCase(), clause),
    )
  return !leaves.some(
    (leaf) => leaf.type === 'clause' && (hasUnit(leaf) || (mayMeanYear(leaf) && mayHoldDates(leaf.field))),
  )
}
