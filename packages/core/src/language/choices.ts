import type { Language } from '../model/language.js'
import type { FieldKind, FieldType } from '../model/records.js'
import { isOrdering, readsText } from './conditionals/traits.js'
import { isBuiltInConditional } from './language.js'
import { isListType, takes, valueTypeIdOf } from './types/field-types.js'

/** The ids of the functions that take a type, without `identity`. */
export function functionsFor({ functions }: Language, type: FieldType): string[] {
  return [...functions].flatMap(([id, config]) => (id !== 'identity' && takes(config, type) ? id : []))
}

/** The ids of the conditionals worth offering for a type, the likeliest first. Some others work on it too. */
export function conditionalsFor(language: Language, type: FieldType, kind?: FieldKind): string[] {
  const isText = type === 'string' || isListType(type)
  const isOdd = (id: string) => {
    if (type === 'undefined' || !isBuiltInConditional(language, id)) return false
    if (type === 'boolean') return id === 'in' || id === 'notIn'
    return isOrdering(id) ? isText && !kind : readsText(id, type) && (!isText || type === 'array:number')
  }
  const ids = [...language.conditionals].flatMap(([id, config]) => (takes(config, type) && !isOdd(id) ? id : []))
  return isListType(type) ? ids.sort((a, b) => Number(b === 'ss') - Number(a === 'ss')) : ids
}

/** A facet's value as a clause's input. Facets spell numbers in English, and as text they would be read by the locale. */
export function facetInput(value: string, type: FieldType): unknown {
  const holds = valueTypeIdOf(type)
  if (holds === 'boolean' && /^(true|false)$/.test(value)) return value === 'true'
  return holds === 'number' && String(Number(value)) === value && Number.isFinite(Number(value)) ? Number(value) : value
}
