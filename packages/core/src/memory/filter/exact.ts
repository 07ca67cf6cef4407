import { asksForValue, isNegative, positiveOf } from '../../language/conditionals/traits.js'
import type { Clause } from '../../model/expression.js'
import type { FieldType } from '../../model/records.js'
import { inputsOf } from '../../model/tree.js'
import { isObject } from '../../support/collections.js'
import type { Work } from '../../support/work.js'
import { asList, cellText, isBlank, plainText } from '../../values/cells.js'
import { compilePattern } from '../../values/patterns.js'
import type { Lens } from '../lens.js'
import type { Reading } from '../store/columns.js'
import { collect } from '../store/rows.js'
import type { Rows } from '../store/table.js'

type TextTest = (text: string) => boolean

function textTest(id: string, inputs: string[], type: FieldType): TextTest {
  const [first = ''] = inputs
  if (asksForValue(id, type)) {
    const wanted = new Set(inputs)
    return (text) => wanted.has(text)
  }
  if (id === 'startsWith') return (text) => text.startsWith(first)
  if (id === 'endsWith') return (text) => text.endsWith(first)
  if (id !== 'matches') return (text) => text.includes(first)
  const pattern = compilePattern(first, true)
  return (text) => typeof pattern !== 'string' && pattern.regex.test(text)
}

function keepWhere(rows: Rows, passes: (row: number) => boolean): Work<Rows> {
  return collect(rows.length, (from, to, kept, count) => {
    for (const row of rows.subarray(from, to)) if (passes(row)) kept[count++] = row
    return count
  })
}

/**
 * Those of `rows` whose stored value passes as it stands: `'acme '` is not `'acme'`, and `'1k'` is not 1000. A filter
 * function may fold values together, so it is asked only where the record holds no text or number of its own.
 */
export function* filterExactly(clause: Clause, type: FieldType, rows: Rows, lens: Lens): Work<Rows> {
  const { language, columns } = lens.dataset
  const { field, conditional } = clause
  const [stored, given] = [columns.reading(field).cells, lens.reading('filter', field).cells]
  const inputs = inputsOf(clause, language.conditionals.get(conditional)!.arity).map(String)
  const test = textTest(positiveOf(language, conditional), inputs, type)
  const isDenied = isNegative(language, conditional)
  const valuesIn = (cell: unknown) => (asList(cell) ?? [cell]).filter((value) => !isBlank(value))

  return yield* keepWhere(rows, (row) => {
    let values = valuesIn(stored.at(row))
    if (!values.length || values.some(isObject)) values = valuesIn(given.at(row))
    return values.some((value) => test(plainText(value, language))) !== isDenied
  })
}

/** Those of `rows` that show these very characters in some field. */
export function searchExactly(text: string, shown: readonly Reading[], rows: Rows): Work<Rows> {
  return keepWhere(rows, (row) => shown.some(({ cells, context }) => cellText(cells.at(row), context).includes(text)))
}
