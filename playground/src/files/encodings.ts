import type { Answer, Question } from './types.js'

/** The encodings of the WHATWG standard, but for `replacement`, which decodes nothing. The commonest of each script is first. */
const ENCODINGS: Record<string, string[]> = {
  Arabic: ['windows-1256', 'iso-8859-6'],
  Baltic: ['windows-1257', 'iso-8859-4', 'iso-8859-13'],
  Celtic: ['iso-8859-14'],
  'Central European': ['windows-1250', 'iso-8859-2'],
  'Chinese, Simplified': ['gb18030', 'gbk'],
  'Chinese, Traditional': ['big5'],
  Cyrillic: ['windows-1251', 'ibm866', 'iso-8859-5', 'koi8-r', 'koi8-u', 'x-mac-cyrillic'],
  Greek: ['windows-1253', 'iso-8859-7'],
  Hebrew: ['windows-1255', 'iso-8859-8', 'iso-8859-8-i'],
  Japanese: ['shift_jis', 'euc-jp', 'iso-2022-jp'],
  Korean: ['euc-kr'],
  Nordic: ['iso-8859-10'],
  Romanian: ['iso-8859-16'],
  'South European': ['iso-8859-3'],
  Thai: ['windows-874'],
  Turkish: ['windows-1254'],
  Unicode: ['utf-8', 'utf-16le', 'utf-16be'],
  'User-defined': ['x-user-defined'],
  Vietnamese: ['windows-1258'],
  Western: ['windows-1252', 'iso-8859-15', 'macintosh'],
}
const CHIPS = 4

/** Node lacks a few. */
function isSupported(encoding: string): boolean {
  try {
    return !!new TextDecoder(encoding)
  } catch {
    return false
  }
}

/** Offers every encoding, with the first few of `likeliest` one click away. */
export function encodingQuestion(text: string, likeliest: string[], chosen?: string): Question {
  const all = Object.entries(ENCODINGS)
    .flatMap(([script, names]) => names.map((value, at) => ({ value, script, isUsual: at === 0 })))
    .filter(({ value }) => isSupported(value))
  const inFull = ({ value, script }: (typeof all)[number]): Answer => ({ value, label: `${script} (${value})` })
  const near = [...new Set(likeliest)].flatMap((name) => all.filter(({ value }) => value === name)).slice(0, CHIPS)
  return {
    key: 'encoding',
    text,
    answers: near.map((one) => (one.isUsual ? { value: one.value, label: one.script } : inFull(one))),
    others: all.filter((one) => !near.includes(one)).map(inFull),
    chosen,
  }
}
