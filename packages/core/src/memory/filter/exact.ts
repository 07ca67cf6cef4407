import { asksForValue, isNegative, positiveOf } from '../../language/conditionals/traits.js'
import type { Clause } from '../../model/expression.js'
import type { FieldType } from '../../model/records.js'
import { inputsOf } from '../../model/tree.js'
import { own } from '../../support/collections.js'
import type { Work } from '../../support/work.js'
import { asList, cellText, isBlank, plainText } from '../../values/cells.js'
import { fold } from '../../values/fold.js'
import { compilePattern } from '../../values/patterns.js'
import type { Lens } from '../lens.js'
import type { Reading } from '../store/columns.js'
import type { Rows } from '../store/row-sets.js'
import { collect } from '../store/rows.js'
import { keepPassing } from './clause.js'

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
  const pattern = compilePattern(first, { caseSensitive: true })
  return (text) => typeof pattern !== 'string' && pattern.regex.test(text)
}

function keepWhere(rows: Rows, passes: (row: number) => boolean): Work<Rows> {
  return collect(rows.length, (from, to, kept, count) => {
    for (const row of rows.subarray(from, to)) if (passes(row)) kept[count++] = row
    return count
  })
}

/** A declared number that a driver gives as `'1.50'` is 1.5, as it is in the database. */
const withoutPadding = (text: string) => (/^-?\d+\.\d*0$/.test(text) ? text.replace(/\.?0+$/, '') : text)

/**
 * Those of `rows` whose value passes as it stands: `'acme '` is not `'acme'`, and `'1k'` is not 1000.
 *
 * A filter function may turn a code into a name, and a scope may ask for that name. But it may also fold tenants
 * together. So where all that it did was to respell the record's own value, that value is compared instead.
 */
export function* filterExactly(clause: Clause, type: FieldType, rows: Rows, lens: Lens): Work<Rows> {
  const { language, columns, options } = lens.dataset
  const { field, conditional } = clause
  const [stored, given] = [columns.reading(field), lens.reading('filter', field)]
  const inputs = inputsOf(clause, language.conditionals.get(conditional)!.arity).map(String)
  const test = textTest(positiveOf(language, conditional), inputs, type)
  const isDenied = isNegative(language, conditional)
  const isDeclaredNumber = own(options.fieldTypes, field) === 'number'
  const textsIn = (cell: unknown) =>
    (asList(cell) ?? [cell]).filter((value) => !isBlank(value)).map((value) => plainText(value, language))
  const passes = (texts: string[]) => texts.some((text) => test(isDeclaredNumber ? withoutPadding(text) : text))

  if (stored === given) {
    const column = yield* lens.column('filter', field).get()
    return yield* keepPassing(rows, column, (entry) => passes(textsIn(column.entries[entry])), Number(!isDenied))
  }
  return yield* keepWhere(rows, (row) => {
    const [held, derived] = [textsIn(stored.cells.at(row)), textsIn(given.cells.at(row))]
    if (isDenied) return !passes(held) && !passes(derived)
    return passes(derived.map((text) => held.find((spelling) => isRespelling(spelling, text)) ?? text))
  })
}

function isRespelling(a: string, b: string): boolean {
  const [bareA, bareB] = [a, b].map((text) => fold(text).replace(/[^\p{L}\p{N}]/gu, ''))
  return bareA === bareB || Number(a) === Number(b)
}

/** Those of `rows` that show these very characters in some field. */
export function searchExactly(text: string, shown: readonly Reading[], rows: Rows): Work<Rows> {
  return keepWhere(rows, (row) => shown.some(({ cells, context }) => cellText(cells.at(row), context).includes(text)))
}
