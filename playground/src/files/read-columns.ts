import type { FieldType } from '@frxt/core'
import { readDate, type DateOrder } from './dates.js'
import { isCode, readNumber, type DecimalMark } from './numbers.js'
import type { FileTable, Question, ReadOptions } from './types.js'

interface TextColumn {
  name: string
  cells: string[]
}

/** What people write for "no value". It stays as it is, and says nothing about the column's type. */
const NO_VALUE = /^(|-+|–|\?|\.|n\/?a|#[a-z/0]+[!?]?|nan|-?inf|null|none|\\n)$/i

/** How a column's cells take to two ways of reading them. Undefined if neither suits nine in ten. */
function survey<Way>(cells: string[], ways: [Way, Way], read: (cell: string, way: Way) => unknown) {
  const misses = [0, 0]
  let example: string | undefined
  for (const cell of cells) {
    const [a, b] = [read(cell, ways[0]), read(cell, ways[1])]
    misses[0]! += Number(a === undefined)
    misses[1]! += Number(b === undefined)
    if (a !== b && a !== undefined && b !== undefined) example ??= cell
    if (Math.min(misses[0]!, misses[1]!) * 10 > cells.length) return
  }
  const shown = misses[0] === misses[1] ? undefined : ways[Number(misses[1]! < misses[0]!)]
  // `example` reads both ways. It is in doubt unless the other cells show one way and none shows the other.
  const isMixed =
    shown !== undefined &&
    cells.some((cell) => read(cell, shown) === undefined && ways.some((way) => read(cell, way) !== undefined))
  return { shown, example: shown === undefined || isMixed ? example : undefined }
}

function examine({ name, cells }: TextColumn) {
  const values = cells.filter((cell) => !NO_VALUE.test(cell))
  if (!values.length) return { name, cells }
  if (values.some(isCode)) return { name, cells, type: 'string' as const }
  if (values.every((cell) => /^(true|false)$/i.test(cell))) return { name, cells, type: 'boolean' as const }
  const units = new Set<string>()
  const numbers = survey<DecimalMark>(values, ['.', ','], (cell, mark) => {
    const number = readNumber(cell, mark)
    if (number?.unit) units.add(number.unit)
    return number?.value
  })
  if (numbers && units.size < 2) return { name, cells, type: 'number' as const, numbers, unit: [...units][0] }
  const dates = survey<DateOrder>(values, ['day', 'month'], (cell, order) => readDate(cell, order)?.iso)
  if (dates) return { name, cells, type: 'date' as const, dates }
  const head = values.slice(0, 1000)
  const words = head.filter((cell) => !readNumber(cell, '.') && !readNumber(cell, ','))
  return { name, cells, spoiler: words.length * 2 < head.length ? words[0] : undefined }
}

/** The one way that some columns show, if they agree. */
function agreed<Way>(ways: (Way | undefined)[]): Way | undefined {
  const shown = new Set(ways.filter((way) => way !== undefined))
  return shown.size === 1 ? [...shown][0] : undefined
}

/** Turns text into numbers, dates and booleans. A column's own cells settle how; then the others'; then the person. */
export function readColumns(given: TextColumn[], delimiter: string, options: ReadOptions): FileTable {
  const columns = given.map((column, at) => (options.onProgress?.(0.6 + (0.3 * at) / given.length), examine(column)))
  const fileMark = agreed(columns.map(({ numbers }) => numbers?.shown))
  const fileOrder = agreed(columns.map(({ dates }) => dates?.shown))
  const questions = new Map<string, Question>()
  const notes: string[] = []

  const read = columns.map(
    ({ name, cells, type, numbers, dates, unit, spoiler }): { type?: FieldType; values: unknown[] } => {
      const each = (convert: (cell: string) => unknown) => ({
        type,
        values: cells.map((cell) => (cell ? (convert(cell) ?? cell) : null)),
      })
      if (numbers) {
        const isAsked =
          numbers.example && (numbers.shown ?? (!fileMark && (delimiter !== ',' || numbers.example.includes(','))))
        const mark = (isAsked && options.decimalMark) || (numbers.shown ?? fileMark ?? (delimiter === ';' ? ',' : '.'))
        if (isAsked) questions.set('decimalMark', markQuestion(name, numbers.example!, mark))
        const spelled = new Set(cells.slice(0, 5000))
        const twin = [...spelled].find((cell) => /^\d+\.\d+0$/.test(cell) && spelled.has(cell.slice(0, -1)))
        if (twin) notes.push(`“${name}” was read as numbers, so ${twin} and ${twin.slice(0, -1)} are equal.`)
        if (unit) notes.push(`“${name}” is in ${unit}; it is shown as plain numbers.`)
        return each((cell) => readNumber(cell, mark)?.value)
      }
      if (dates) {
        const isAsked = dates.example && (dates.shown ?? !fileOrder)
        const order = isAsked ? options.dateOrder : (dates.shown ?? fileOrder ?? 'day')
        if (isAsked) questions.set('dateOrder', orderQuestion(name, dates.example!, order))
        if (!order) return { ...each(String), type: 'string' }
        if (cells.slice(0, 100).some((cell) => readDate(cell, order)?.hasShortYear)) {
          notes.push(`The two-digit years of “${name}” were read as 1930 to 2029.`)
        }
        return each((cell) => readDate(cell, order)?.iso)
      }
      if (spoiler) notes.push(`“${name}” is mostly numbers, but cells such as “${spoiler.slice(0, 40)}” make it text.`)
      return each((cell) => (type === 'boolean' && !NO_VALUE.test(cell) ? /^t/i.test(cell) : cell))
    },
  )

  const fieldOrder = given.map(({ name }) => name)
  // Copying a record that has every key makes even `__proto__` an ordinary one.
  const blank = Object.fromEntries(fieldOrder.map((name) => [name, null as unknown]))
  const records = (given[0]?.cells ?? []).map((_, row) => {
    const record = { ...blank }
    fieldOrder.forEach((name, at) => (record[name] = read[at]!.values[row]))
    return record
  })
  const fieldTypes = Object.fromEntries(read.flatMap(({ type }, at) => (type ? [[fieldOrder[at]!, type]] : [])))
  return { records, fieldOrder, fieldTypes, questions: [...questions.values()], notes }
}

const markQuestion = (name: string, example: string, chosen: DecimalMark): Question => ({
  key: 'decimalMark',
  text: `Which number is ${example} in “${name}”?`,
  answers: (['.', ','] as const).map((value) => ({ value, label: String(readNumber(example, value)!.value) })),
  chosen,
})

const orderQuestion = (name: string, example: string, chosen?: DateOrder): Question => ({
  key: 'dateOrder',
  text: `Does the day or the month come first in “${name}”, as in ${example}?${chosen ? '' : ' Until you choose, it is text.'}`,
  answers: [
    { value: 'day', label: 'Day first' },
    { value: 'month', label: 'Month first' },
  ],
  chosen,
})
