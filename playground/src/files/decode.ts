import { analyse } from 'chardet'
import { FileError, lineAt, type Question } from './types.js'

const SIGNATURES: [start: number[], kind: string][] = [
  [[0x50, 0x4b, 3, 4], 'a workbook or a zip archive'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'an Excel workbook'],
  [[0x1f, 0x8b], 'a gzip archive'],
  [[0x25, 0x50, 0x44, 0x46], 'a PDF'],
  [[0xff, 0xfe, 0, 0], 'UTF-32 text'],
  [[0, 0, 0xfe, 0xff], 'UTF-32 text'],
]
const WESTERN = 'windows-1252'
const CODE_PAGES = {
  [WESTERN]: 'Western',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  macintosh: 'Mac',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
}

const startsWith = (bytes: Uint8Array, start: number[]) => start.every((byte, at) => bytes[at] === byte)

function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  // As a stream, because some releases of Node otherwise read Windows-1252 as Latin-1.
  const decoder = new TextDecoder(encoding, { fatal })
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

function tryDecoding(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return decodeAs(encoding, bytes, true)
  } catch {
    return undefined
  }
}

/** The sample may end inside a character. */
const canDecode = (encoding: string, sample: Uint8Array) =>
  [0, 1].some((cut) => tryDecoding(encoding, sample.subarray(0, sample.length - cut)) !== undefined)

/** By its byte-order mark, or by the zero bytes that ASCII has in it. */
function utf16Of(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 2000)
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => !byte && at % 2 === side).length)
  if (startsWith(bytes, [0xff, 0xfe]) || (odd! > head.length / 8 && odd! > even! * 4)) return 'utf-16le'
  if (startsWith(bytes, [0xfe, 0xff]) || (even! > head.length / 8 && even! > odd! * 4)) return 'utf-16be'
}

/** A detector needs many letters to go on. With only an accent here and there, the commonest code page is the best bet. */
function guessCodePage(sample: Uint8Array): string {
  const beyondAscii = sample.filter((byte) => byte > 127).length
  const inRuns = sample.filter((byte, at) => byte > 127 && sample[at + 1]! > 127).length
  // Latin text has its accents one at a time; other scripts come in runs.
  const isLatin = inRuns * 3 < beyondAscii || beyondAscii < 6
  const best = analyse(sample).find(
    ({ name }) => !/^utf|ascii/i.test(name) && /125[024]|8859-[129]$/.test(name) === isLatin && canDecode(name, sample),
  )
  const isTrusted = best && (!isLatin || (beyondAscii > 50 && best.confidence > 40))
  return isTrusted ? new TextDecoder(best.name).encoding : WESTERN
}

function refuseDamaged(encoding: string, bytes: Uint8Array): never {
  const text = decodeAs(encoding, bytes)
  throw new FileError(
    `some bytes are not ${encoding.toUpperCase()} like the rest. Save the file again as UTF-8.`,
    lineAt(text, text.indexOf('\ufffd')),
  )
}

function decodeBytes(bytes: Uint8Array, chosen?: string): { text: string; question?: Question } {
  const utf16 = utf16Of(bytes)
  if (utf16) return { text: tryDecoding(utf16, bytes) ?? refuseDamaged(utf16, bytes) }
  const utf8 = tryDecoding('utf-8', bytes)
  if (utf8 !== undefined) return { text: utf8 }

  const loose = decodeAs('utf-8', bytes)
  const first = bytes.findIndex((byte) => byte > 127)
  const head = loose.slice(Math.max(0, first - 1), first + 100_000)
  const [valid, invalid] = [/[\u0080-\ufffc]/g, /\ufffd/g].map((pattern) => head.match(pattern)?.length ?? 0)
  if (startsWith(bytes, [0xef, 0xbb, 0xbf]) || valid! >= Math.max(1, invalid!)) refuseDamaged('utf-8', bytes)

  const sample = bytes.subarray(Math.max(0, first - 2000), first + 60_000)
  const encoding = chosen ?? guessCodePage(sample)
  const text = decodeAs(encoding, bytes)
  const example = /[\p{L}\u0080-\uffff]{1,30}/u.exec(
    text.slice(Math.max(0, first - 10), first + 30).replace(/^[\0-\x7f]*[^\p{L}\u0080-\uffff]/u, ''),
  )?.[0]
  const answers = Object.entries({ [encoding]: encoding, ...CODE_PAGES }).map(([value, label]) => ({ value, label }))
  const asked = `This file doesn't name its character set. If “${example}” looks wrong, choose another.`
  return { text, question: { key: 'encoding', text: asked, answers, chosen: encoding } }
}

/** The file's text, with `\n` for every kind of line break. */
export function decode(bytes: Uint8Array, chosen?: string): { text: string; question?: Question } {
  const [, kind] = SIGNATURES.find(([start]) => startsWith(bytes, start)) ?? []
  if (kind) throw new FileError(`This is ${kind}. Save it as CSV or JSON in UTF-8, and open that.`)
  const decoded = decodeBytes(bytes, chosen)
  const { length } =
    decoded.text
      .slice(0, 2000)
      .replace(/\0+$/, '')
      .match(/[^\t-\r -\uffff]/g) ?? []
  if (length > 20) throw new FileError('This is not text. Open a CSV, TSV, JSON or JSON Lines file.')
  // Old programs pad text with zeros, and end a file with Ctrl-Z.
  const text = decoded.text
    .replace(/^\ufeff+/, '')
    .replace(/\r\r?\n|\r/g, '\n')
    .replaceAll('\0', '')
    .replaceAll('\x1a', '')
  return { ...decoded, text }
}
