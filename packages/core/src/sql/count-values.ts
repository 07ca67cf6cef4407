import { isListType, scalarTypeOf } from '../language/types/field-types.js'
import type { CountedValue, Facets } from '../model/assist.js'
import { scaleOf } from '../values/bins.js'
import { equalityKey } from '../values/fold.js'
import type { ScopedTable } from './scoped-table.js'
import { all, blankTest, elementOf, keyOf, like, shownText } from './values.js'
import type { Tests } from './where.js'

const countWhere = (test: string) => `count(CASE WHEN ${test} THEN 1 END)`

/** A field's commonest values, or years, in the order of `KnownValues.matching`. */
export async function countValues(
  table: ScopedTable,
  field: string,
  tests: Tests,
  containing: string,
  limit: number,
): Promise<CountedValue[]> {
  const value = table.valueOf(field)
  const isList = isListType(value.type)
  const rows = await table.select((writer, from) => {
    const { dialect, language, bind } = writer
    const part = equalityKey(containing, language)
    // Equal values are gathered before they are folded, which is the slow part. A list's row counts once for each key.
    const source = isList
      ? `SELECT ${dialect.elements(value.sql)} AS frxt_value, ${table.database.id} AS frxt_rows ${from(...tests(writer))}`
      : `SELECT ${value.sql} AS frxt_value, count(*) AS frxt_rows ${from(...tests(writer))} GROUP BY frxt_value`
    const shown = shownText(isList ? elementOf(value, 'frxt_value') : { ...value, sql: 'frxt_value' }, writer)
    const text = value.type === 'date' ? `substring(${shown}, 1, 4)` : shown
    const keyed = `SELECT ${text} AS frxt_text, ${keyOf(text, writer)} AS frxt_key, frxt_rows FROM (${source}) AS frxt_source`
    const wanted = all([`frxt_text <> ''`, ...(part ? [like('frxt_key', part, 'anywhere', bind)] : [])])
    const rank = part ? `frxt_key = ${bind(part, 'text')} DESC, ${like('frxt_key', part, 'start', bind)} DESC, ` : ''
    return [
      ['min(frxt_text)', isList ? 'count(DISTINCT frxt_rows)' : 'sum(frxt_rows)'],
      `FROM (${keyed}) AS frxt_keyed WHERE ${wanted} GROUP BY frxt_key ORDER BY ${rank}frxt_1 DESC, frxt_key LIMIT ${bind(limit, 'integer')}`,
    ]
  })
  return rows.map(([text, count]) => ({ value: String(text), count: Number(count) }))
}

export async function countRows(
  table: ScopedTable,
  field: string,
  tests: Tests,
): Promise<Pick<Facets, 'total' | 'blanks'>> {
  const [row] = await table.select((writer, from) => [
    ['count(*)', countWhere(blankTest(table.valueOf(field), writer))],
    from(...tests(writer)),
  ])
  return { total: Number(row?.[0] ?? 0), blanks: Number(row?.[1] ?? 0) }
}

export async function countBins(table: ScopedTable, field: string, tests: Tests): Promise<Facets['histogram']> {
  const { dialect, language } = table.database
  const value = table.valueOf(field)
  const number = dialect.number(value)
  const [ends = []] = await table.select((writer, from) => [
    [`min(${number})`, `max(${number})`, 'count(*)'],
    from(...tests(writer), `abs(${number}) <= ${writer.bind(Number.MAX_VALUE, 'float')}`),
  ])
  const [min, max] = Number(ends[2]) ? [Number(ends[0]), Number(ends[1])] : [Infinity, -Infinity]
  const scale = scaleOf(
    scalarTypeOf(value.type)!.bins!,
    min,
    max,
    dialect.isCalendar(value) ? { timeZone: 'UTC' } : language,
  )
  const { edges } = scale
  if (!edges.length) return scale.histogram([], [])

  const [cells = []] = await table.select((writer, from) => {
    const tested = edges.map((edge) => `${number} < ${writer.bind(edge, 'float')}`)
    return [
      [...tested.map(countWhere), ...tested.map((test) => `max(CASE WHEN ${test} THEN ${number} END)`)],
      from(...tests(writer)),
    ]
  })
  const below = cells.map(Number)
  return scale.histogram(
    edges.map((_, bin) => below[bin + 1]! - below[bin]!),
    below.slice(edges.length + 1),
  )
}
