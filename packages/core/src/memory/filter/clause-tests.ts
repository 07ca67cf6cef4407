import { comparesWithReferences } from '../../language/language.js'
import { asGroupKey } from '../../model/edit-summary.js'
import type { Clause } from '../../model/expression.js'
import { referenceIn } from '../../model/reference.js'
import type { Work } from '../../support/work.js'
import type { Lens } from '../lens.js'
import type { Failure } from '../store/cells.js'
import type { Column } from '../store/column.js'
import { filterByClause, rangeTest } from './clause.js'
import type { LeafTests } from './evaluate.js'
import { filterByReference } from './references.js'
import { statisticOf } from './statistics.js'

interface TestOptions {
  isScope?: boolean
  /** Told of each column that is read, and of how it was found. */
  onColumn?(column: Column, find: () => Work<Column>): void
}

/** How `evaluate` tests clauses under a lens. `failures` gets the first time that the app's code threw on each field. */
export function clauseTests(
  lens: Lens,
  failures: Map<string, Failure>,
  { isScope, onColumn }: TestOptions = {},
): Omit<LeafTests, 'words'> {
  const { table, language } = lens.dataset
  function* reported(field: string, find: () => Work<Column>) {
    const { cells } = lens.reading('filter', field)
    const column = yield* find()
    onColumn?.(column, find)
    report(field, cells.failure ?? column.failure)
    return column
  }
  const columnOf = (clause: Clause) => reported(clause.field, () => lens.columnFor(clause, isScope))
  function report(field: string, failure: Failure | undefined) {
    if (failure && !failures.has(field)) failures.set(field, failure)
  }
  return {
    size: table.size,
    *range(clause) {
      return yield* rangeTest(clause, yield* columnOf(clause), language)
    },
    *clause(clause, rows) {
      const column = yield* columnOf(clause)
      const reference = comparesWithReferences(language, clause.conditional) && referenceIn(clause)
      if (reference) {
        const other = yield* reported(reference.field, () => lens.columnAfter(reference.field, 'identity'))
        for (const { field } of reference.per?.map(asGroupKey) ?? [])
          yield* reported(field, () => lens.columnAfter(field, 'identity'))
        const compared = reference.aggregate ? yield* statisticOf(lens, reference) : other
        return yield* filterByReference(clause, column, compared, rows, language)
      }
      return yield* filterByClause(clause, column, rows, language, (failure) => report(clause.field, failure))
    },
  }
}
