import { readFile } from './read-file.js'
import { checkSize } from './size.js'
import type { FileTable, ReadOptions } from './types.js'
import { isWorkbook } from './workbook-kind.js'

/** Reads a workbook or text, going by its bytes and not by its name. Only a workbook loads the library for them. */
export async function openFile(bytes: Uint8Array, options: ReadOptions = {}): Promise<FileTable> {
  checkSize(bytes.length)
  if (!isWorkbook(bytes)) return readFile(bytes, options)
  const { readWorkbook } = await import('./read-workbook.js')
  return readWorkbook(bytes, options)
}
