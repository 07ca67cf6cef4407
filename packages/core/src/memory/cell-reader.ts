import type { Cell } from '../model/query.js'
import { formulaText } from '../plan/formula-looks.js'
import type { Work } from '../support/work.js'
import { cellText } from '../values/cells.js'
import { formatterOf } from './group/summary-texts.js'
import type { Lens } from './lens.js'

/** Gives a function that reads a field's cell in a row. */
export function* cellReader(lens: Lens, field: string): Work<(row: number) => Cell> {
  const formula = lens.formulaOf(field)
  if (!formula) {
    const { cells, context } = lens.reading('render', field)
    return (row) => {
      const value = cells.at(row)
      return { value, text: cellText(value, context) }
    }
  }
  const numbers = yield* (yield* lens.column('filter', field).get()).numbers.get()
  const rendered = formatterOf(lens, field)
  return (row) => {
    const value = Number.isNaN(numbers[row]) ? null : numbers[row]!
    return { value, text: rendered(value) ?? formulaText(value, formula, lens.dataset.language.locale) }
  }
}
