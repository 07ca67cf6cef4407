import { FileError } from './types.js'

const ZIP = 'PK\x03\x04'
/** The container of Office files before 2007, and of encrypted ones since. */
const COMPOUND = '\xd0\xcf\x11\xe0'

const bytesOf = (text: string) => [...text].map((letter) => letter.charCodeAt(0))
const isAt = (bytes: Uint8Array, part: number[], start: number) => part.every((byte, at) => bytes[start + at] === byte)

function contains(bytes: Uint8Array, text: string): boolean {
  const part = bytesOf(text)
  for (let at = bytes.indexOf(part[0]!); at >= 0; at = bytes.indexOf(part[0]!, at + 1)) {
    if (isAt(bytes, part, at)) return true
  }
  return false
}

/** Whether a file may be an .xlsx workbook. Its relatives, known by the names of their parts, throw a `FileError`. */
export function isWorkbook(bytes: Uint8Array): boolean {
  if (isAt(bytes, bytesOf(COMPOUND), 0)) {
    throw new FileError(
      contains(bytes, [...'EncryptedPackage'].join('\0'))
        ? 'This workbook is encrypted. Save a copy without its password, and open that.'
        : 'This is an old .xls workbook, or another old Office file. Save it as .xlsx or CSV, and open that.',
    )
  }
  if (!isAt(bytes, bytesOf(ZIP), 0)) return false
  if (contains(bytes, 'xl/workbook.bin') || contains(bytes, 'opendocument.spreadsheet')) {
    throw new FileError('This is an .xlsb or .ods workbook. Save it as .xlsx or CSV, and open that.')
  }
  if (contains(bytes, 'xl/work')) return true
  throw new FileError('This is a zip archive or a damaged workbook. Unpack it, or save it again as .xlsx or CSV.')
}
