import { memoize, own } from '../support/collections.js'
import { plainSigns } from './amounts.js'
import { readDateText, storedDate, type WrittenDate } from './dates.js'
import { fold } from './fold.js'
import { storedMonthNumber } from './month-names.js'

/** What comes first. `year` counts only for a year of two digits. */
export type DateOrder = 'day' | 'month' | 'year'

interface SpelledDate extends WrittenDate {
  /** Set where the day and the month are both numbers that come before the year. It says which was read as the first. */
  order?: DateOrder
  /** Set where the text does not say the century, or the year. */
  guess?: 'century' | 'year'
}

/** Two-digit years below this are in the 2000s. */
const CENTURY_PIVOT = 50
const LONGEST_DATE = 100

/** Only the abbreviations that name one offset wherever logs are commonly written. */
const ZONES: Readonly<Record<string, string>> = {
  ...{ z: '+00', ut: '+00', utc: '+00', gmt: '+00', bst: '+01', cet: '+01', cest: '+02', eet: '+02', eest: '+03' },
  ...{ est: '-05', edt: '-04', cst: '-06', cdt: '-05', mst: '-07', mdt: '-06', pst: '-08', pdt: '-07' },
  ...{ msk: '+03', jst: '+09', kst: '+09', aest: '+10', aedt: '+11', nzst: '+12', nzdt: '+13' },
}

const TIME = /(?<![\d+])t?(\d\d?:\d\d(?::\d\d(?:[.,]\d{1,9})?)?)(?![\d:]) ?(?:([ap])\.? ?m\b\.?|uhr\b)?/
const ZONE = /^ ?(?:utc|gmt)? ?([-+])(\d\d?):?(\d\d)?\b(?: [a-z]{3,4}\b)?|^ ?([a-z]{1,4})\b/
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? |^\p{L}+\.?, (?=\d\d?\D+\d)/u
const FILLER = /(?<=\d)(st|nd|rd|th|er)\b|\b(of|at|del?|um)\b|(?<=\d{4} ?)[гр](ода|оку)?\.?(?!\p{L})/gu
const NUMBERS = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/

type Day = Pick<SpelledDate, 'order' | 'guess'> & { year: string; month?: number | string; day?: string }

/** Rewrites the forms that have no separators, or whose separators are those of a time. */
const withSeparators = (text: string) =>
  text
    .replace(/^\[(.*)\]$|(?: ?\[.*\]| \(.*\))$/, '$1')
    .replace(/^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)/, '$1-$2-$3 $4:$5:$6')
    .replace(/^(\d{4}):(\d\d):(\d\d) /, '$1-$2-$3 ')
    .replace(/(\/\d{4}):/, '$1 ')
    .replace(/(?<=\d{2} )(\d\d)\.(\d\d)\.(\d\d)\b/, '$1:$2:$3')
    .replace(/(\d)t(\d)/, '$1 $2')
    .replace(/^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]/, '$1-$2-$3 ')

/** Takes the time and its zone out from wherever they stand, as in `Mon Apr 1 10:00:00 UTC 2024`. */
function withoutTime(text: string): { day: string; time: string } {
  const found = TIME.exec(text)
  if (!found) return { day: text, time: '' }
  let after = text.slice(found.index + found[0].length)
  let zone = ''
  for (const rest of [after, after.replace(/^ ?\d{4}(?= )/, '')]) {
    const [written = '', sign, hours = '', minutes = '00', name = ''] = ZONE.exec(rest) ?? []
    zone = sign ? `${sign}${hours.padStart(2, '0')}${minutes}` : (own(ZONES, name) ?? '')
    if (!zone) continue
    after = after.replace(written, ' ')
    break
  }
  return { day: `${text.slice(0, found.index)} ${after}`, time: ` ${found[1]}${found[2] ? `${found[2]}m` : ''}${zone}` }
}

function numberedDay(text: string, order: DateOrder): Day | undefined {
  const [, month, year] = /^(\d\d?)\/((?:19|20)\d\d)$/.exec(text) ?? []
  if (year) return { year, month }
  const quarter = /^q([1-4])[ -]?(\d{4})$|^(\d{4})[ -]?q([1-4])$/.exec(text)
  if (quarter) return { year: (quarter[2] ?? quarter[3])!, month: +(quarter[1] ?? quarter[4])! * 3 - 2 }
  const [, first, separator, second, last] = NUMBERS.exec(text) ?? []
  if (!first) return
  if (first.length === 4) return { year: first, month: second, day: last }
  // Short ones such as 1.2.10 are versions.
  if (separator === '.' && last!.length === 2 && text.length < 8) return
  if (order === 'year' && last!.length <= 2) return { year: first, month: second, day: last }
  const isDayFirst = +first > 12 || (+second! <= 12 && order === 'day')
  return isDayFirst
    ? { year: last!, month: second, day: first, order: 'day' }
    : { year: last!, month: first, day: second, order: 'month' }
}

function namedDay(text: string, locale: string, hasTime: boolean): Day | undefined {
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? []
  const numbers = text.match(/\d+/g) ?? []
  if (words.length !== 1 || numbers.length > 2 || /[^-\p{L}\p{M}\d ./,']/u.test(text)) return
  const [first = '', second] = numbers
  // A spreadsheet writes a month as Dec-23, and a day as 23-Dec.
  const isMonth = first.length === 4 || (!hasTime && /^\D+-\d\d$/.test(text))
  const isDated = second !== undefined || isMonth || hasTime
  const month = isDated ? storedMonthNumber(words[0], locale) : undefined
  if (isMonth) return { year: first, month, day: second }
  // A system log leaves the year out.
  return second
    ? { year: second, month, day: first }
    : { year: String(new Date().getFullYear()), month, day: first, guess: 'year' }
}

/**
 * Reads the usual spellings of dates in exports and logs, such as `01/15/2025 3:04 PM`, `01-APR-24`,
 * `[10/Oct/2000:13:55:36 -0700]` and `Mon, 01 Apr 2024 10:00:00 GMT`. `order` counts only where both would do.
 */
export function readSpelledDate(written: string, locale: string, order: DateOrder): SpelledDate | undefined {
  if (written.length > LONGEST_DATE || written.length < 6) return
  const [, milliseconds] = /^\/Date\((-?\d+)[-+\d]*\)\/$/.exec(written) ?? []
  if (milliseconds) return storedDate(Number(milliseconds))

  const { day: dayText, time } = withoutTime(withSeparators(fold(plainSigns(written))))
  const text = dayText
    .replace(WEEKDAY, '')
    .replace(FILLER, '')
    .replace(/^[ ,]+|[- ,]+$/g, '')
  const { year = '', month, day, ...notes } = numberedDay(text, order) ?? namedDay(text, locale, !!time) ?? {}
  if (!month || (year.length !== 2 && year.length !== 4)) return
  const century = year.length === 4 ? '' : +year < CENTURY_PIVOT ? '20' : '19'
  // Thai dates count their years from 543 BC.
  const fullYear = /^th\b/.test(locale) && +year > 2400 ? +year - 543 : century + year
  const date = readDateText(`${fullYear}-${String(month).padStart(2, '0')}${day ? `-${day}` : ''}${time}`)
  return date && { ...date, ...notes, ...(century && { guess: 'century' }) }
}

/** What a locale writes first in a date. Plain `en` is the default, and so says nothing. */
export const dateOrderOf = /* @__PURE__ */ memoize((locale: string): DateOrder | undefined => {
  if (locale === 'en') return
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).filter(({ type }) => type !== 'literal')
  return (['day', 'month', 'year'] as const).find((order) => order === parts[0]!.type)
})
