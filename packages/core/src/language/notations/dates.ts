import type { Doubt } from '../../model/notation.js'
import { dateOrderOf, readSpelledDate, type DateOrder } from '../../values/date-spellings.js'
import { instantOf, readDateText, storedDate, type WrittenDate } from '../../values/dates.js'
import { storedNumber } from '../../values/numbers.js'
import { writeFixed } from '../../values/spans.js'
import { unwrapped } from '../../values/wrapped.js'
import { DAY } from '../../values/zones.js'
import type { NotationReader, NotationSettings } from './notation-reader.js'
import type { Tally } from './tally.js'

/** What one step of an epoch is in milliseconds, by the size from which it is likely. 1e8 seconds is in 1973. */
const EPOCHS = [
  [1e17, 1e-6],
  [1e14, 1e-3],
  [1e11, 1],
  [1e8, 1000],
] as const

const compactDay = (number: number) =>
  /^(19|20)\d{6}$/.test(String(number)) ? readDateText(String(number).replace(/(....)(..)/, '$1-$2-')) : undefined

/** A spreadsheet counts days, and 1970 begins with its 25,569th. */
const serialDay = (number: number): WrittenDate => ({
  ms: Math.round((number - 25_569) * DAY),
  isInstant: false,
  unit: Number.isInteger(number) ? 'day' : 'second',
})

/** What a number shows in a field that is declared to hold dates. */
export function epochTraits(number: number): string[] {
  if (compactDay(number)) return ['epoch', 'compact day']
  if (number >= 10_000 && number < 80_000) return ['epoch', 'serial day']
  const [size] = EPOCHS.find(([least]) => Math.abs(number) >= least) ?? []
  return size ? ['epoch', `epoch:${size}`] : ['epoch']
}

/** Years that are as likely to be of the other century. */
const isDoubtfulYear = (ms: number) => Math.abs(new Date(ms).getUTCFullYear() - 2000) > 30

function spelledTraits(text: string, { locale, declared }: NotationSettings): string[] {
  const isYearFirst =
    !declared?.includes(':') && /^\s*\d\d([-/.])\d\d?\1\d\d?\b/.test(text) && dateOrderOf(locale) === 'year'
  const date = readSpelledDate(text, locale, isYearFirst ? 'year' : 'day')
  if (!date) return []
  const traits = ['date', ...(date.isInstant ? ['instant'] : [])]
  if (isYearFirst) traits.push('order:year')
  // 24-01-05 may begin with its year.
  else if (/^\s*\d\d-\d\d-\d\d\b/.test(text)) traits.push('short')
  if (date.guess === 'year') traits.push('no year')
  if (date.guess === 'century' && isDoubtfulYear(date.ms)) traits.push('doubtful century')
  if (/\d{4}|(?<!\d)0\d/.test(text)) traits.push('padded')
  const other = date.order && readSpelledDate(text, locale, 'month')
  if (other && other.ms !== date.ms) traits.push(/^\s*\d+\./.test(text) ? 'dotted' : 'either order')
  else if (other && other.order === date.order) traits.push(`order:${date.order}`)
  return traits
}

function settleOrder(tally: Tally, { declared, locale }: NotationSettings): { order: DateOrder; doubt?: Doubt } {
  if (declared === 'date:dmy' || declared === 'date:mdy') return { order: declared === 'date:dmy' ? 'day' : 'month' }
  const shown = tally.variants('order:') as DateOrder[]
  const trait = tally.has('either order') ? 'either order' : 'dotted'
  const assumed = (order: DateOrder, trait: string): Doubt => [
    order === 'day' ? 'assumed-format_dayFirst' : 'assumed-format_monthFirst',
    tally.example(trait),
  ]
  if (tally.has('short') && locale === 'en')
    return { order: shown[0] ?? 'month', doubt: assumed(shown[0] ?? 'month', 'short') }
  if (!tally.has(trait)) return { order: shown[0] ?? 'day' }
  // Those who write points between the numbers put the day first.
  const usual = trait === 'dotted' ? 'day' : (['day', 'month'] as const).find((order) => order === dateOrderOf(locale))
  const order = shown[0] ?? usual ?? 'month'
  if (shown.length === 1 || (!shown.length && usual)) return { order }
  return {
    order,
    doubt: assumed(order, trait),
  }
}

function doubtAboutYears(tally: Tally): Doubt | undefined {
  if (tally.has('no year')) return ['assumed-format_year', tally.example('no year')]
  if (tally.has('doubtful century')) return ['assumed-format_century', tally.example('doubtful century')]
}

/** Dates as exports, logs and libraries give them. Numbers count as dates only where that is declared. */
export const dateNotations: NotationReader = {
  declaredAs: ['date', 'date:dmy', 'date:mdy'],
  traitsOf: spelledTraits,
  // 10.11.12 may be a version.
  fits: (tally) =>
    tally.isEnough(tally.count('date')) && (tally.has('padded') || !tally.isMost(tally.count('version'))),

  settle(tally, settings) {
    const areAll = (trait: string) =>
      tally.has(trait) && tally.count(trait) + tally.count('zero') === tally.count('epoch')
    const readDay = areAll('compact day') ? compactDay : areAll('serial day') ? serialDay : undefined
    const [, step = 1] = EPOCHS.find(([size]) => tally.has(`epoch:${size}`)) ?? []
    const isCalendar = !tally.has('instant') && (!!readDay || !tally.has('epoch'))
    const isPlain = !tally.has('epoch') && tally.count('plain:date') === tally.count('date')
    if (isPlain && (settings.declared || tally.isMost(tally.count('date'), tally.total)))
      return { type: 'date', isCalendar }

    const { order, doubt } = settleOrder(tally, settings)
    function dateOf(value: unknown): WrittenDate | undefined {
      const inner = unwrapped(value)
      const number = storedNumber(inner)
      if (!Number.isNaN(number)) {
        if (!settings.declared) return
        return readDay ? (number ? readDay(number) : undefined) : storedDate(Math.floor(number * step))
      }
      return (
        storedDate(inner) ?? (typeof inner === 'string' ? readSpelledDate(inner, settings.locale, order) : undefined)
      )
    }
    function inputOf(given: unknown) {
      const date = dateOf(given)
      return date && writeFixed(date)
    }
    // `10/04/2024` must mean the same when it is typed as it does in a cell.
    const followsCells = !doubt && (tally.variants('order:').length > 0 || !!settings.declared?.includes(':'))
    const isLikeCells = (given: unknown) => followsCells && /^\d\d?([-/.])\d\d?\1\d\d/.test(String(given))
    const isOwnEpoch = (number: number) =>
      readDay ? number > 9999 : EPOCHS.find(([least]) => Math.abs(number) >= least)?.[1] === step
    return {
      type: 'date',
      isCalendar,
      choices: [order, step, readDay?.name, followsCells],
      notation: {
        toNumber(value, { timeZone }) {
          const date = dateOf(value)
          return date ? instantOf(date, timeZone) : NaN
        },
        readInput: (given) => (isOwnEpoch(storedNumber(given)) || isLikeCells(given) ? inputOf(given) : undefined),
        readOtherInput: (given) => (Number.isNaN(storedNumber(given)) ? inputOf(given) : undefined),
        doubt: doubt ?? doubtAboutYears(tally),
      },
    }
  },
}
