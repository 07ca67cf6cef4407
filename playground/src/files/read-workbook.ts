import { readXlsx } from 'hucre/xlsx'
import { layOut } from './lay-out.js'
import { partQuestion } from './parts.js'
import { readColumns } from './read-columns.js'
import { readSheet } from './read-sheet.js'
import { filled } from './rows.js'
import { FileError, withRemarks, type FileTable, type ReadOptions } from './types.js'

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
    if (String(thrown).includes('missing worksheet file')) return { name, rows: [], notes: [] }
    refuse(thrown)
  }
}

/** The first visible sheet with a table, so as to pass over a cover; else the longest. */
async function loadLikeliest(bytes: Uint8Array, sheets: Awaited<ReturnType<typeof listSheets>>) {
  let fallback
  for (const { name, isHidden } of sheets) {
    if (isHidden && fallback) break
    const sheet = await loadSheet(bytes, name)
    if (sheet.rows.filter((row) => filled(row) > 1).length > 1) return sheet
    if (sheet.rows.length > (fallback?.rows.length ?? 0)) fallback = sheet
  }
  return fallback
}

/** Reads one sheet of an .xlsx workbook. */
export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<FileTable> {
  const sheets = await listSheets(bytes)
  const sheet = await (options.part ? loadSheet(bytes, options.part) : loadLikeliest(bytes, sheets))
  if (!sheet) throw new FileError('This workbook has no cells with anything in them.')
  const answers = sheets.map(({ name, isHidden }) => ({ value: name, label: isHidden ? `${name} (hidden)` : name }))
  const question = partQuestion('Which sheet?', answers, sheet.name)
  if (!sheet.rows.length)
    return {
      records: [],
      questions: question ? [question] : [],
      notes: [`The sheet “${sheet.name}” has no cells with anything in them.`],
    }

  const layout = layOut({ rows: sheet.rows, unit: 'Row', numberOf: (offset) => offset + 1 }, options.header)
  // Its numbers are written with a point, as those of a file with commas between its cells are.
  const table = readColumns(layout.columns, ',', options)
  return withRemarks(withRemarks(table, layout), { question, notes: sheet.notes })
}
