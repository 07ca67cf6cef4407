import type { Doubt } from '../../model/notation.js'
import { dateOrderOf, readSpelledDate, type DateOrder } from '../../values/date-spellings.js'
import { instantOf, readDateText, storedDate, type WrittenDate } from '../../values/dates.js'
import { storedNumber } from '../../values/numbers.js'
import { writeFixed } from '../../values/spans.js'
import { unwrapped } from '../../values/wrapped.js'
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

/** What a number shows in a field that is declared to hold dates. */
export function epochTraits(number: number): string[] {
  if (compactDay(number)) return ['epoch', 'compact day']
  const [size] = EPOCHS.find(([least]) => Math.abs(number) >= least) ?? []
  return size ? ['epoch', `epoch:${size}`] : ['epoch']
}

/** Years that are as likely to be of the other century. */
const isDoubtfulYear = (ms: number) => Math.abs(new Date(ms).getUTCFullYear() - 2000) > 30

function spelledTraits(text: string, { locale }: NotationSettings): string[] {
  const date = readSpelledDate(text, locale, 'day')
  if (!date) return []
  const traits = ['date', ...(date.isInstant ? ['instant'] : [])]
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
  if (!tally.has(trait)) return { order: shown[0] ?? 'day' }
  // Those who write points between the numbers put the day first.
  const usual = trait === 'dotted' ? 'day' : dateOrderOf(locale)
  const order = shown[0] ?? usual ?? 'month'
  if (shown.length === 1 || (!shown.length && usual)) return { order }
  return {
    order,
    doubt: [order === 'day' ? 'assumed-format_dayFirst' : 'assumed-format_monthFirst', tally.example(trait)],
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
  fits: (tally) => tally.isMost(tally.count('date')) && (tally.has('padded') || !tally.isMost(tally.count('version'))),

  settle(tally, settings) {
    const areCompactDays =
      tally.has('epoch') && tally.count('compact day') + tally.count('zero') === tally.count('epoch')
    const [, step = 1] = EPOCHS.find(([size]) => tally.has(`epoch:${size}`)) ?? []
    const hasDays = areCompactDays && tally.has('compact day')
    const isCalendar = !tally.has('instant') && (hasDays || !tally.has('epoch'))
    const isPlain =
      !tally.has('epoch') && tally.count('plain:date') === tally.count('date')
    if (isPlain && (settings.declared || tally.isMost(tally.count('date'), tally.total)))
      return { type: 'date', isCalendar }

    const { order, doubt } = settleOrder(tally, settings)
    function dateOf(value: unknown): WrittenDate | undefined {
      const inner = unwrapped(value)
      const number = storedNumber(inner)
      if (!Number.isNaN(number)) {
        if (!settings.declared) return
        return hasDays ? compactDay(number) : storedDate(Math.floor(number * step))
      }
      return (
        storedDate(inner) ?? (typeof inner === 'string' ? readSpelledDate(inner, settings.locale, order) : undefined)
      )
    }
    function inputOf(given: unknown) {
      const date = dateOf(given)
      return date && writeFixed(date)
    }
    const isOwnEpoch = (number: number) =>
      hasDays ? !!compactDay(number) : EPOCHS.find(([least]) => Math.abs(number) >= least)?.[1] === step
    return {
      type: 'date',
      isCalendar,
      notation: {
        toNumber(value, { timeZone }) {
          const date = dateOf(value)
          return date ? instantOf(date, timeZone) : NaN
        },
        readInput: (given) => (isOwnEpoch(storedNumber(given)) ? inputOf(given) : undefined),
        readOtherInput: (given) => (Number.isNaN(storedNumber(given)) ? inputOf(given) : undefined),
        doubt: doubt ?? doubtAboutYears(tally),
      },
    }
  },
}
