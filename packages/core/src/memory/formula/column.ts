import { fieldsOf, type FormulaNode } from '../../model/formula.js'
import { lengthened } from '../../support/collections.js'
import { Live } from '../../support/live.js'
import { inSlices, type Work } from '../../support/work.js'
import type { Dataset } from '../dataset.js'
import { Column } from '../store/column.js'
import type { Rows } from '../store/row-sets.js'
import { calculation, type Operand } from './calculate.js'

/** The column of a formula's results, which is blank for a faulty one. When rows change, only those are worked out again. */
export function formulaColumn(
  node: FormulaNode | undefined,
  { table, columns, language }: Dataset,
  columnOf: (field: string) => Work<Column>,
): Live<Column> {
  const now = +language.now()
  let results = new Float64Array()
  let readFrom: Column[] = []

  function* prepare() {
    const operands = new Map<string, Operand>()
    const read: Column[] = []
    for (const field of node ? fieldsOf(node) : []) {
      const column = yield* columnOf(field)
      read.push(column)
      operands.set(field, {
        numbers: column.isNumeric ? yield* column.numbers.get() : [],
        isCalendar: column.isCalendar,
      })
    }
    return { read, calculate: node ? calculation(node, operands, now, language.timeZone) : () => NaN }
  }

  function* build(): Work<Column> {
    const { read, calculate } = yield* prepare()
    readFrom = read
    results = new Float64Array(table.size)
    yield* inSlices(results.length, (from, to) => {
      for (let row = from; row < to; row++) results[row] = calculate(row)
    })
    return yield* Column.build(results.length, { at: (row) => results[row] }, columns.context, { declared: 'number' })
  }

  function* patch(column: Column, rows: Rows): Work<Column | undefined> {
    const { read, calculate } = yield* prepare()
    // A column that was built afresh may read every row in another way.
    if (read.some((operand, at) => operand !== readFrom[at])) return
    results = lengthened(results, table.size)
    for (const row of rows) results[row] = calculate(row)
    return column.patch(rows)
  }

  return new Live(table.log, build, patch)
}
