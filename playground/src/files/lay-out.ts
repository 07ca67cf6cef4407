import { findHeader, SEARCHED_ROWS } from './find-header.js'
import { reach, repeats, type Row } from './rows.js'
import { FileError, type Question } from './types.js'

interface RowSource {
  rows: Row[]
  /** What the file's owner calls a row. Only a line can be cut in the wrong place, or end early. */
  unit: 'Line' | 'Row'
  numberOf: (offset: number) => number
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

function preview({ cells }: Row): string {
  const text = cells.filter(Boolean).join(', ')
  return text.length > 50 ? `${text.slice(0, 50)}…` : text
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

/** Settles which rows are the table and what its columns are called, as guessed or as the person chose. */
export function layOut(source: RowSource, choice?: string) {
  const { rows, unit } = source
  const guess = findHeader(rows)
  const chosen = choice ?? (guess.hasHeader ? String(guess.start) : 'none')
  const header = rows[Number(chosen)]
  const start = header ? Number(chosen) : chosen === 'all' ? 0 : guess.start
  const question = headerQuestion(source, guess.start, chosen)
  const first = rows[start]!
  const notes = start ? [skippedNote(rows.slice(0, start), first, source)] : []
  if (!header && !choice) notes.push(`${placeOf(first, source)} looks like data, so the columns are numbered.`)

  const below = rows.slice(header ? start + 1 : start)
  const body = header && header.cells.length > 1 ? below.filter((row) => !repeats(row, header)) : below
  if (body.length < below.length) notes.push(`${unit}s that repeat the header were skipped.`)

  if (unit === 'Line') {
    const model = header ? 'the header' : placeOf(first, source).toLowerCase()
    const long = body.find((row) => reach(row) > first.cells.length)
    if (long && header && !choice) {
      const fault = `it has ${long.cells.length} cells, and the header has ${first.cells.length}.`
      const mend = 'Put quotes around a cell that contains the separator.'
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

  const units = body[0]?.cells.filter(Boolean)
  if (header && units?.every((cell) => /^(\p{Sc}|%|\(.+\)|\[.+\])$/u.test(cell))) {
    notes.push(`${placeOf(body[0]!, source)} looks like the columns' units. It is counted as a row like the others.`)
  }
  const last = body.at(-1)
  if (last && /^(grand )?(totals?|sum|summe|gesamt):?$/i.test(last.cells.find(Boolean)!)) {
    notes.push(`${placeOf(last, source)} looks like a total. It is counted as a row like the others.`)
  }

  const width = body.reduce((widest, row) => Math.max(widest, reach(row)), reach(first))
  const columns = nameColumns(header?.cells ?? [], width)
    .map((name, at) => ({ name, at, cells: body.map(({ cells }) => cells[at] ?? '') }))
    .filter(({ at, cells }) => header?.cells[at] || cells.some(Boolean))
  return { columns, body, notes, question: guess.isSure && !choice ? undefined : question }
}
