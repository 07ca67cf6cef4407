import { readColumns } from './read-columns.js'
import { commonest, splitRows, type Row } from './split-rows.js'
import { FileError, type FileTable, type ReadOptions } from './types.js'

const filled = ({ cells }: Row) => cells.filter(Boolean).length
const hasDigit = (cell: string) => /\d/.test(cell)
const isNumber = (cell: string) => /^[-+]?[\d.,]+$/.test(cell)

/** Titles above the header fill a cell or two, or are too short to head the table. */
function findHeader(rows: Row[]): number {
  const head = rows.slice(0, 100)
  const [width, usual] = [commonest(head.map(({ cells }) => cells.length)), commonest(head.map(filled))]
  const isTitle = (row: Row, at: number) => {
    const below = head.slice(at + 1)
    if (/^#/.test(row.cells[0]!) && row.cells.length !== width) return true
    const isShort = row.cells.length < width && (filled(row) <= 2 || filled(row) * 2 <= width)
    const isSparse = row.cells[0] !== '' && (filled(row) === 1 ? usual > 1 : filled(row) === 2 && usual > 4)
    // A header has words where its rows have numbers; without such a row below, this one must be it.
    const isHeaded = below.slice(0, 10).some((next) => filled(next) > filled(row) && !next.cells.some(isNumber))
    const [next, third] = below
    const isOverHeader =
      at === 0 &&
      row.cells[0] !== '' &&
      !!third &&
      filled(row) < width &&
      filled(next!) === width &&
      !next!.cells.some(hasDigit) &&
      below.slice(1).every(({ cells }) => cells.some(isNumber))
    return isOverHeader || ((isShort || isSparse) && (isHeaded || (isShort && filled(row) === 1)))
  }
  return Math.max(
    0,
    head.findIndex((row, at) => !isTitle(row, at)),
  )
}

function nameColumns(header: string[], width: number): string[] {
  const given = Array.from({ length: width }, (_, at) => header[at]?.replace(/\s+/g, ' ') || `Column ${at + 1}`)
  const [reserved, used] = [new Set(given), new Set<string>()]
  return given.map((wanted) => {
    let name = wanted
    for (let copy = 2; used.has(name) || (name !== wanted && reserved.has(name)); copy++) name = `${wanted} (${copy})`
    used.add(name)
    return name
  })
}

export function readDelimited(text: string, options: ReadOptions): FileTable {
  const { rows, delimiter, lineOf } = splitRows(text, options)
  if (!rows.length) throw new FileError('This file has no rows.')
  const notes: string[] = []
  const start = findHeader(rows)
  if (start) notes.push(`The lines above the header, which is line ${lineOf(rows[start]!.offset)}, were skipped.`)

  const first = rows[start]!.cells
  const hasHeader = !first.every((cell) => isNumber(cell) && !/^(19|20)\d\d$/.test(cell))
  if (!hasHeader) notes.push('The first line holds only numbers, so it was read as a row rather than as a header.')
  const isHeader = ({ cells }: Row) => hasHeader && first.length > 1 && first.every((name, at) => cells[at] === name)
  const below = rows.slice(start + Number(hasHeader))
  const body = below.filter((row) => !isHeader(row))
  if (body.length < below.length) notes.push('Lines that repeat the header were skipped.')

  const long = body.find(({ cells }) => cells.length > first.length && cells.slice(first.length).some(Boolean))
  if (long) {
    const fault = `it has ${long.cells.length} cells, and the header has ${first.length}.`
    throw new FileError(`${fault} Put quotes around a cell that contains the separator.`, lineOf(long.offset))
  }
  const named = first.findLastIndex(Boolean) + 1
  const short = body.filter(({ cells }) => cells.length < named)
  if (short[0]) {
    const others = short.length > 1 ? `, as do ${short.length - 1} more` : ''
    notes.push(`Line ${lineOf(short[0].offset)} has fewer cells than the header${others}. The missing cells are blank.`)
  }

  const last = body.at(-1)
  if (last && /^(grand )?(totals?|sum|summe|gesamt):?$/i.test(last.cells.find(Boolean)!)) {
    notes.push(`Line ${lineOf(last.offset)} looks like a total. It is counted as a row like the others.`)
  }

  const names = nameColumns(hasHeader ? first : [], first.length)
  const columns = names
    .map((name, at) => ({ name, cells: body.map(({ cells }) => cells[at] ?? '') }))
    .filter(({ cells }, at) => first[at] || cells.some(Boolean))
  const table = readColumns(columns, delimiter, options)
  return { ...table, notes: [...notes, ...table.notes] }
}
