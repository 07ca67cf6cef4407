import type { FieldType } from '../../model/records.js'

// What the language knows about the built-in conditionals beyond their configs.

export const isListType = (type: FieldType) => type.startsWith('array')

export const isEquality = (id: string) => id === 'eq' || id === 'neq'
export const isMembership = (id: string) => id === 'in' || id === 'notIn'
export const isContainment = (id: string) => id === 'ss' || id === 'nss'
export const isOrdering = (id: string) => ['lt', 'gt', 'lte', 'gte', 'between'].includes(id)

const POSITIVES = new Map([
  ['neq', 'eq'],
  ['nss', 'ss'],
  ['notIn', 'in'],
  ['notEmpty', 'empty'],
])
export const isNegative = (id: string) => POSITIVES.has(id)
/** The conditional that a negative denies. Any other is its own. */
export const positiveOf = (id: string) => POSITIVES.get(id) ?? id

/** Whether a conditional looks at part of a value's text, whatever the field's type. */
export function readsText(id: string, type: FieldType): boolean {
  return isContainment(id) ? !isListType(type) : ['startsWith', 'endsWith', 'matches'].includes(id)
}

/** Whether a conditional asks for a whole value, or a whole element of a list. */
export function asksForValue(id: string, type: FieldType): boolean {
  return isEquality(id) || isMembership(id) || (isContainment(id) && isListType(type))
}

/** The type as which a conditional's input is read. */
export function inputType(id: string, type: FieldType): 'number' | 'date' | 'boolean' | 'string' {
  if (readsText(id, type)) return 'string'
  if (type === 'array:number') return 'number'
  return type === 'number' || type === 'date' || type === 'boolean' ? type : 'string'
}

/** Whether a function or conditional takes a field of this type. A field with no values suits all of them. */
export function takes({ types }: { types?: readonly FieldType[] }, type: FieldType): boolean {
  return !types || type === 'undefined' || types.includes(type) || (isListType(type) && types.includes('array'))
}
