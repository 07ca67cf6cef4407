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
  percentile: { takes: 'numbers', isLikeField: true, title: 'Percentile' },
  share: { takes: 'numbers', isLikeField: false, title: 'Share' },
  ratio: { takes: 'numbers', isLikeField: false, title: 'Ratio' },
}

/** What `as` takes, each with the words that it puts before a title. */
export const RELATIONS = { share: 'Share of', running: 'Running', change: 'Change in', growth: 'Growth of' }

type Shown = Pick<Aggregate, 'function' | 'as'>

/** Whether an aggregate is a fraction, which people read as per cent. */
export const isFraction = ({ function: id, as }: Shown) => id === 'share' || as === 'share' || as === 'growth'

/** Whether an aggregate is shown as its field's values are. */
export const isLikeField = (one: Shown) => !!own(AGGREGATES, one.function)?.isLikeField && !isFraction(one)

/** Whether an aggregate is just the number of rows, which every group has anyway. */
export const isRowCount = ({ function: id, field, where, as }: Aggregate) =>
  id === 'count' && field == null && !where && !as

export function aggregateTakes(id: AggregateId, type: FieldType): boolean {
  const { takes } = AGGREGATES[id]
  const holds = valueTypeIdOf(type)
  if (takes === 'any' || type === 'undefined' || holds === 'number') return true
  return takes === 'ordered' && (holds === 'date' || holds === 'string')
}

/** The aggregates that suit a type, and need nothing but a field. */
export const aggregatesFor = (type: FieldType) =>
  (['count', 'distinct', 'sum', 'mean', 'median', 'min', 'max'] as AggregateId[]).filter((id) =>
    aggregateTakes(id, type),
  )

export function aggregateType(id: AggregateId, type: FieldType): 'number' | 'date' | 'string' {
  const holds = valueTypeIdOf(type)
  return AGGREGATES[id].takes === 'ordered' && (holds === 'date' || holds === 'string') ? holds : 'number'
}

export function aggregateTitle({ function: id, percent, as }: Aggregate, fieldTitle: string | undefined): string {
  const name = (own(AGGREGATES, id)?.title ?? id) + (id === 'percentile' ? ` ${percent}` : '')
  const title = fieldTitle === undefined ? name : `${name} of ${fieldTitle}`
  return as ? `${own(RELATIONS, as)} ${title.charAt(0).toLowerCase()}${title.slice(1)}` : title
}
