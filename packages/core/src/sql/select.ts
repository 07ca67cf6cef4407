import { clickhouse } from './clickhouse.js'
import type { Bind, Storage } from './dialect.js'
import { postgres } from './postgres.js'
import type { SqlSourceOptions } from './types.js'

/** What it takes to ask a table anything. */
export type Connection = Pick<SqlSourceOptions, 'dialect' | 'table' | 'execute'>
export type Statement = [cells: string[], rest: string, head?: string]

export const dialectOf = ({ dialect }: Connection) => (dialect === 'postgres' ? postgres : clickhouse)
export const tableOf = (connection: Connection) =>
  connection.table.split('.').map(dialectOf(connection).identifier).join('.')

/** Runs `SELECT cells rest`. Typed text reaches the database only through `bind`. */
export async function select(
  connection: Connection,
  signal: AbortSignal | undefined,
  write: (bind: Bind) => Statement,
): Promise<unknown[][]> {
  const dialect = dialectOf(connection)
  const values: string[] = []
  const placeholders = new Map<string, string>()
  const [cells, rest, head = ''] = write((value, type) => {
    const key = `${type} ${value}`
    if (!placeholders.has(key)) placeholders.set(key, dialect.placeholder(values.push(String(value)), type))
    return placeholders.get(key)!
  })
  signal?.throwIfAborted()
  const text = `${head}SELECT ${cells.map((cell, at) => `${cell} AS frxt_${at}`).join(', ')} ${rest}`
  const rows = await connection.execute(text, dialect.packValues(values) as never, { signal })
  signal?.throwIfAborted()
  if (!Array.isArray(rows)) throw new TypeError("[frxt] execute must give an array of rows, such as pg's result.rows.")
  return rows.map((row: Record<string, unknown>) => cells.map((_, at) => row[`frxt_${at}`]))
}

/** Asks how some fields are stored, without reading a row. */
export async function describeColumns(
  connection: Connection,
  expressions: readonly { field: string; sql: string }[],
  signal?: AbortSignal,
): Promise<Storage[]> {
  const dialect = dialectOf(connection)
  const [cells = []] = await select(connection, signal, (bind) => [
    expressions.map(({ field, sql }) =>
      dialect.describe(sql, tableOf(connection), sql === dialect.identifier(field) ? field : undefined, bind),
    ),
    '',
  ])
  return expressions.map((_, at) => dialect.readStorage(String(cells[at])))
}
