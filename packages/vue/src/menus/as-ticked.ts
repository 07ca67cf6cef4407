import type { Field } from '@frxt/core'
import type { RecordsStore } from '../store/index.js'

/** A field as its facet takes it. Numbers that stand for words are ticked one by one, as those of a list are. */
export const asTicked = (store: RecordsStore, field: Field): Field =>
  field.type === 'number' && store.labelsOf(field.name) ? { ...field, type: 'array:number' } : field
