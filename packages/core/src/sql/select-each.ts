import type { Row } from './database.js'
import type { ScopedTable } from './scoped-table.js'
import type { WhereWriter } from './values.js'

/** With more, a statement could outgrow the 256 kB that ClickHouse takes. */
const MOST_SELECTS = 20

/** Runs a SELECT for each field, as one statement. `write` gives one that has all of `columns`, in that order. */
export async function selectEach(
  table: ScopedTable,
  fields: readonly string[],
  columns: string[],
  write: (field: string, writer: WhereWriter) => string,
): Promise<Row[]> {
  const batches: Row[][] = []
  for (let from = 0; from < fields.length; from += MOST_SELECTS) {
    const rows = await table.select((writer) => {
      const selects = fields.slice(from, from + MOST_SELECTS).map((field) => `(${write(field, writer)})`)
      return [columns, `FROM (${selects.join(' UNION ALL ')}) AS frxt_each`]
    })
    batches.push(rows)
  }
  return batches.flat()
}
