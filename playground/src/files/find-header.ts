import { shapeOf, shapeOfColumn } from './cell-shape.js'
import { commonest, filled, reach, repeats, type Row } from './rows.js'

/** How far down a table may start. */
export const SEARCHED_ROWS = 60
const COMPARED_ROWS = 40

/** `names` and `periods` stand over values of another kind. With `words`, nothing tells a header from a row. */
type Verdict = 'names' | 'periods' | 'words' | 'values'

/** Whether three or more cells count up evenly from 0, 1 or a year, after any that are not numbers. */
function isSeries({ cells }: Row): boolean {
  const numbers = cells.filter((cell) => /^\d+$/.test(cell))
  const [first, second] = [Number(numbers[0]), Number(numbers[1])]
  const isYears = numbers.every((cell) => shapeOf(cell) === 'year')
  const step = isYears ? second - first : 1
  const startsWell = isYears || first === 0 || (first === 1 && cells[0] !== '1')
  return numbers.length > 2 && startsWell && step !== 0 && numbers.every((cell, at) => +cell === first + at * step)
}

/** What a row is, going by how each of its cells compares with the column below. */
function judge(rows: Row[], index: number): Verdict {
  const row = rows[index]!
  const below = rows.slice(index + 1, index + 1 + COMPARED_ROWS).filter((next) => !repeats(next, row))
  let [names, periods, values, echoes] = [0, 0, 0, 0]
  row.cells.forEach((cell, at) => {
    const shape = shapeOf(cell)
    if (shape === 'blank') return
    const column = below.map(({ cells }) => cells[at] ?? '')
    const usual = shapeOfColumn(column)
    if (shape === 'word') {
      if (usual !== 'word' && usual !== 'blank') names++
      else if (column.filter((other) => other === cell).length >= Math.min(2, column.length || 1)) echoes++
    } else if ((shape === 'year' || shape === 'date') && usual !== shape && usual !== 'blank') periods++
    else if (shape !== 'year' || usual === 'year') values++
  })
  if (!values) return names ? 'names' : periods > echoes ? 'periods' : echoes ? 'values' : 'words'
  if (below.length && isSeries(row) && !below.some(isSeries)) return 'periods'
  // A tie is read as a row, which loses nothing.
  return names + (periods > 1 ? periods : 0) > values + echoes ? 'periods' : 'values'
}

/** Where a table starts that an empty row sets apart from what is above it. */
function startAfterGap(head: Row[]): number | undefined {
  for (let at = 1; at < Math.min(head.length - 1, SEARCHED_ROWS); at++) {
    const row = head[at]!
    if (!row.isAfterGap || repeats(row, head[0]!)) continue
    const [above, table] = [head.slice(0, at), head.slice(at)]
    if (row.cells.length < commonest(table.map(({ cells }) => cells.length))) continue
    if (filled(row) * 2 <= commonest(table.map(filled))) continue
    const verdict = judge(head, at)
    const isNarrower = above.every((other) => reach(other) < reach(row))
    // In a double-spaced file, a gap means nothing.
    const isSetApart = !table[1]!.isAfterGap
    const isHeaded = isHeading(verdict)
    if (isNarrower && (isHeaded || (isSetApart && verdict === 'words'))) return at
    if (isNarrower && isSetApart && at < table.length && above.every((other) => filled(other) * 2 <= filled(row)))
      return at
    if (isSetApart && isHeaded && at < table.length && above.every((other) => filled(other) <= 2)) return at
  }
}

/** Titles fill a cell or two, or are too short to head the table. */
function isTitle(head: Row[], at: number): boolean {
  const [row, below] = [head[at]!, head.slice(at + 1)]
  if (!below.length) return false
  const [width, usual] = [commonest(below.map(({ cells }) => cells.length)), commonest(below.map(filled))]
  if (row.cells[0]!.startsWith('#') && row.cells.length !== width) return true
  const isShort = row.cells.length < width
  if (isShort && filled(row) === 1) return true

  const margin = Math.min(...below.map(({ cells }) => cells.findIndex(Boolean)))
  const isNarrow = isShort || (reach(row) < commonest(below.map(reach)) && filled(row) < usual)
  // A header may leave its first cell blank, over the names of the rows.
  const isSparse = row.cells[margin] !== '' && filled(row) < usual
  if (!isNarrow && !isSparse) return false
  const wider = below.findIndex((next) => filled(next) > filled(row) && filled(next) >= usual - 1)
  if (wider < 0 || wider > (isShort || filled(row) <= 2 ? SEARCHED_ROWS : 0)) return false
  const verdict = judge(head, at + 1 + wider)
  if (verdict === 'values') return filled(row) === 1 && usual > 2 && row.cells[margin] !== ''
  if (verdict !== 'words') return true
  return isShort ? filled(row) <= 2 || filled(row) * 2 <= width : filled(row) === 1 || (filled(row) === 2 && usual > 4)
}

const isHeading = (verdict: Verdict) => verdict === 'names' || verdict === 'periods'

/** The day of printing, alone or with a label, can stand in any column above the header. */
function isStamp(head: Row[], at: number): boolean {
  const [row, next] = [head[at]!, head[at + 1]]
  if (!next || !head[at + 2] || filled(next) < Math.max(2, filled(row))) return false
  const figures = row.cells.map(shapeOf).filter((shape) => shape !== 'word' && shape !== 'blank')
  if (figures.length !== 1) return false
  const verdict = judge(head, at + 1)
  if (filled(row) === 1) return verdict !== 'values'
  return figures[0] === 'date' && filled(row) === 2 && verdict === 'names' && next.cells[0] !== ''
}

/** Whether a full row of words follows lines that are mostly shorter, though a summary among them may be as wide. */
function endsRemarks(above: Row[], row: Row): boolean {
  const isShorter = (other: Row) => filled(other) < filled(row)
  const isWords = row.cells.slice(0, reach(row)).every((cell) => shapeOf(cell) === 'word')
  if (!isWords || above.length < 5 || above.some((other) => repeats(row, other))) return false
  return isShorter(above.at(-1)!) && above.filter(isShorter).length * 4 > above.length * 3
}

/** Where a table starts that is wider than all above it, even if those lines outnumber its own, as in a bank's statement. */
function startOfWidest(head: Row[], from: number): number {
  const isTable = filled(head[from]!) > 2 && isHeading(judge(head, from))
  let start = from
  for (let at = from + 1; at < Math.min(head.length - 1, SEARCHED_ROWS); at++) {
    const [row, next, above] = [head[at]!, head[at + 1]!, head.slice(from, at)]
    // A table with more rows than all that follows is no preamble.
    if (isTable && above.filter((other) => filled(other) * 2 > filled(head[from]!)).length > head.length - at) break
    const isLonger = above.every(({ cells }) => cells.length < reach(row) && cells.length < next.cells.length)
    const isFuller = above.every((other) => filled(other) + 1 < filled(row))
    if (!isLonger && !isFuller && !endsRemarks(above, row)) continue
    const verdict = judge(head, at)
    const isFarLonger = isLonger && above.every(({ cells }) => cells.length * 2 <= filled(row))
    if (isHeading(verdict) || (verdict === 'words' && isFarLonger && next.cells.length === row.cells.length)) start = at
  }
  return start
}

/** Whether a row's names leave columns nameless or alike that another row names. */
export const needsMoreNames = (names: string[], other: string[]) =>
  other.some((cell, at) => cell && (!names[at] || names.indexOf(names[at]) < at))

/** Whether a row names groups of the columns that the next row names, and neither is enough alone. */
export function spansOver(rows: Row[], at: number): boolean {
  const [upper, lower] = [rows[at], rows[at + 1]]
  if (!upper || !lower || lower.isAfterGap) return false
  // A title or a date heads nothing, or only the first column.
  if (!upper.cells.some((cell, column) => column > 0 && cell && lower.cells[column])) return false
  if (upper.cells.length < reach(lower) && upper.cells.slice(0, reach(upper)).every(Boolean)) return false
  const isMutual = needsMoreNames(upper.cells, lower.cells) && needsMoreNames(lower.cells, upper.cells)
  return isMutual && !upper.cells.some((cell) => shapeOf(cell) === 'number') && isHeading(judge(rows, at + 1))
}

/** The table's first row, whether that is a header, and whether the cells leave no doubt. */
export function findHeader(rows: Row[]): { start: number; hasHeader: boolean; isSure: boolean } {
  const head = rows.slice(0, SEARCHED_ROWS + COMPARED_ROWS)
  let start = startAfterGap(head) ?? 0
  while (start < SEARCHED_ROWS - 1 && (isTitle(head, start) || isStamp(head, start))) start++
  start = startOfWidest(head, start)
  const verdict = judge(head, start)
  while (spansOver(head, start - 1)) start--
  return {
    start,
    hasHeader: verdict !== 'values' || spansOver(head, start),
    isSure: start === 0 && verdict === 'names',
  }
}
