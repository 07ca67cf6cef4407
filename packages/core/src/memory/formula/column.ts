import { fieldsOf, type FormulaNode } from '../../model/formula.js'
import { Live } from '../../support/live.js'
import type { Work } from '../../support/work.js'
import type { Dataset } from '../dataset.js'
import { Column } from '../store/column.js'
import type { Rows } from '../store/row-sets.js'
import { calculation, type Operand } from './calculate.js'

/** The column of a formula's results, which is blank for a faulty one. When rows change, only those are worked out again. */
export function formulaColumn(
  node: FormulaNode | undefined,
  now: number,
  { table, columns, language }: Dataset,
  columnOf: (field: string) => Work<Column>,
): Live<Column> {
  let calculate: (row: number) => number = () => NaN
  let readFrom: Column[] = []

  /** Takes up the operands as they are now. False if one was built afresh, and so may read every row in another way. */
  function* readOperands(): Work<boolean> {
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
    if (node) calculate = calculation(node, operands, now, language.timeZone)
    const areSame = read.every((column, at) => column === readFrom[at])
    readFrom = read
    return areSame
  }

  function* build(): Work<Column> {
    yield* readOperands()
    return yield* Column.build(table.size, { at: (row) => calculate(row) }, columns.context, { declared: 'number' })
  }

  function* patch(column: Column, rows: Rows): Work<Column | undefined> {
    return (yield* readOperands()) ? column.patch(rows) : undefined
  }

  return new Live(table.log, build, patch)
}
