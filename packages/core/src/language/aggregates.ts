import type { FieldType } from '../model/records.js'
import type { Aggregate } from '../model/summary.js'
import { own } from '../support/collections.js'
import { valueTypeIdOf } from './types/field-types.js'

export type AggregateId = Aggregate['function']

interface AggregateDefinition {
  /** Which values it takes, also as the elements of lists. */
  takes: 'any' | 'numbers' | 'ordered'
  /** Whether its result is one more value of the field, to be shown as the field's are. */
  isLikeField: boolean
  /** Its name in the head of an exported column. */
  title: string
}

/** A back end has a case for each of these. */
export const AGGREGATES: Record<AggregateId, AggregateDefinition> = {
  count: { takes: 'any', isLikeField: false, title: 'Count' },
  distinct: { takes: 'any', isLikeField: false, title: 'Distinct count' },
  sum: { takes: 'numbers', isLikeField: true, title: 'Sum' },
  mean: { takes: 'numbers', isLikeField: true, title: 'Average' },
  median: { takes: 'numbers', isLikeField: true, title: 'Median' },
  min: { takes: 'ordered', isLikeField: true, title: 'Minimum' },
  max: { takes: 'ordered', isLikeField: true, title: 'Maximum' },
}

export function aggregateTakes(id: AggregateId, type: FieldType): boolean {
  const { takes } = AGGREGATES[id]
  const holds = valueTypeIdOf(type)
  if (takes === 'any' || type === 'undefined' || holds === 'number') return true
  return takes === 'ordered' && (holds === 'date' || holds === 'string')
}

/** The aggregates that suit a type. */
export const aggregatesFor = (type: FieldType) =>
  (Object.keys(AGGREGATES) as AggregateId[]).filter((id) => aggregateTakes(id, type))

export function aggregateType(id: AggregateId, type: FieldType): 'number' | 'date' | 'string' {
  const holds = valueTypeIdOf(type)
  return AGGREGATES[id].takes === 'ordered' && (holds === 'date' || holds === 'string') ? holds : 'number'
}

export function aggregateTitle({ function: id }: Aggregate, fieldTitle: string | undefined): string {
  const title = own(AGGREGATES, id)?.title ?? id
  return fieldTitle === undefined ? title : `${title} of ${fieldTitle}`
}
