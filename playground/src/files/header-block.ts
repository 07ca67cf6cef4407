import { shapeOf, shapeOfColumn } from './cell-shape.js'
import { needsMoreNames, spansOver } from './find-header.js'
import { repeats, type Row } from './rows.js'

const DEEPEST = 15
const COMPARED_ROWS = 40

const SIGN = /^(\p{Sc}|%|‰|°[CF]?|\([^\d)][^)]*\)|\[[^\d\]"{[][^\]]*\])$/u
const UNIT =
  /^([kmµ]?g|[kcmµn]?m[23²³]?|m?[lsv]|min|h|t|k?m\/[hs]|mph|[kMG]?Wh?|[hk]?Pa|k?Hz|lbs?|ft|ppm|USD|EUR|GBP|years|days)$/i
const TYPE = /^(string|text|(var)?char|int(eger)?|float|double|decimal|num(ber|eric)|date(time)?|bool(ean)?)[\d(,)]*$/i
/** The tags of HXL, the column widths of RDB, and a line that is drawn with signs. */
const MARKUP = /^(#[a-z]\w+( ?\+\w+)*|\d+[sdn]|[-=*_]{3,})$/
const LABEL = /^(#.*|units?|(data ?)?types?|descriptions?|labels?|formats?):?$/i
/** What a row of data says where it has no value. */
const NO_VALUE = /^(none|nil|unknown|missing|pending|tb[acd]|n\.?[ad]\.?|not? .*|x|.*\d.*\p{L}?[*+]|[<>~≤≥].*)$/iu

const stated = ({ cells }: Row) => cells.filter((cell) => shapeOf(cell) !== 'blank')

export const isUnits = (row: Row) =>
  stated(row).length > 0 &&
  stated(row).every((cell, at) => SIGN.test(cell) || UNIT.test(cell) || (at === 0 && /^units?:?$/i.test(cell)))

/** Whether a row speaks of the columns, going by how it differs from the rows of data. */
function describesColumns(row: Row, data: Row[]): boolean {
  const columns = row.cells.map((cell, at) => {
    const below = data.map(({ cells }) => cells[at] ?? '')
    const usual = shapeOfColumn(below)
    return { cell, below, shape: shapeOf(cell), isTyped: usual !== 'word' && usual !== 'blank' }
  })
  const typed = columns.filter(({ isTyped }) => isTyped)
  if (typed.some(({ shape }) => shape !== 'word' && shape !== 'blank')) return false
  const isAll = (pattern: RegExp, { cells }: Row) => cells.length > 1 && cells.every((cell) => pattern.test(cell))
  if ([TYPE, MARKUP].some((pattern) => isAll(pattern, row) && !data.some((other) => isAll(pattern, other)))) return true
  if (isUnits(row))
    return (
      typed.some(({ shape }) => shape === 'word') ||
      (row.cells.some((cell) => SIGN.test(cell)) && typed.length > 0 && !data.some(isUnits))
    )

  // A figure with a remark, such as `12 (est.)`, is still a figure.
  if (typed.some(({ cell }) => /^\W*\d/.test(cell) && !/^[\W0]*1?0{3}/.test(cell))) return false
  const isFresh = ({ cell, below }: (typeof columns)[number]) => !NO_VALUE.test(cell) && !below.includes(cell)
  const words = typed.filter((column) => column.shape === 'word' && isFresh(column)).map(({ cell }) => cell)
  if (!words.length) return false
  const [first] = columns
  const isUnlabelled = first!.shape === 'blank' && first!.below.every(Boolean)
  const hasUnit = words.some((word) => SIGN.test(word) || UNIT.test(word))
  return (
    isUnlabelled || hasUnit || LABEL.test(first!.cell) || (new Set(words).size > 1 && words.length * 2 > typed.length)
  )
}

/** Time series have rows such as `Frequency` and `Release date`, which show by their labels where the periods belong. */
function countLabelled(below: Row[]): number {
  const count = below.slice(0, DEEPEST + 1).findIndex(({ cells }) => shapeOf(cells[0] ?? '') !== 'word')
  const data = below.slice(count, count + COMPARED_ROWS)
  if (count < 1 || !['date', 'year'].includes(shapeOfColumn(data.map(({ cells }) => cells[0] ?? '')))) return 0
  // An opening balance has such a label too, but no words over the figures.
  const describing = below.slice(0, count).filter((row) => describesColumns(row, data) && stated(row).length > 1)
  return describing.length >= Math.min(2, count) ? count : 0
}

/** The rows between a header and its data: more names, units, types and other facts about the columns. */
export function rowsUnderHeader(rows: Row[], start: number): Row[] {
  const header = rows[start]!
  const below = rows.slice(start + 1, start + 1 + DEEPEST + COMPARED_ROWS).filter((row) => !repeats(row, header))
  if (header.cells.length < 2 && !(below[0] && SIGN.test(below[0].cells[0]!))) return []
  let count = countLabelled(below)
  for (; count < Math.min(DEEPEST, below.length - 1); count++) {
    // In a short table, the rows that are still to be judged would outvote the data.
    const rest = below.slice(count + 1)
    const data = rest.slice(Math.max(0, rest.slice(0, DEEPEST).findIndex(hasFigure)))
    if (!spansOver(rows, start + count) && !describesColumns(below[count]!, data)) break
  }
  return below.slice(0, count)
}

const hasFigure = (row: Row) => stated(row).some((cell) => shapeOf(cell) !== 'word')

/** Each name also heads the blanks to its right, as a merged cell does, until a name of a higher row begins. */
function spread(levels: string[][], width: number): string[][] {
  return levels.map((cells, level) => {
    let name = ''
    return Array.from({ length: width }, (_, at) => {
      const isSpanned = levels.slice(level + 1).some((lower) => lower[at])
      const endsSpan = !isSpanned || levels.slice(0, level).some((higher) => higher[at])
      return (name = cells[at] || (endsSpan ? '' : name))
    })
  })
}

/** The columns' names, from as many rows as it takes to tell them apart, and the rows that this leaves over. */
export function joinNames(header: Row, under: Row[]): { names: string[]; joined: Row[]; aside: Row[] } {
  const width = Math.max(header.cells.length, ...under.map(({ cells }) => cells.length))
  const joined: Row[] = []
  let names = header.cells
  for (const row of under) {
    if (isUnits(row) || LABEL.test(row.cells[0]!) || !needsMoreNames(names, row.cells)) break
    joined.push(row)
    const levels = spread(
      [header, ...joined].map(({ cells }) => cells),
      width,
    )
    names = levels[0]!.map((_, at) => [...new Set(levels.map((cells) => cells[at]))].filter(Boolean).join(' '))
  }
  return { names, joined, aside: under.slice(joined.length) }
}
