import { isObject } from '../support/collections.js'
import type { Clause } from './expression.js'
import type { GroupKey } from './summary.js'

export const STATISTICS = ['mean', 'median', 'min', 'max', 'percentile'] as const

/** A clause's input that the data gives: another field of the same row, or a statistic of a field over all rows. */
export interface Reference {
  field: string
  aggregate?: (typeof STATISTICS)[number]
  /** For `percentile`: from 0 to 100. */
  percent?: number
  /** Keys, as in `groupBy`. The statistic is then that of the row's own group. */
  per?: readonly (string | GroupKey)[]
}

export function isReference(input: unknown): input is Reference {
  if (!isObject(input) || typeof input.field !== 'string') return false
  const { aggregate } = input
  const known = aggregate === undefined ? ['field', 'aggregate'] : ['field', 'aggregate', 'percent', 'per']
  const hasOtherKeys = Object.keys(input).some((key) => !known.includes(key))
  return !hasOtherKeys && (aggregate === undefined || STATISTICS.some((name) => name === aggregate))
}

/** An extractor's object may look like a reference, and is none. */
export const referenceIn = ({ input, typed }: Pick<Clause, 'input' | 'typed'>): Reference | undefined =>
  !typed && isReference(input) ? input : undefined

/** The word that marks a field where a value would stand, as in `gross < field("budget")`. */
export const FIELD_WORD = 'field'
