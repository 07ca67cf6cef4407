import { layOut } from './lay-out.js'
import { rowsOf } from './rows.js'
import type { FileTable, ReadOptions } from './types.js'

const textOf = (value: unknown) =>
  value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value).trim()

/** JSON's rows of bare values. They are laid out like lines of CSV, but each value stays as it is. */
export function readArrays(given: unknown[][], names: string[] | undefined, options: ReadOptions): FileTable {
  const arrays = names ? [names, ...given] : given
  const rows = rowsOf(arrays.map((values) => values.map(textOf)))
  if (!rows.length) return { records: [], questions: [], notes: [] }
  const numberOf = (offset: number) => (names ? offset : offset + 1)
  const { columns, body, notes, questions } = layOut({ rows, unit: 'Row', numberOf, isHeaded: !!names }, options)
  if (rows.length < arrays.length) notes.push('Rows that hold nothing were skipped.')
  return {
    records: body.map(({ offset }) =>
      Object.fromEntries(columns.map(({ name, at }) => [name, arrays[offset]![at] ?? null])),
    ),
    fieldOrder: columns.map(({ name }) => name),
    questions: questions.filter(({ key }) => !names || key !== 'header'),
    notes,
  }
}
