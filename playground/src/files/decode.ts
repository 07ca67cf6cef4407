import { analyse } from 'chardet'
import { encodingQuestion } from './encodings.js'
import { FileError, lineAt, type Question } from './types.js'

const SIGNATURES: [start: number[], kind: string][] = [
  [[0x1f, 0x8b], 'a gzip archive'],
  [[0x25, 0x50, 0x44, 0x46], 'a PDF'],
  [[0xff, 0xfe, 0, 0], 'UTF-32 text'],
  [[0, 0, 0xfe, 0xff], 'UTF-32 text'],
]
const WESTERN = 'windows-1252'
const COMMON = [WESTERN, 'windows-1250', 'windows-1251', 'macintosh']

const OTHER_SCRIPTS = ['windows-1251', 'shift_jis', 'gb18030', 'euc-kr', 'big5']
/** What one script gives when it is read as another: half-width katakana, signs within words, and capitals out of place. */
const GARBLED = /[\uff61-\uff9f]|(?![\0-\x7f\u3000-\uffff])[^\p{L}\p{M}]|(?![a-z])\p{Ll}\p{Lu}/gu

interface Decoded {
  text: string
  question?: Question
  notes: string[]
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

/**
 * The likeliest code pages, best first. A detector needs many letters to go on. With only an accent here and there, the
 * commonest code page is the best bet.
 */
function rankCodePages(bytes: Uint8Array): string[] {
  const first = bytes.findIndex((byte) => byte > 127)
  const sample = bytes.subarray(Math.max(0, first - 2000), first + 60_000)
  const beyondAscii = sample.filter((byte) => byte > 127).length
  const inRuns = sample.filter((byte, at) => byte > 127 && sample[at + 1]! > 127).length
  // Latin text has its accents one at a time; other scripts come in runs.
  const isLatin = inRuns * 3 < beyondAscii || beyondAscii < 6
  const found = analyse(sample).filter(
    ({ name }) =>
      !/^utf|ascii/i.test(name) &&
      /125[02478]|8859-([1-49]|1[03-6])$/.test(name) === isLatin &&
      canDecode(name, sample),
  )
  // The detector gives 10 to every East Asian encoding that the bytes merely fit.
  const detected = found
    .filter(({ confidence }) => confidence > (isLatin ? 40 : 10))
    .slice(0, 2)
    .map(({ name }) => new TextDecoder(name).encoding)
  if (isLatin) return beyondAscii > 50 ? [...detected, ...COMMON] : COMMON
  const fitting = [...detected, ...OTHER_SCRIPTS.filter((name) => canDecode(name, sample))]
  const isGarbled = (name: string) => (decodeAs(name, sample).match(GARBLED)?.length ?? 0) * 8 > beyondAscii
  return [...fitting.filter((name) => !isGarbled(name)), ...fitting, ...COMMON]
}

/** This encoding is valid as ASCII too, and shows only by the escapes that switch to Japanese. */
const isIso2022 = (text: string) => text.includes('\x1b$B') || text.includes('\x1b$@')

function isDamagedUtf8(bytes: Uint8Array): boolean {
  const first = bytes.findIndex((byte) => byte > 127)
  const head = decodeAs('utf-8', bytes.subarray(first, first + 200_000))
  const [valid, invalid] = [/[\u0080-\ufffc]/g, /\ufffd/g].map((pattern) => head.match(pattern)?.length ?? 0)
  return startsWith(bytes, [0xef, 0xbb, 0xbf]) || valid! >= Math.max(1, invalid!)
}

const askAgain = (likeliest: string[]) => encodingQuestion('Or read it in a character set of your choice.', likeliest)

function refuseDamaged(encoding: string, bytes: Uint8Array): never {
  const text = decodeAs(encoding, bytes)
  throw new FileError(
    `some bytes are not ${encoding.toUpperCase()} like the rest. Save the file again as UTF-8.`,
    lineAt(text, text.indexOf('\ufffd')),
    askAgain([encoding, ...rankCodePages(bytes)]),
  )
}

/** The first word that another character set would change. */
function exampleIn(text: string): string {
  const first = Math.max(0, text.search(/[^\0-\x7f]/))
  return (
    /\p{L}{0,10}[^\0-\x7f][\p{L}\u0080-\uffff]{0,19}/u.exec(text.slice(Math.max(0, first - 10), first + 20))?.[0] ??
    text.slice(0, 20)
  )
}

function decodeBytes(bytes: Uint8Array, chosen?: string): Decoded {
  const unicode = utf16Of(bytes) ?? 'utf-8'
  const clean = tryDecoding(unicode, bytes)
  const isJapanese = clean !== undefined && isIso2022(clean)
  if (clean !== undefined && !isJapanese && !chosen) return { text: clean, notes: [] }
  const isUnicode = !isJapanese && (unicode !== 'utf-8' || clean !== undefined || isDamagedUtf8(bytes))
  if (isUnicode && !chosen) refuseDamaged(unicode, bytes)

  const likeliest = [...(isJapanese ? ['iso-2022-jp'] : isUnicode ? [unicode] : []), ...rankCodePages(bytes)]
  const encoding = chosen ?? likeliest[0]!
  const text = decodeAs(encoding, bytes)
  const lost = text.indexOf('\ufffd')
  const notes =
    lost < 0 ? [] : [`Bytes that are not ${encoding} are shown as \ufffd, first on line ${lineAt(text, lost)}.`]
  const asked = `This file doesn't name its character set. If “${exampleIn(text)}” looks wrong, choose another.`
  return { text, notes, question: encodingQuestion(asked, likeliest, encoding) }
}

/** The file's text, with `\n` for every kind of line break. */
export function decode(bytes: Uint8Array, chosen?: string): Decoded {
  const [, kind] = SIGNATURES.find(([start]) => startsWith(bytes, start)) ?? []
  if (kind) throw new FileError(`This is ${kind}. Save it as CSV or JSON in UTF-8, and open that.`)
  const decoded = decodeBytes(bytes, chosen)
  const { length } =
    decoded.text
      .slice(0, 2000)
      .replace(/\0+$/, '')
      .match(/[^\t-\r -\uffff]/g) ?? []
  if (length > 20) {
    const message = 'This is not text, or it is damaged. Open a CSV, TSV, JSON, JSON Lines or .xlsx file.'
    throw new FileError(message, undefined, askAgain(['utf-16le', 'utf-16be']))
  }
  // Old programs pad text with zeros, and end a file with Ctrl-Z.
  const text = decoded.text
    .replace(/^\ufeff+/, '')
    .replace(/\r\r?\n|\r/g, '\n')
    .replaceAll('\0', '')
    .replaceAll('\x1a', '')
  return { ...decoded, text }
}
