import { isListType, scalarTypeOf } from '../language/types/field-types.js'
import type { CountedValue, Facets } from '../model/assist.js'
import type { ValuesAsked } from '../model/question.js'
import { unique } from '../support/collections.js'
import { scaleOf } from '../values/bins.js'
import { equalityKey } from '../values/fold.js'
import { isMixed } from './mixed-types.js'
import type { ScopedTable } from './scoped-table.js'
import { selectEach } from './select-each.js'
import { all, blankTest, elementOf, keyOf, like, shownText, type WhereWriter } from './values.js'
import type { Tests } from './where.js'

const countWhere = (test: string) => `count(CASE WHEN ${test} THEN 1 END)`

/**
 * Writes a field's values, or years, as `frxt_key`, `frxt_shown` and `frxt_count`, for the keys that pass `keyTests`.
 * Equal values are gathered before they are folded, which is the slow part. A list's row counts once for each key.
 */
function countedValues(table: ScopedTable, field: string, tests: string[], keyTests: string[], writer: WhereWriter) {
  const value = table.valueOf(field)
  const isList = isListType(value.type)
  const from = writer.from(...tests)
  const grouped = isMixed(value) ? writer.dialect.text(value.sql) : value.sql
  const source = isList
    ? `SELECT ${writer.dialect.elements(value.sql)} AS frxt_value, ${table.database.id} AS frxt_rows ${from}`
    : `SELECT ${grouped} AS frxt_value, count(*) AS frxt_rows ${from} GROUP BY frxt_value`
  const shown = shownText(isList ? elementOf(value, 'frxt_value') : { ...value, sql: 'frxt_value' }, writer)
  const text = value.type === 'date' ? `substring(${shown}, 1, 4)` : shown
  const keyed = `SELECT ${text} AS frxt_text, ${keyOf(text, writer)} AS frxt_key, frxt_rows FROM (${source}) AS frxt_source`
  const count = isList ? 'count(DISTINCT frxt_rows)' : 'sum(frxt_rows)'
  const wanted = all([`frxt_text <> ''`, ...keyTests])
  return `(SELECT frxt_key, min(frxt_text) AS frxt_shown, ${count} AS frxt_count FROM (${keyed}) AS frxt_keyed WHERE ${wanted} GROUP BY frxt_key) AS frxt_counted`
}

/** A field's commonest values, or years, in the order of `KnownValues.matching`. */
export async function countValues(
  table: ScopedTable,
  field: string,
  tests: Tests,
  containing: string,
  limit: number,
): Promise<CountedValue[]> {
  const rows = await table.select((writer) => {
    const { language, bind } = writer
    const part = equalityKey(containing, language)
    const values = countedValues(
      table,
      field,
      tests(writer),
      part ? [like('frxt_key', part, 'anywhere', bind)] : [],
      writer,
    )
    const rank = part ? `frxt_key = ${bind(part, 'text')} DESC, ${like('frxt_key', part, 'start', bind)} DESC, ` : ''
    return [
      ['frxt_shown', 'frxt_count'],
      `FROM ${values} ORDER BY ${rank}frxt_count DESC, frxt_key LIMIT ${bind(limit, 'integer')}`,
    ]
  })
  return rows.map(([text, count]) => ({ value: String(text), count: Number(count) }))
}

/** As `countValues` over all rows, for many lists in one statement. Each field is read once, however many it has. */
export async function countValuesOfEach(table: ScopedTable, asks: readonly ValuesAsked[]): Promise<CountedValue[][]> {
  const [only] = asks
  if (asks.length === 1) return [await countValues(table, only!.field, () => [], only!.fragment, only!.limit)]
  const columns = ['frxt_list', 'frxt_place', 'frxt_shown', 'frxt_count']
  const rows = await selectEach(table, unique(asks.map(({ field }) => field)), columns, (field, writer) => {
    const { dialect, language, bind } = writer
    const lists = asks.flatMap((asked, at) =>
      asked.field === field ? { at, part: equalityKey(asked.fragment, language), limit: asked.limit } : [],
    )
    // A value that has `new york` has `new`, so the shortest parts are enough to pick the values.
    const parts = unique(lists.map(({ part }) => part))
    const shortest = parts.filter((part) => !parts.some((other) => other !== part && part.includes(other)))
    const keyTests = parts.includes('') ? [] : [dialect.hasParts('frxt_key', shortest, 'any', bind)]
    const asked = lists.map(
      ({ at, part, limit }) =>
        `SELECT ${at} AS frxt_list, ${bind(part, 'text')} AS frxt_part, ${bind(limit, 'integer')} AS frxt_limit`,
    )
    const start = 'position(frxt_part IN frxt_key)'
    const order = `(frxt_key = frxt_part AND frxt_part <> '') DESC, ${start} = 1 DESC, frxt_count DESC, frxt_key`
    const placed = `SELECT frxt_list, frxt_limit, frxt_shown, frxt_count, row_number() OVER (PARTITION BY frxt_list ORDER BY ${order}) AS frxt_place`
    const pairs = `${countedValues(table, field, [], keyTests, writer)} CROSS JOIN (${asked.join(' UNION ALL ')}) AS frxt_asked`
    return `SELECT ${columns.join(', ')} FROM (${placed} FROM ${pairs} WHERE ${start} > 0) AS frxt_placed WHERE frxt_place <= frxt_limit`
  })
  const lists = asks.map((): CountedValue[] => [])
  for (const [list, place, text, count] of rows)
    lists[Number(list)]![Number(place) - 1] = { value: String(text), count: Number(count) }
  return lists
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
