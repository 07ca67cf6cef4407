import { decode } from './decode.js'
import { readDelimited } from './read-delimited.js'
import { readJson } from './read-json.js'
import { checkSize } from './size.js'
import { FileError, withRemarks, type FileTable, type ReadOptions } from './types.js'

/** Reads CSV, TSV, JSON or JSON Lines, in a browser or in Node. A file that can't be read throws a `FileError`. */
export function readFile(bytes: Uint8Array, options: ReadOptions = {}): FileTable {
  checkSize(bytes.length)
  const decoded = decode(bytes, options.encoding)
  try {
    return withRemarks(readText(decoded.text, options), decoded)
  } catch (thrown) {
    if (!(thrown instanceof FileError) || thrown.question || !decoded.question) throw thrown
    // In the wrong character set, half of a letter can pass for a separator or a backslash.
    const cause = `The cause may be that it was read as ${decoded.question.chosen}.`
    throw new FileError(`${thrown.message} ${cause}`, undefined, decoded.question)
  }
}

function readText(whole: string, options: ReadOptions): FileTable {
  // Text copied from a chat or a README keeps its fence. The first line stays, so that lines keep their numbers.
  const text = whole.startsWith('```') ? whole.replace(/^.*/, '').replace(/\n```\s*$/, '') : whole
  const head = text.trimStart().slice(0, 200)
  if (!head) throw new FileError('This file is empty.')
  if (/^<(\?xml|!doctype|html|table)/i.test(head))
    throw new FileError('This is HTML or XML. Save it as CSV or JSON, and open that.')

  const isJson =
    /\.(json|geojson|jsonl|ndjson)$/i.test(options.name ?? '') || /^(\[\s*([[{"\]]|-?\d|null\b)|\{\s*["}])/.test(head)
  return isJson ? readJson(text, options) : readDelimited(text, options)
}
