import type { Language } from '../../model/language.js'
import type { FieldType } from '../../model/records.js'
import { isListType, valueTypeIdOf } from '../types/field-types.js'
import { definitionOf, type Asking } from './definitions.js'

/** What a built-in conditional, or the one that it denies, asks about a value. Undefined for an app's own. */
export function askingOf(id: string): Asking | undefined {
  const definition = definitionOf(id)
  return definition?.negates ? askingOf(definition.negates) : definition?.asks
}

export const isEquality = (id: string) => askingOf(id) === 'equality'
export const isMembership = (id: string) => askingOf(id) === 'membership'
export const isContainment = (id: string) => askingOf(id) === 'containment'
export const isOrdering = (id: string) => askingOf(id) === 'order'

export const isNegative = ({ conditionals }: Language, id: string) => conditionals.get(id)?.negates !== undefined

/** The conditional that a negative denies. Any other is its own. */
export const positiveOf = ({ conditionals }: Language, id: string) => conditionals.get(id)?.negates ?? id

/** Whether a conditional looks at part of a value's text, whatever the field's type. */
export function readsText(id: string, type: FieldType): boolean {
  const asking = askingOf(id)
  return asking === 'containment' ? !isListType(type) : asking === 'affix' || asking === 'pattern'
}

/** Whether a conditional asks for a whole value, or a whole element of a list. */
export function asksForValue(id: string, type: FieldType): boolean {
  return isEquality(id) || isMembership(id) || (isContainment(id) && isListType(type))
}

/** The type as which a conditional's input is read. */
export function inputType(id: string, type: FieldType): 'number' | 'date' | 'boolean' | 'string' {
  return readsText(id, type) ? 'string' : (valueTypeIdOf(type) ?? 'string')
}

/** Whether a conditional can compare with another field or an average, as `<` can and `contains` cannot. */
export const takesReference = (id: string) => (isEquality(id) || isOrdering(id)) && definitionOf(id)?.arity !== 2
