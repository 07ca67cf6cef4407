import { isObject } from '../support/collections.js'
import type { Clause } from './expression.js'

export const STATISTICS = ['mean', 'median', 'min', 'max'] as const

/** A clause's input that the data gives: another field of the same row, or a statistic of a field over all rows. */
export interface Reference {
  field: string
  aggregate?: (typeof STATISTICS)[number]
}

export function isReference(input: unknown): input is Reference {
  if (!isObject(input) || typeof input.field !== 'string') return false
  const { aggregate } = input
  const hasOtherKeys = Object.keys(input).some((key) => key !== 'field' && key !== 'aggregate')
  return !hasOtherKeys && (aggregate === undefined || STATISTICS.some((name) => name === aggregate))
}

/** An extractor's object may look like a reference, and is none. */
export const referenceIn = ({ input, typed }: Pick<Clause, 'input' | 'typed'>): Reference | undefined =>
  !typed && isReference(input) ? input : undefined

/** The word that marks a field where a value would stand, as in `gross < field("budget")`. */
export const FIELD_WORD = 'field'
