import { functionSeesText } from '../language/notations/as-text.js'
import { takes } from '../language/types/field-types.js'
import type { KnownValues, Schema } from '../model/schema.js'
import type { Supply } from '../support/when-ready.js'
import { fold } from '../values/fold.js'
import type { Dataset } from './dataset.js'
import type { Column } from './store/column.js'
import { distinctOf } from './store/distinct.js'
import { innerValuesOf } from './store/inner-values.js'
import { extentOf, scalarsOf } from './store/scalars.js'

/** What the parser sees of a dataset. `columnOf` gives a field's values after a function, or stops the attempt. */
export function columnSchema(
  dataset: Dataset,
  { demand, hold }: Supply,
  columnOf: (field: string, functionId?: string) => Column,
): Schema {
  function valuesOf(field: string): KnownValues {
    const column = columnOf(field)
    const { values } = demand(distinctOf(column.notation?.isAlsoText ? column.asText : column))
    if (!column.hasKeys || column.isNumeric) return values
    const inner = demand(distinctOf(demand(innerValuesOf(column)))).values
    return {
      longest: Math.max(values.longest, inner.longest),
      has: (text) => inner.has(text) || values.has(text),
      matching: (fragment, limit) => inner.matching(fragment, limit),
      spelledLike: (typed) => inner.spelledLike(typed),
    }
  }

  /** A clause whose function does not suit the field will be refused, so running that over every row would be wasted. */
  function isApplicable(field: string, functionId: string): boolean {
    const { type, notation } = columnOf(field)
    return (
      takes(dataset.language.functions.get(functionId)!, type) ||
      functionSeesText(notation, functionId, dataset.language)
    )
  }

  return {
    fields: dataset.fields,
    findPath: (path) => hold(`path ${path}`, () => dataset.findPath(path)),
    pathsEndingIn: (word) =>
      dataset.options.fieldOrder
        ? []
        : (demand(dataset.table.paths).get(fold(word)) ?? []).filter(dataset.findPath).sort(),
    typeOf(field, functionId) {
      const config = dataset.language.functions.get(functionId)!
      const type = isApplicable(field, functionId) ? columnOf(field, functionId).type : 'undefined'
      return type === 'undefined' ? (config.returns ?? type) : type
    },
    notationOf: (field, functionId = 'identity') =>
      isApplicable(field, functionId) ? columnOf(field, functionId).notation : undefined,
    extentOf: (field) => demand(extentOf(columnOf(field))),
    valuesOf,
    commonValues(field, fragment, limit) {
      const column = columnOf(field)
      const isAsWritten = !column.isNumeric || (column.notation?.isAlsoText && column.type !== 'date')
      return (isAsWritten ? valuesOf(field) : demand(scalarsOf(column))).matching(fragment, limit)
    },
  }
}
