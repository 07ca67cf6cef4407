import { readXlsx } from 'hucre/xlsx'
import { mainTable } from './defined-tables.js'
import { isFrontMatter } from './front-matter.js'
import { layOut } from './lay-out.js'
import { partQuestion } from './parts.js'
import { readColumns } from './read-columns.js'
import { readSheet } from './read-sheet.js'
import { filled } from './rows.js'
import { FileError, withRemarks, type FileTable, type ReadOptions } from './types.js'

/** Stands between the names of a sheet and a table, since neither may contain it. Alone, it means the whole sheet. */
const WITHIN = ':'

function refuse(thrown: unknown): never {
  const isTooLarge = thrown instanceof RangeError || /exceed|limit|too (large|many)/i.test(String(thrown))
  throw new FileError(
    isTooLarge
      ? 'This workbook is too large once unpacked. Save the sheet as CSV, and open that.'
      : 'This workbook is damaged. Open it in a spreadsheet program, and save it again as .xlsx or CSV.',
  )
}

async function listSheets(bytes: Uint8Array) {
  const sheets: { name: string; isHidden: boolean }[] = []
  await readXlsx(bytes, {
    // Turning each one down gives the names without reading any cells.
    sheets({ name, hidden, veryHidden }) {
      sheets.push({ name, isHidden: !!(hidden || veryHidden) })
      return false
    },
  }).catch(refuse)
  return sheets.sort((a, b) => Number(a.isHidden) - Number(b.isHidden))
}

async function loadSheet(bytes: Uint8Array, name: string) {
  try {
    const { sheets, dateSystem } = await readXlsx(bytes, { sheets: [name], readStyles: true })
    return { name, ...readSheet(sheets[0]!, dateSystem === '1904') }
  } catch (thrown) {
    // This is how the library meets a sheet that is only a chart.
    if (String(thrown).includes('missing worksheet file')) return { name, ...readSheet({ name, rows: [] }, false) }
    refuse(thrown)
  }
}

/** The first visible sheet with a table, so as to pass over a cover or an index; else the longest. */
async function loadLikeliest(bytes: Uint8Array, sheets: Awaited<ReturnType<typeof listSheets>>) {
  const names = sheets.map(({ name }) => name)
  const introductions: string[] = []
  let fallback
  for (const { name, isHidden } of sheets) {
    if (isHidden && fallback) break
    const sheet = await loadSheet(bytes, name)
    if (sheet.rows.filter((row) => filled(row) > 1).length > 1) {
      if (!isFrontMatter(name, sheet.rows, names)) return { ...sheet, notes: [...introductions, ...sheet.notes] }
      introductions.push(`The sheet “${name}” seems to introduce the others, and was passed over.`)
    }
    if (sheet.rows.length > (fallback?.rows.length ?? 0)) fallback = sheet
  }
  return fallback
}

/** Reads one sheet of an .xlsx workbook. */
export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<FileTable> {
  const sheets = await listSheets(bytes)
  const [sheetName, tableName] = options.part?.split(WITHIN) ?? []
  const sheet = await (sheetName ? loadSheet(bytes, sheetName) : loadLikeliest(bytes, sheets))
  if (!sheet) throw new FileError('This workbook has no cells with anything in them.')
  const { tables, is1904, storedFractions } = sheet
  const defined =
    tableName === undefined ? mainTable(sheet.rows, tables) : tables.find(({ name }) => name === tableName)
  const isDivided = tables.some(({ notes }) => notes.length)
  const answers = sheets.flatMap(({ name, isHidden }) => {
    const label = isHidden ? `${name} (hidden)` : name
    if (name !== sheet.name || !isDivided) return { value: name, label }
    const parts = tables.map((table) => ({ value: name + WITHIN + table.name, label: `${label}: ${table.name}` }))
    return [...parts, { value: name + WITHIN, label: `${label}: the whole sheet` }]
  })
  const question = isDivided
    ? partQuestion('Which sheet or table?', answers, sheet.name + WITHIN + (defined?.name ?? ''))
    : partQuestion('Which sheet?', answers, sheet.name)
  if (!sheet.rows.length)
    return {
      records: [],
      questions: question ? [question] : [],
      notes: [`The sheet “${sheet.name}” has no cells with anything in them.`],
    }

  const { rows } = defined ?? sheet
  const layout = layOut({ rows, unit: 'Row', numberOf: (offset) => offset + 1, isHeaded: !!defined }, options)
  const table = readColumns(layout.columns, { usualMark: '.', is1904, storedFractions }, options)
  return withRemarks(withRemarks(table, layout), { question, notes: [...sheet.notes, ...(defined?.notes ?? [])] })
}
