import { isListType } from '../../language/types/field-types.js'
import { unique } from '../../support/collections.js'
import { equalityKey } from '../../values/fold.js'
import { valuesOf, type Evidence } from '../table/look-up.js'
import type { IndexedValue } from '../table/value-index.js'
import type { Sense } from './term.js'

const MOST_CHOICES = 12

/** A run of typed words, found in one value. */
export interface Hit {
  value: IndexedValue
  /** The value's first and last words that were typed. */
  first: number
  last: number
  /** The sum of the words' likenesses, and the least of them. */
  sum: number
  least: number
  isWhole: boolean
}

/** The plainest test that finds just the values with some words. `ford` must not find `Stanford`. */
export function testOf(hits: Hit[], table: Evidence): Sense['test'] {
  const { field } = hits[0]!.value
  const values = unique(hits.map(({ value }) => value.value)).sort()
  const among = values.length > 1 ? { conditional: 'in', input: values } : { conditional: 'eq', input: values[0] }
  const texts = unique(
    hits.map(({ value, first, last }) => value.value.slice(value.words[first]!.start, value.words[last]!.end)),
  ).sort()
  const [text = ''] = texts
  const hasAll = table.hasAllWith(field, text)
  if (hits[0]!.isWhole || isListType(field.type) || (hasAll && values.length === 1)) return among
  if (hasAll && unique(texts.map((one) => equalityKey(one, table.language))).length === 1) {
    const key = equalityKey(text)
    const holders = valuesOf(table, field).filter((value) => value.key.includes(key))
    // `guitar` is also in `guitars` and `guitarist`.
    const startsWord = ({ words }: IndexedValue) => key.length > 4 && words.some((word) => word.key.startsWith(key))
    if (holders.length === values.length || holders.every(startsWord)) return { conditional: 'ss', input: text }
    const starters = holders.filter((value) => value.key.startsWith(key))
    if (hits.every(({ first }) => first === 0) && starters.length === values.length)
      return { conditional: 'startsWith', input: text }
  }
  if (hasAll && values.length <= MOST_CHOICES) return among
  const escaped = unique(texts.map((one) => one.toLowerCase())).map((one) =>
    one
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replace(/^\w/, '\\b$&')
      .replace(/\w$/, '$&\\b'),
  )
  return { conditional: 'matches', input: escaped.join('|') }
}
