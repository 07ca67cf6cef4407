import { createEngine } from '../memory/create-engine.js'
import type { Filter } from '../model/expression.js'
import type { AnyOptions, LanguageOptions } from '../model/options.js'
import type { FieldFunction, RecordId, Records } from '../model/records.js'
import { isReference } from '../model/reference.js'

/** The ids of the records that pass, in source order. A filter that does not suit its field matches no rows. */
export function conjunctiveNormalFormFilter<R extends object>(
  json: Records<R>,
  filters: readonly Filter[],
  logicConfig?: LanguageOptions['configCNFLogic'],
  functionConfig?: LanguageOptions['configCNFFunctions'],
  conditionalConfig?: LanguageOptions['configCNFConditionals'],
  fieldFilterFunctions?: Readonly<Record<string, FieldFunction<R>>>,
): RecordId[] {
  const options = {
    // Naming the fields lets a filter ask about one that only its function gives, or that no record has.
    fieldOrder: filters.flatMap(({ field, input }) => [String(field), ...(isReference(input) ? [input.field] : [])]),
    configCNFLogic: logicConfig ?? undefined,
    configCNFFunctions: functionConfig ?? undefined,
    configCNFConditionals: conditionalConfig ?? undefined,
    fieldFilterFunctions,
  } as AnyOptions
  return createEngine<object, string>(json, options).query({ filter: filters }).ids
}
