import type { Field, FieldType } from '../../model/records.js'
import { own } from '../../support/collections.js'
import { booleanType } from './boolean.js'
import { dateType } from './date.js'
import { numberType } from './number.js'
import type { ValueType } from './value-type.js'

/** Whatever fits no other type is text. It is always quoted, so that its meaning can't depend on the data. */
const textType: ValueType = {
  recognises: () => true,
  read: (given) => ({ value: String(given) }),
  write: () => undefined,
  mayShow: () => true,
}

export const VALUE_TYPES = { number: numberType, date: dateType, boolean: booleanType, string: textType }
export type ValueTypeId = keyof typeof VALUE_TYPES

/** The types that a record's value is tried as, in this order, before it counts as text. */
export const RECOGNISED_TYPES = ['number', 'date', 'boolean'] as const satisfies ValueTypeId[]

/** What each type of field holds: one value or a list, and of which type. Objects and mixtures have none. */
const FIELD_TYPES: Record<FieldType, { isList: boolean; holds?: ValueTypeId }> = {
  number: { isList: false, holds: 'number' },
  date: { isList: false, holds: 'date' },
  boolean: { isList: false, holds: 'boolean' },
  string: { isList: false, holds: 'string' },
  undefined: { isList: false },
  array: { isList: true },
  'array:number': { isList: true, holds: 'number' },
  'array:string': { isList: true, holds: 'string' },
  'array:object': { isList: true },
}

export const isListType = (type: FieldType) => own(FIELD_TYPES, type)?.isList ?? false
export const valueTypeIdOf = (type: FieldType) => own(FIELD_TYPES, type)?.holds

/** The type of a field's values, or of its lists' elements. */
export function valueTypeOf(type: FieldType): ValueType | undefined {
  const id = valueTypeIdOf(type)
  return id && VALUE_TYPES[id]
}

/** The type of a field that holds one value in each row. */
export const scalarTypeOf = (type: FieldType) => (isListType(type) ? undefined : valueTypeOf(type))

export const hasHistogram = ({ type }: Pick<Field, 'type'>) => scalarTypeOf(type)?.bins !== undefined

/** Whether a function or conditional takes a field of this type. A field with no values suits all of them. */
export function takes({ types }: { types?: readonly FieldType[] }, type: FieldType): boolean {
  return !types || type === 'undefined' || types.includes(type) || (isListType(type) && types.includes('array'))
}
