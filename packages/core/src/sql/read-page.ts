import type { SortField } from '../model/query.js'
import type { SummaryPlan } from '../plan/summary.js'
import { unique } from '../support/collections.js'
import type { Row } from './database.js'
import type { Value } from './dialect.js'
import { rowKeyOf } from './group-keys.js'
import { orderTerms } from './order.js'
import { rowCells } from './read-rows.js'
import type { ScopedTable } from './scoped-table.js'
import { over, type WhereWriter } from './values.js'
import type { Tests } from './where.js'

interface RowsAsked {
  /** The fields whose cells are wanted. */
  names: string[]
  tests: Tests
  sorts: SortField[]
}

interface Places {
  from: number
  to: number
}

/** The order of a sort, with the id to break its ties. */
export function orderBy(sorts: SortField[], id: string, writer: WhereWriter): string {
  return [...sorts.map(({ field, isAscending }) => orderTerms(writer.valueOf(field), isAscending, writer)), id].join(
    ', ',
  )
}

/** An inner query picks `cells` from the table. Their text is then written only for the rows that are left, in `order`. */
function picking({ database }: ScopedTable, { names, sorts }: RowsAsked, writer: WhereWriter) {
  const all = unique([...names, ...sorts.map(({ field }) => field)])
  const picked = (name: string): Value => ({ ...writer.valueOf(name), sql: `frxt_cell${all.indexOf(name)}` })
  return {
    cells: [`${database.id} AS frxt_id`, ...all.map((name) => `${writer.valueOf(name).sql} AS ${picked(name).sql}`)],
    texts: rowCells('frxt_id', names.map(picked), database),
    order: `ORDER BY ${orderBy(sorts, 'frxt_id', { ...writer, valueOf: picked })}`,
  }
}

/**
 * Reads a page's rows. Blanks come last in both directions, which is not the order of an ordinary index. So it first asks
 * among the rows whose first key is not blank, in the index's own order. If those fill the page, it is the right one.
 */
export async function readPage(
  table: ScopedTable,
  asked: RowsAsked,
  { from, to }: Places,
  total: number,
): Promise<Row[]> {
  const { tests, sorts } = asked
  const { dialect, options, id } = table.database
  const [first, ...later] = sorts
  const key = first && table.valueOf(first.field)
  const indexed =
    key && !key.notation?.ranking && !key.isComputed
      ? dialect.indexedOrder(key, first.isAscending ? 'ASC' : 'DESC', options.collation)
      : undefined

  const read = (order: typeof indexed) =>
    table.select((writer) => {
      const picked = picking(table, asked, writer)
      const source = writer.from(
        ...tests({ ...writer, isDense: total >= to * 4 }),
        ...(order?.test ? [order.test] : []),
      )
      const terms = order ? `${order.term}, ${orderBy(later, id, writer)}` : orderBy(sorts, id, writer)
      const page = `SELECT ${picked.cells.join(', ')} ${source} ORDER BY ${terms} LIMIT ${to - from} OFFSET ${from}`
      return [picked.texts, `FROM (${page}) AS frxt_page ${picked.order}`]
    })

  const rows = await read(indexed)
  return indexed?.test && rows.length < to - from ? read(undefined) : rows
}

/**
 * Reads a page whose entries each come with the `count` of all. `pageOf` gives the wanted places, if there are so many.
 * The page that is asked for nearly always exists. Only if it doesn't must the entries be counted first.
 */
export async function readAskedPage<Page extends { entries: unknown[]; count: number }>(
  pageOf: (count: number) => Places,
  readBetween: (from: number, to: number) => Promise<Page>,
): Promise<Page> {
  const read = (from: number, to: number) => readBetween(from, Math.max(to, from + 1))
  const asked = pageOf(Number.MAX_SAFE_INTEGER)
  let page = await read(asked.from, asked.to)
  if (!page.count && asked.from) page = await read(0, 1)
  const { from, to } = pageOf(page.count)
  if (from !== asked.from && to > from) page = await read(from, to)
  return { ...page, entries: page.entries.slice(0, to - from) }
}

/** Some cells of the first `limit` rows for each combination of the keys in `limitPer`. */
export function firstOfEach(
  { database }: ScopedTable,
  { limit, limitPer, limitOrder }: SummaryPlan,
  { tests, sorts }: RowsAsked,
  cells: string[],
  writer: WhereWriter,
): string {
  const keys = unique(limitPer!.map((key) => rowKeyOf(key, writer)))
  const rank = `row_number() OVER (PARTITION BY ${keys.join(', ')} ORDER BY ${orderBy(limitOrder ?? sorts, database.id, writer)})`
  const ranked = `SELECT ${cells.join(', ')}, ${rank} AS frxt_rank ${writer.from(...tests(writer))}`
  return over(ranked, ['*'], `WHERE frxt_rank <= ${writer.bind(limit!, 'integer')}`)
}

/** Ranking takes a sort of all matching rows, so one statement gives both a page of those and their number. */
export function readFirstOfEach(
  table: ScopedTable,
  summary: SummaryPlan,
  asked: RowsAsked,
  pageOf: (count: number) => Places,
) {
  return readAskedPage(pageOf, async (from, to) => {
    const rows = await table.select((writer) => {
      const { cells, texts, order } = picking(table, asked, writer)
      const kept = firstOfEach(table, summary, asked, cells, writer)
      const page = over(kept, ['*', 'count(*) OVER () AS frxt_count'], `${order} LIMIT ${to - from} OFFSET ${from}`)
      return [['frxt_count', ...texts], `FROM (${page}) AS frxt_page ${order}`]
    })
    return { entries: rows.map(([, ...cells]) => cells), count: Number(rows[0]?.[0] ?? 0) }
  })
}
