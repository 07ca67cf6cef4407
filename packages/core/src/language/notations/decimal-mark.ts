import type { Doubt } from '../../model/notation.js'
import { markShownBy, plainDigits, type DecimalMark } from '../../values/amounts.js'
import { decimalMarkOf } from '../../values/numbers.js'
import type { NotationSettings } from './notation-reader.js'
import type { Tally } from './tally.js'

export function markTraits(digits: string): string[] {
  const mark = markShownBy(digits)
  return mark ? [`mark:${mark}`] : []
}

/** The mark by which a column's `1,200` is read: the declared one, else the one that its other values show, else the locale's. */
export function settleMark(tally: Tally, { declared, locale }: NotationSettings): { mark: DecimalMark; doubt?: Doubt } {
  if (declared === 'number:point' || declared === 'number:comma')
    return { mark: declared === 'number:point' ? '.' : ',' }
  if (!tally.has('mark:?')) return { mark: '.' }
  const shown = tally.variants('mark:').filter((mark) => mark !== '?') as DecimalMark[]
  // A driver gives a decimal column as JavaScript would write it, whatever the locale.
  const isFromDriver = declared === 'number' && tally.count('plain:number') === tally.count('number')
  const mark = shown[0] ?? (isFromDriver ? '.' : decimalMarkOf(locale))

  const example = tally.example('mark:?')
  const number = Number(plainDigits(/\d[\d.,]*\d/.exec(example)![0], mark))
  // Prices seldom have three decimals.
  const isOddPrice = !shown.length && tally.variants('currency:').length > 0 && example.includes(mark)
  const other = mark === '.' ? 'number:comma' : 'number:point'
  return {
    mark,
    ...((shown.length > 1 || isOddPrice) && { doubt: ['assumed-format_decimalMark', example, number, other] }),
  }
}
