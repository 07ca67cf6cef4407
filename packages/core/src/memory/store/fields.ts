import type { AnyOptions } from '../../model/options.js'
import type { FieldName } from '../../model/records.js'
import { own, unique } from '../../support/collections.js'

/** The fields on offer: those of `fieldOrder` if it is given, else those found. */
export function nameFields({ fieldOrder, configFieldMap }: AnyOptions, found: () => readonly string[]): FieldName[] {
  return unique(fieldOrder ?? found()).map((name) => ({ name, title: own(configFieldMap, name) ?? name }))
}
