import type { SortField } from '../model/query.js'
import type { Row } from './database.js'
import type { Value } from './dialect.js'
import { orderTerms } from './order.js'
import { rowCells } from './read-rows.js'
import type { ScopedTable } from './scoped-table.js'
import type { WhereWriter } from './values.js'
import type { Tests } from './where.js'

interface PageAsked {
  tests: Tests
  sorts: SortField[]
  from: number
  to: number
  total: number
}

/** The order of a sort, with the id to break its ties. */
export function orderBy(sorts: SortField[], id: string, writer: WhereWriter): string {
  return [...sorts.map(({ field, isAscending }) => orderTerms(writer.valueOf(field), isAscending, writer)), id].join(
    ', ',
  )
}

/**
 * Reads a page's rows. Blanks come last in both directions, which is not the order of an ordinary index. So it first asks
 * among the rows whose first key is not blank, in the index's own order. If those fill the page, it is the right one.
 */
export async function readPage(table: ScopedTable, { tests, sorts, from, to, total }: PageAsked): Promise<Row[]> {
  const { database } = table
  const { dialect, options, id } = database
  const [first, ...later] = sorts
  const key = first && table.valueOf(first.field)
  const indexed =
    key && !key.notation?.ranking
      ? dialect.indexedOrder(key, first.isAscending ? 'ASC' : 'DESC', options.collation)
      : undefined

  const read = (order: typeof indexed) =>
    table.select((writer) => {
      const names = table.fields.map(({ name }) => name)
      const picked = (name: string): Value => ({ ...writer.valueOf(name), sql: `frxt_cell${names.indexOf(name)}` })
      const cells = [`${id} AS frxt_id`, ...names.map((name) => `${writer.valueOf(name).sql} AS ${picked(name).sql}`)]
      const source = writer.from(
        ...tests({ ...writer, isDense: total >= to * 4 }),
        ...(order?.test ? [order.test] : []),
      )
      const terms = order ? `${order.term}, ${orderBy(later, id, writer)}` : orderBy(sorts, id, writer)
      // The cells are written only for the rows that are left.
      const page = `SELECT ${cells.join(', ')} ${source} ORDER BY ${terms} LIMIT ${to - from} OFFSET ${from}`
      return [
        rowCells('frxt_id', names.map(picked), database),
        `FROM (${page}) AS frxt_page ORDER BY ${orderBy(sorts, 'frxt_id', { ...writer, valueOf: picked })}`,
      ]
    })

  const rows = await read(indexed)
  return indexed?.test && rows.length < to - from ? read(undefined) : rows
}
