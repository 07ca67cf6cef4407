import Papa from 'papaparse'
import { commonest, type Row } from './rows.js'
import { FileError, lineAt, type ReadOptions } from './types.js'

const DELIMITERS = ['\t', ';', ',', '|']

/** Spreadsheets write a code as `="00501"` to keep its zeros. */
const tidy = (cell: string) =>
  cell
    .replace(/^[\u200b\ufeff]|\u200b$/g, '')
    .trim()
    .replace(/^="([^"]*)"$/, '$1')
    .normalize()

/** Papa Parse takes a quote mark for text if a space comes before it. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text
  const edge = `[${delimiter}\\n]`
  return text.replace(new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*)*") *(?=${edge}|$)`, 'g'), '$1')
}

/** Whether a line that was cut at its commas has another separator, and commas only before an amount's decimals. */
const hasOnlyDecimalCommas = (pieces: string[]) =>
  /[;\t|]/.test(pieces.join()) && !/(?<!\d),|,(?!\d+ ?[\p{Sc}%]?([;\t|]|$))/u.test(pieces.join())

/** Whether the rows end in a table whose header has no other separator. Longer remarks above it must not outvote it. */
function endsInTable(rows: string[][]): boolean {
  const width = rows.at(-1)!.length
  const [header, ...body] = rows.slice(rows.findLastIndex((row) => row.length !== width) + 1)
  return width > 2 && body.length > 1 && header!.every((name) => /^[^\d,;\t|]+$/.test(name))
}

/** A remark such as `"Gold" account` is a line of text, and not a quoted cell. */
const quoteRemarks = (text: string) =>
  text
    .slice(0, 5000)
    .replace(/^"[^"\n,;\t|]+" +[^\s",;|][^"\n,;\t|]*(?=\n)/gm, (line) => `"${line.replaceAll('"', '""')}"`) +
  text.slice(5000)

/** The delimiter that gives the most rows one width. Papa Parse's own guess is misled by titles and decimal commas. */
function findDelimiter(text: string): string {
  const head = text.slice(0, 200_000)
  const scoreOf = (delimiter: string) => {
    const { data } = Papa.parse<string[]>(closeUpQuotes(head, delimiter), {
      delimiter,
      newline: '\n',
      preview: 200,
      skipEmptyLines: 'greedy',
    })
    const width = commonest(data.map((row) => row.length).filter((length) => length > 1))
    const fitting = data.filter((row) => row.length === width && !(delimiter === ',' && hasOnlyDecimalCommas(row)))
    // In a single column of amounts, the commas are the numbers' own.
    const isInNumbers =
      delimiter === ',' && data[0]!.length === 1 && fitting.every((row) => /^\W*\d[\d.,]*\W*$/.test(row.join()))
    if (width && endsInTable(data)) return data.length + 1
    return width && !isInNumbers ? fitting.length + 0.5 * Number(data[0]!.length === width) : 0
  }
  const scores = head.trim() ? DELIMITERS.map(scoreOf) : [0]
  return DELIMITERS[scores.indexOf(Math.max(...scores))]!
}

/** The rows that hold anything. `lineOf` counts a row's line only when a message needs it. */
export function splitRows(whole: string, { onProgress }: ReadOptions) {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole)
  const body = quoteRemarks(whole.slice(declared?.[0].length))
  const delimiter = declared?.[1] ?? findDelimiter(body)
  const text = DELIMITERS.includes(delimiter) ? closeUpQuotes(body, delimiter) : body
  const lineOf = (offset: number) => lineAt(text, offset) + Number(!!declared)

  const rows: Row[] = []
  let offset = 0
  let isAfterGap = false
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors: [error], meta }) {
      if (error) {
        const fault =
          error.code === 'MissingQuotes' ? 'a quote mark is never closed' : 'a quoted cell has a stray quote mark'
        throw new FileError(`${fault}. Inside quotes, write a quote mark twice.`, lineOf(error.index ?? offset))
      }
      const cells = data.map(tidy)
      const isBlank = !cells.some(Boolean)
      if (!isBlank && rows.push({ cells, offset, isAfterGap }) % 10_000 === 0)
        onProgress?.((offset / text.length) * 0.6)
      isAfterGap = isBlank
      offset = meta.cursor
    },
  })
  return { rows, delimiter, lineOf }
}
