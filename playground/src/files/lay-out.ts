import { findHeader, SEARCHED_ROWS } from './find-header.js'
import { isUnits, joinNames, rowsUnderHeader } from './header-block.js'
import { preview, reach, repeats, type Row } from './rows.js'
import { FileError, type Choices, type Question } from './types.js'

interface RowSource {
  rows: Row[]
  /** What the file's owner calls a row. Only a line can be cut in the wrong place, or end early. */
  unit: 'Line' | 'Row'
  numberOf: (offset: number) => number
  /** The file itself says that the first row is the header. */
  isHeaded?: boolean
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

const placeOf = (row: Row, { unit, numberOf }: RowSource) => `${unit} ${numberOf(row.offset)}`

function headerQuestion(source: RowSource, likeliest: number, chosen: string): Question {
  const { rows, unit } = source
  const others = rows
    .slice(0, Math.min(SEARCHED_ROWS, likeliest + 20))
    .map((row, at) => ({ value: String(at), label: `${placeOf(row, source)}: ${preview(row)}` }))
    .filter((_, at) => at !== likeliest)
  return {
    key: 'header',
    text: `Which ${unit.toLowerCase()} names the columns?`,
    answers: [
      { value: String(likeliest), label: placeOf(rows[likeliest]!, source) },
      { value: 'none', label: 'No header' },
    ],
    others: likeliest ? [{ value: 'all', label: 'No header, and skip nothing' }, ...others] : others,
    chosen,
  }
}

function skippedNote(skipped: Row[], first: Row, source: RowSource): string {
  const quoted = skipped.slice(0, 3).map((row) => `“${preview(row)}”`)
  const more = skipped.length > 3 ? ` and ${skipped.length - 3} more` : ''
  return `The table starts at ${placeOf(first, source).toLowerCase()}. Skipped above it: ${quoted.join(', ')}${more}.`
}

function spanOf(rows: Row[], source: RowSource): string {
  const [first, last] = [rows[0]!, rows.at(-1)!].map(({ offset }) => source.numberOf(offset))
  return rows.length > 1 ? `${source.unit}s ${first} to ${last}` : `${source.unit} ${first}`
}

function asideNote(row: Row, names: string[], source: RowSource): string {
  if (!isUnits(row)) return `${placeOf(row, source)} describes the columns, and was set aside: “${preview(row)}”.`
  const units = row.cells.flatMap((cell, at) =>
    /^-*$|^units?:?$/i.test(cell) ? [] : `${names[at] || `Column ${at + 1}`}: ${cell}`,
  )
  return `${placeOf(row, source)} holds the columns' units, and was set aside (${units.join(', ')}).`
}

/** The header together with the rows under it that are no data, unless the person says that they are. */
function readHeaderBlock(source: RowSource, start: number, chosen: Choices['underHeader'] = 'header') {
  const header = source.rows[start]!
  const found = rowsUnderHeader(source.rows, start)
  const under = chosen === 'header' ? found : []
  const { names, joined, aside } = joinNames(header, under)
  const notes = aside.slice(0, 2).map((row) => asideNote(row, names, source))
  if (aside.length > 2) notes.push(`${spanOf(aside.slice(2), source)} also went with the header.`)
  if (joined.length) notes.unshift(`${spanOf([header, ...joined], source)} together name the columns.`)
  const answers = [
    { value: 'header', label: 'Part of the header' },
    { value: 'data', label: 'Data' },
  ]
  const text = found.length && `What ${found.length > 1 ? 'are' : 'is'} ${spanOf(found, source).toLowerCase()}?`
  const questions: Question[] = text ? [{ key: 'underHeader', text, answers, chosen }] : []
  return { names, under, notes, questions }
}

/** Settles which rows are the table and what its columns are called, as guessed or as the person chose. */
export function layOut(source: RowSource, { header: choice, underHeader }: Choices) {
  const { rows, unit } = source
  const guess = source.isHeaded ? { start: 0, hasHeader: true, isSure: true } : findHeader(rows)
  const chosen = choice ?? (guess.hasHeader ? String(guess.start) : 'none')
  const header = rows[Number(chosen)]
  const start = header ? Number(chosen) : chosen === 'all' ? 0 : guess.start
  const question = headerQuestion(source, guess.start, chosen)
  const first = rows[start]!
  const notes = start ? [skippedNote(rows.slice(0, start), first, source)] : []
  if (!header && !choice) notes.push(`${placeOf(first, source)} looks like data, so the columns are numbered.`)

  const block = header
    ? readHeaderBlock(source, start, underHeader)
    : { names: [], under: [], notes: [], questions: [] }
  notes.push(...block.notes)
  const heading = header ? [header, ...block.under] : []
  const below = rows.slice(start).filter((row) => !heading.includes(row))
  // A report repeats its whole header on each page, but a row of data may equal one of the lower rows.
  let depth = 0
  const isRepeat = (row: Row) => {
    depth = repeats(row, header!) ? 1 : depth && heading[depth] && repeats(row, heading[depth]!) ? depth + 1 : 0
    return depth > 0
  }
  const body = header && header.cells.length > 1 ? below.filter((row) => !isRepeat(row)) : below
  if (body.length < below.length) notes.push(`${unit}s that repeat the header were skipped.`)

  if (unit === 'Line') {
    const model = header ? 'the header' : placeOf(first, source).toLowerCase()
    const room = Math.max(first.cells.length, block.names.length)
    const long = body.find((row) => reach(row) > room)
    if (long && header && !choice) {
      const fault = `it has ${long.cells.length} cells, and the header has ${room}.`
      const mend = 'Choose another header, or put quotes around a cell that contains the separator.'
      throw new FileError(`${fault} ${mend}`, source.numberOf(long.offset), { ...question, chosen: undefined })
    }
    if (long) notes.push(`${placeOf(long, source)} has more cells than ${model}. They are in columns of their own.`)
    const named = reach(first)
    const short = body.filter(({ cells }) => cells.length < named)
    if (short[0]) {
      const others = short.length > 1 ? `, as do ${short.length - 1} more` : ''
      notes.push(`${placeOf(short[0], source)} has fewer cells than ${model}${others}. The missing cells are blank.`)
    }
  }

  const last = body.at(-1)
  if (last && /^(grand )?(totals?|sum|summe|gesamt):?$/i.test(last.cells.find(Boolean)!)) {
    notes.push(`${placeOf(last, source)} looks like a total. It is counted as a row like the others.`)
  }

  const width = body.reduce(
    (widest, row) => Math.max(widest, reach(row)),
    Math.max(reach(first), block.names.findLastIndex(Boolean) + 1),
  )
  const columns = nameColumns(block.names, width)
    .map((name, at) => ({ name, at, cells: body.map(({ cells }) => cells[at] ?? '') }))
    .filter(({ at, cells }) => block.names[at] || cells.some(Boolean))
  const isSure = guess.isSure && !choice && !block.questions.length
  return { columns, body, notes, questions: [...(isSure ? [] : [question]), ...block.questions] }
}
