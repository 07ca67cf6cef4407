import { languageTag } from '../language/settings.js'
import type { Source } from '../model/engine.js'
import type { Cell, Display, Query, QueryResult } from '../model/query.js'
import type { Field } from '../model/records.js'
import type { RowGroup } from '../model/summary.js'
import { checkApplied } from '../plan/summary-result.js'
import type { RunOptions } from '../support/work.js'
import { asList } from '../values/cells.js'
import { writeNumber } from '../values/numbers.js'
import { valueReader } from '../values/paths.js'
import { allPages, type PagingOptions } from './all-pages.js'
import { sheetOfGroups, type Sheet } from './sheet.js'

export interface ExportOptions extends PagingOptions {
  /** CSV holds the cells as they are shown; JSON holds the records' own values. */
  format: 'csv' | 'json'
  /** The fields, in order. All by default. */
  fields?: readonly string[]
  /** Where it writes a decimal comma, CSV has that and semicolons, as Excel expects there. */
  locale?: string
  /** For a query with `groupBy`: the heads of its keys, of its count and of its aggregates. English by default. */
  summaryTitles?: readonly string[]
  /** For a query with no `groupBy`: gives one line with the number of rows and the aggregates, in place of the rows. */
  totalsOnly?: boolean
}

const SIGNED_NUMBER = /^[-+]\p{Sc}?\d[\d.,]*(e[-+]?\d+)?%?$/u

function csvCell({ value, text }: Cell, type: Field['type'], locale: string): string {
  if (Number.isFinite(value)) return writeNumber(value as number, locale)
  const isNumber = (typeof value === 'bigint' || type === 'number') && SIGNED_NUMBER.test(text)
  // A spreadsheet would run such text as a formula.
  const safe = !isNumber && /^(\s*[-=+@]|[\t\r])/.test(text) ? `'${text}` : text
  return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe
}

function jsonPart(_: string, part: unknown): unknown {
  if (typeof part === 'bigint' || part === Infinity || part === -Infinity) return String(part)
  return part instanceof Map ? Object.fromEntries(part) : (asList(part) ?? part)
}

function jsonCell(read: () => unknown, { text }: Cell): string {
  try {
    return JSON.stringify(read() ?? null, jsonPart) ?? 'null'
  } catch {
    // It is circular, or a getter threw.
    return JSON.stringify(text)
  }
}

/** A record's own value, or for a computed field, which has none, what it shows. */
function ownValueReader(field: string, { computed }: Display): (record: object, cell: Cell) => unknown {
  const read = valueReader(field)
  if (computed) return (record, cell) => (computed.includes(field) ? cell.value : read(record))
  // An older server does not say which fields are computed.
  return (record, cell) => (read(record) === undefined ? cell.value : read(record))
}

function sheetOfRows({ items, display }: QueryResult<object>, names: readonly string[] | undefined): Sheet {
  const columns = (names ?? display!.fields.map(({ name }) => name)).map((name) => {
    const at = display!.fields.findIndex((field) => field.name === name)
    if (at < 0) throw new Error(`[frxt] There is no field '${name}' to export.`)
    return { ...display!.fields[at]!, at, read: ownValueReader(name, display!) }
  })
  const rows = display!.cells.map((cells, row) =>
    columns.map(({ at, read }) => ({ ...cells[at]!, ownValue: () => read(items[row]!, cells[at]!) })),
  )
  return { columns, rows }
}

/** The totals as one group with no keys. */
async function totalsAsGroup<R>(
  source: Pick<Source<R>, 'query'>,
  query: Query,
  run: RunOptions,
): Promise<QueryResult<R>> {
  const result = checkApplied(query, await source.query({ ...query, page: 1, itemsPerPage: 1, window: undefined }, run))
  const { total, totals = [], errors, display } = result
  if (errors[0]) throw new Error(errors[0].message)
  const texts = display!.summary && { totals: [], groups: [{ keys: [], values: display!.summary.totals }] }
  const group: RowGroup = { keys: [], count: total, values: totals, filter: { type: 'and', operands: [] } }
  return { ...result, groups: [group], display: { ...display!, summary: texts } }
}

/** A file of all the rows that match, in the query's order. For a query with `groupBy`, it has a line for each group. */
export async function exportRows<R extends object>(
  source: Pick<Source<R>, 'query'>,
  query: Query,
  options: ExportOptions,
): Promise<Blob> {
  const { format } = options
  const locale = languageTag(options.locale ?? 'en')
  const separator = writeNumber(0.5, locale).includes(',') ? ';' : ','
  // A line with nothing on it would be skipped.
  const csvLine = (cells: string[]) => `${cells.join(separator) || '""'}\r\n`
  const chunks: BlobPart[] = []

  const asked = { ...query, display: true }
  const givesTotals = options.totalsOnly && !query.groupBy?.length
  const results = givesTotals ? [await totalsAsGroup(source, asked, options)] : allPages(source, asked, options)
  for await (const result of results) {
    const { columns, rows } = result.groups
      ? sheetOfGroups(query, result, locale, options.summaryTitles)
      : sheetOfRows(result, options.fields)
    const lines = rows.map((cells, row) => {
      if (format === 'csv') return csvLine(cells.map((cell, at) => csvCell(cell, columns[at]!.type, locale)))
      const pairs = cells.map((cell, at) => `${JSON.stringify(columns[at]!.name)}:${jsonCell(cell.ownValue, cell)}`)
      return `${row || chunks.length ? ',' : ''}\n{${pairs.join(',')}}`
    })
    const titles = columns.map(({ title }) => csvCell({ value: title, text: title }, 'string', locale))
    if (!chunks.length) chunks.push(format === 'csv' ? `\ufeff${csvLine(titles)}` : '[')
    chunks.push(new Blob([lines.join('')]))
  }
  if (format === 'csv') return new Blob(chunks, { type: 'text/csv;charset=utf-8' })
  return new Blob([...chunks, '\n]\n'], { type: 'application/json' })
}
