import { MONTH_NAMES, WEEKDAY_NAMES } from '../../language/date-parts.js'
import type { Language } from '../../model/language.js'
import type { Period } from '../../model/summary.js'
import { own } from '../../support/collections.js'
import { addTo, startOf, type CalendarUnit } from '../../values/calendar.js'
import { startOfDay } from '../../values/dates.js'
import { dateReadings } from '../../values/spans.js'
import { DAY, toWallTime } from '../../values/zones.js'
import { DECADE_WORDS, NUMBER_WORDS, ORDINAL_WORDS } from './units.js'
import { misspells, singular } from './word-forms.js'
import type { When } from '../terms/term.js'

const span = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at)
const twoDigits = (number: number) => String(number).padStart(2, '0')
const monthReading = (year: number, month: number, day?: number) =>
  `${year}-${twoDigits(month)}${day ? `-${twoDigits(day)}` : ''}`

const SHORT_UNITS = {
  hr: 'hour',
  hrs: 'hours',
  mins: 'minutes',
  wk: 'week',
  wks: 'weeks',
  mo: 'month',
  mos: 'months',
  qtr: 'quarter',
  yr: 'year',
  yrs: 'years',
}

const NAMED_TIMES: Readonly<Record<string, When>> = {
  weekend: { weekdays: [6, 7] },
  weekday: { weekdays: span(1, 5) },
  workday: { weekdays: span(1, 5) },
  spring: { months: [3, 4, 5], isLoose: true },
  summer: { months: [6, 7, 8], isLoose: true },
  autumn: { months: [9, 10, 11], isLoose: true },
  fall: { months: [9, 10, 11], isLoose: true },
  winter: { months: [12, 1, 2], isLoose: true },
  morning: { hours: span(5, 11), isLoose: true },
  afternoon: { hours: span(12, 17), isLoose: true },
  evening: { hours: span(18, 22), isLoose: true },
  night: { hours: [...span(22, 23), ...span(0, 4)], isLoose: true },
  noon: { hours: [12] },
  midday: { hours: [12] },
  midnight: { hours: [0] },
  ytd: { first: 'this year' },
  mtd: { first: 'this month' },
  now: { first: 'today' },
}

const NAMES = [...MONTH_NAMES, ...WEEKDAY_NAMES].map((name) => name.toLowerCase())

/** Spells out month and weekday names, and writes number words in digits, so that few patterns are needed. */
export function plainWord(key: string, isStrange: (word: string) => boolean): string {
  const isShortFor = (name: string) => name.startsWith(key) && (key.length === 3 || /^(sept|tues|thurs?)$/.test(key))
  const name =
    own(SHORT_UNITS, key) ??
    NAMES.find(
      (full) => full === key || `${full}s` === key || isShortFor(full) || (isStrange(key) && misspells(key, full)),
    )
  const ordinal = ORDINAL_WORDS.indexOf(key) + 1
  return name ?? (ordinal ? `${ordinal}th` : String(NUMBER_WORDS.get(key) ?? key))
}

/** A part of a year, such as `march`, `q3`, `2th half` or `summer`, as its months. */
function monthsNamed(text: string): When | undefined {
  const month = MONTH_NAMES.findIndex((name) => name.toLowerCase() === text) + 1
  if (month) return { months: [month] }
  const [, quarter, half] =
    /^(?:q([1-4])|h([12]))$/.exec(text.replace(/^(\d)\w\w ([qh])(uarter|alf)$/, '$2$1').replace('quarter ', 'q')) ?? []
  const [place, length] = quarter ? [+quarter, 3] : [Number(half), 6]
  if (place) return { months: span((place - 1) * length + 1, place * length) }
  return own(NAMED_TIMES, text)?.months && NAMED_TIMES[text]
}

/** Days of a month in any year: `5 march`, `march 5th`, `june 1-10`. */
function daysNamed(text: string): When | undefined {
  const [, stretch = '', month = ''] =
    /^(?:the )?(1th week|last week|start|beginning|early|middle|mid|end|late)(?: of |[ -])([a-z]+)$/.exec(text) ?? []
  const whole = monthsNamed(month)?.months
  if (whole?.length === 1) {
    const length = new Date(Date.UTC(2001, whole[0]!, 0)).getUTCDate()
    const size = stretch.endsWith('week') ? 7 : 10
    const start = /last|end|late/.test(stretch) ? length - size + 1 : stretch.startsWith('mid') ? 11 : 1
    return { months: whole, days: [start, start + size - 1], isLoose: true }
  }
  const plain = text.replace(/(\d)(st|nd|rd|th)\b/g, '$1').replace(/^(\d.*?) (?:of )?([a-z]+)$/, '$2 $1')
  const [, name = '', first, last = first] = /^([a-z]+) (\d\d?)(?:(?: ?- ?| to )(\d\d?))?$/.exec(plain) ?? []
  const { months } = monthsNamed(name) ?? {}
  const days: [number, number] = [Number(first), Number(last)]
  return months?.length === 1 && days.every((day) => startOfDay(2001, months[0]!, day)) ? { months, days } : undefined
}

export function inYear({ months = [], days, isLoose }: When, year: number): When {
  const [first, last] = [months[0]!, months.at(-1)!]
  if (months.length === 3 && first % 3 === 1) return { first: `Q${(first + 2) / 3} of ${year}` }
  if (first === last)
    return { first: monthReading(year, first, days?.[0]), last: days && monthReading(year, first, days[1]), isLoose }
  return { first: monthReading(year - Number(first > last), first), last: monthReading(year, last), isLoose }
}

function relativeTime(text: string): When | undefined {
  const [, side, count, unit] =
    /^(?:the )?(last|past|previous|prior|next|coming|upcoming) (?:(\d{1,4}) ?)?(minute|hour|h|day|d|week|month|quarter|year|decade)s?$/.exec(
      text,
    ) ?? []
  if (!unit) return
  const direction = /next|coming/.test(side!) ? 'next' : 'last'
  if (/^[mh]/.test(unit) && unit !== 'month') {
    const name = unit === 'minute' ? unit : 'hour'
    const [first] = dateReadings(
      Number(count ?? 1) === 1 ? `${direction} ${name}` : `${direction} ${Number(count)} ${name}s`,
      'en',
    )
    return first ? { first } : undefined
  }
  // "Last month" is a month of the calendar, and "the past month" runs up to today.
  const isRolling = !!count || side === 'past' || (text.startsWith('the ') && side !== 'previous' && unit !== 'quarter')
  const [times, name] =
    unit === 'quarter' ? [3, 'month'] : unit === 'decade' ? [10, 'year'] : [1, unit === 'd' ? 'day' : unit]
  const length = Number(count ?? 1) * times
  const [first] = dateReadings(
    isRolling || unit === 'decade' ? `${direction} ${length} ${name}${length > 1 ? 's' : ''}` : `${direction} ${unit}`,
    'en',
  )
  return first ? { first } : undefined
}

function decadeOrCentury(text: string): When | undefined {
  const [, stretch, name] = /^(?:(early|mid|late)[ -])?(.+)$/.exec(text) ?? []
  const decade = DECADE_WORDS.includes(name!)
    ? DECADE_WORDS.indexOf(name!) * 10 + 20
    : Number(/^['’]?((?:\d\d)?\d0)(?:['’]? ?s)$/.exec(name!)?.[1])
  const years = stretch ? ({ early: [0, 3], mid: [4, 6], late: [7, 9] }[stretch] as [number, number]) : undefined
  if (!Number.isNaN(decade)) return { decade, years, isLoose: !!years }
  const century = Number(/^(\d\d)\w\w[ -]century$/.exec(text)?.[1])
  return century > 10 ? { first: `${century - 1}00`, last: `${century - 1}99` } : undefined
}

/** The date of a weekday before (-1) or after (1) today. Today itself counts. */
export function nearestWeekday(weekday: number, step: 1 | -1, { now, timeZone }: Language): string {
  const day = new Date(toWallTime(+now(), timeZone))
  while (day.getUTCDay() !== weekday % 7) day.setUTCDate(day.getUTCDate() + step)
  return day.toISOString().slice(0, 10)
}

/** "The last 3 full months" are those of the calendar before this one. */
function wholePeriods(text: string, { now, timeZone, locale }: Language): When | undefined {
  const [, count = '1', name] =
    /^(?:the )?(?:last|past|previous|prior) (?:(\d{1,3}) )?(?:full|whole|complete|completed|calendar) (day|week|month|quarter|year)s?$/.exec(
      text,
    ) ?? []
  if (!name || !+count) return
  const unit = name as CalendarUnit
  if (count === '1') return { first: unit === 'day' ? 'yesterday' : `last ${unit}` }
  const start = startOf(Math.floor(toWallTime(+now(), timeZone) / DAY) * DAY, unit, locale)
  const [first, last] = [addTo(start, -count, unit), start - DAY].map((day) => new Date(day).toISOString().slice(0, 10))
  return { first, last }
}

/** Whether some text may be a time at all, which spares most stretches of a question the patterns. */
export const mayBeTime = (text: string) =>
  /\d|day|week|month|quarter|year|decade|hour|minute|tomorrow|ties\b/.test(text) ||
  text.split(/[ -]/).some((word) => NAMES.includes(word) || own(NAMED_TIMES, singular(word)))

/** Times in the strict language, for a stretch that runs from today. */
export const TODAY = 'today'
export const timeAgo = (count: number, unit: string) => `${count} ${unit}${count === 1 ? '' : 's'} ago`
export const timeAhead = (count: number, unit: string) => `next ${count} ${unit}${count === 1 ? '' : 's'}`
export const decadeFrom = (year: number) => `the ${year}s`
/** The period that one time of the strict language fills: a year for `2019` and `last year`, and none for `last 3 days`. */
export function periodNamed(time: string): Period | undefined {
  if (/\d \w+s$|^the /.test(time)) return
  const named = /week|month|quarter|year/.exec(time)?.[0] as Period | undefined
  return named ?? (time.startsWith('Q') ? 'quarter' : time.length === 4 ? 'year' : time.length === 7 ? 'month' : 'day')
}
export const isStretch = (when?: When) => /^(last|next) /.test(when?.first ?? '')
export const isAgo = (when?: When) => !!when?.first?.endsWith(' ago')

export function readTime(text: string, language: Language): When | undefined {
  const [strict, otherWay] = /^(\d{4}|on .*|the .*|past .*)$/.test(text)
    ? []
    : dateReadings(text.replace(/^(current|the current) /, 'this ').replace(/^an? (\w+ ago)$/, '1 $1'), language.locale)
  const found =
    wholePeriods(text, language) ?? decadeOrCentury(text) ?? relativeTime(text) ?? monthsNamed(text) ?? daysNamed(text)
  // "2 hours ago" is one minute, which is seldom all that is meant.
  if (strict && /(minute|hour)s? ago$/.test(strict)) return { first: strict, isLoose: true }
  if (found || strict)
    return found ?? { first: otherWay && !language.locale.startsWith('en') ? otherWay : strict, isLoose: !!otherWay }
  const [, stretch, inYearOf] =
    /^(?:the )?(last quarter|final quarter|end|late|start|beginning|early|mid|middle)(?: of |[ -])(\d{4})$/.exec(
      text,
    ) ?? []
  if (stretch) {
    const first = /quarter|end|late/.test(stretch) ? 10 : stretch.startsWith('mid') ? 5 : 1
    return {
      ...inYear({ months: span(first, first + (first === 5 ? 3 : 2)) }, +inYearOf!),
      isLoose: !stretch.endsWith('quarter'),
    }
  }
  const [, inWeek] = /^(?:the )?week (?:of|starting|beginning|commencing) (.+)$/.exec(text) ?? []
  const [day = ''] = inWeek ? dateReadings(inWeek, language.locale) : []
  if (day.length === 10 && /^\d{4}-/.test(day))
    return { first: day, last: new Date(Date.parse(day) + 6 * DAY).toISOString().slice(0, 10), isLoose: true }
  const [, ending] = /^(?:the )?end of (?:the |this )?(week|month|quarter|year)$/.exec(text) ?? []
  if (ending) return { first: `this ${ending}`, isLoose: true }
  if (/^(calendar|cy) ?\d{4}$/.test(text)) return { first: text.slice(-4) }
  if (/^(year|quarter|month) to date$/.test(text)) return { first: `this ${text.split(' ')[0]}` }
  if (/^the (past|future)$/.test(text)) return
  const weekday = WEEKDAY_NAMES.findIndex((name) => name.toLowerCase() === text) + 1
  if (weekday) return { weekdays: [weekday] }
  if (/^(the )?day before yesterday$/.test(text)) return { first: '2 days ago' }

  const [, hour, half, clock] = /^(\d\d?)(?::00)? ?([ap])m$|^(\d\d?):00$/.exec(text) ?? []
  if (hour || clock) return { hours: [clock ? +clock : (+hour! % 12) + (half === 'p' ? 12 : 0)] }
  const today = new Date(toWallTime(+language.now(), language.timeZone))
  // `March 98` and `jan '20`.
  const [, month, short] = /^([a-z]+) (?:['’](?=\d\d$)|(?=[4-9]\d$))(\d\d)$/.exec(text) ?? []
  if (short && monthsNamed(month!)) return inYear(monthsNamed(month!)!, +short + (+short > 39 ? 1900 : 2000))
  const [, part, year, side] = /^(.+?),? (?:of |in )?(?:(\d{4})|(last|this|next) year)$/.exec(text) ?? []
  const [, earlyYear, latePart] = /^(\d{4}) (.+)$/.exec(text) ?? []
  const [, which, thePart] = /^(last|this|next) (.+)$/.exec(text) ?? []
  const months = monthsNamed(part ?? latePart ?? thePart ?? '') ?? daysNamed(part ?? '')
  if (!months) return own(NAMED_TIMES, singular(text))
  const thisYear = today.getUTCFullYear()
  if (year ?? earlyYear) return inYear(months, Number(year ?? earlyYear))
  if (side) return inYear(months, thisYear + ['last', 'this', 'next'].indexOf(side) - 1)
  const isOver = months.months!.at(-1)! <= today.getUTCMonth()
  return inYear(months, thisYear + (which === 'last' ? -Number(!isOver) : which === 'next' ? Number(isOver) : 0))
}
