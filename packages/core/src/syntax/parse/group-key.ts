import { isCycle } from '../../language/date-parts.js'
import { isListType } from '../../language/types/field-types.js'
import type { MessageKey } from '../../model/messages.js'
import { isProblem, problem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import type { FieldType } from '../../model/records.js'
import type { GroupKey, Period } from '../../model/summary.js'
import { isObject, own } from '../../support/collections.js'
import { PERIODS } from '../../values/periods.js'
import type { Grammar } from '../grammar.js'
import { unknownField } from './unknown-field.js'

export interface KeyPlan extends GroupKey {
  type: FieldType
}

export const summaryFault = (key: MessageKey, ...values: unknown[]) => problem('summary', key, values)

/** The field that a program names in some `part` of a query. */
export function findField(name: unknown, part: string, { vocabulary, schema }: Grammar): string | Problem {
  if (typeof name !== 'string') return summaryFault('invalid-summary', part)
  const isKnown = vocabulary.fields.has(name) || schema.findPath(name) === name
  return isKnown ? name : { ...unknownField(name, undefined, vocabulary), field: name }
}

/** Checks a key, which may come from anywhere. */
export function checkKey(given: unknown, part: string, grammar: Grammar): KeyPlan | Problem {
  const { field: name, by, firstDay }: Record<string, unknown> = isObject(given) ? given : { field: given }
  const field = findField(name, part, grammar)
  if (isProblem(field)) return field
  const type = grammar.schema.typeOf(field, 'identity')
  const isWidth = typeof by === 'number' && by > 0 && by < Infinity
  const isPeriod = typeof by === 'string' && (own(PERIODS, by) || isCycle(by))
  if (by != null && !isWidth && !isPeriod) return summaryFault('invalid-summary', part)
  if (by == null || type === 'undefined') return { field, type, ...(type === 'date' && { by: 'day' }) }

  const title = grammar.vocabulary.fields.titleOf(field)
  if (isWidth) return type === 'number' ? { field, type, by } : summaryFault('type-mismatch_bins', by, title)
  // Years are often kept as plain numbers.
  if (type === 'number' && by === 'decade') return { field, type, by: 10 }
  if (type !== 'date') return summaryFault('type-mismatch_period', by, title)
  if (by !== 'week' || firstDay == null) return { field, type, by: by as Period }
  const isWeekday = typeof firstDay === 'number' && [1, 2, 3, 4, 5, 6, 7].includes(firstDay)
  return isWeekday ? { field, type, by, firstDay } : summaryFault('invalid-summary_firstDay')
}

/** The same for a key that must give each row one group. */
export function checkSingleKey(given: unknown, part: string, grammar: Grammar): KeyPlan | Problem {
  const key = checkKey(given, part, grammar)
  if (isProblem(key) || !isListType(key.type)) return key
  return summaryFault('type-mismatch_per', grammar.vocabulary.fields.titleOf(key.field))
}

export const isPercent = (given: unknown): given is number => typeof given === 'number' && given >= 0 && given <= 100
