import type { Doubt } from '../../model/notation.js'
import type { FieldKind } from '../../model/records.js'
import { own } from '../../support/collections.js'
import { plainDigits, readAmount, unitKey, unitRatio, valueOfAmount, type DecimalMark } from '../../values/amounts.js'
import { decimalMarkOf, isCode, storedNumber, tidy } from '../../values/numbers.js'
import { unwrapped } from '../../values/wrapped.js'
import { markTraits, settleMark } from './decimal-mark.js'
import type { NotationReader } from './notation-reader.js'
import type { Tally } from './tally.js'

function amountTraits(text: string): string[] {
  const amount = readAmount(text)
  if (!amount) return []
  const { digits, unit, isMoney, power } = amount
  const isCodeLike = !unit && (/^0\d/.test(digits) || isCode(plainDigits(digits, '.')))
  // A decade is no number of anything.
  if (/^(1\d|20)?\d0'?s$/.test(text)) return []
  const traits = isMoney ? ['number', `currency:${unit}`] : unit ? [`unit:${unitKey(unit)}`] : ['number']
  if (power && !isMoney) traits.push(/[.,]/.test(digits) ? 'power:sure' : `power:${power}`, 'scaled')
  return [...traits, ...markTraits(digits), ...(isCodeLike ? ['code'] : [])]
}

/** How many values have a unit, or one that converts into it. */
const countIn = (tally: Tally, unit?: string) =>
  tally
    .variants('unit:')
    .reduce((sum, other) => sum + (unitRatio(other, unit ?? '') ? tally.count(`unit:${other}`) : 0), 0)

/** A unit counts where most values have it. One `5 kg` among plain numbers may well be among grams. */
function commonUnit(tally: Tally): string | undefined {
  const [commonest, ...units] = tally.variants('unit:')
  const others = tally.count('number') - tally.count('zero')
  if (!commonest || countIn(tally, commonest) < others || tally.variants('currency:').length) return
  // The smallest, so that what a plain number means doesn't change with the counts.
  return units.reduce((least, unit) => (unitRatio(unit, least) < 1 ? unit : least), commonest)
}

/** `1B` and `12B` are seats, unless something shows that the letter is a scale. */
const isOneLetter = (tally: Tally) =>
  tally.count('scaled') === tally.count('number') && tally.variants('power:').length === 1 && !tally.has('power:sure')

const KINDS: Readonly<Record<string, FieldKind>> = { money: 'money', percent: 'percent' }

/** Numbers with separators, signs, a currency, per cent or one common unit. */
export const numberNotations: NotationReader = {
  declaredAs: ['number', 'money', 'percent', 'number:point', 'number:comma'],
  traitsOf: amountTraits,
  fits: (tally) =>
    tally.isEnough(tally.count('number') + countIn(tally, commonUnit(tally))) &&
    !tally.has('code') &&
    !isOneLetter(tally),

  settle(tally, settings) {
    const { mark, doubt } = settleMark(tally, settings)
    const currencies = tally.variants('currency:')
    const key = settings.declared === 'percent' ? '%' : commonUnit(tally)
    const written = key && tally.has(`unit:${key}`) ? readAmount(tally.example(`unit:${key}`))!.unit : key
    const unit = currencies.length === 1 ? currencies[0] : written
    const kind =
      own(KINDS, settings.declared ?? '') ?? (currencies.length ? 'money' : key === '%' ? 'percent' : undefined)
    const isPlain = !kind && !unit && !doubt && mark === '.' && tally.count('plain:number') === tally.count('number')
    if (isPlain && (settings.declared || tally.isMost(tally.count('number'), tally.total))) return { type: 'number' }

    function ofText(text: string, preferred: DecimalMark): number {
      const amount = readAmount(text)
      if (!amount) return storedNumber(text)
      const ratio = amount.isMoney || !amount.unit ? 1 : unitRatio(unitKey(amount.unit), key ?? '')
      return ratio === 1 ? valueOfAmount(amount, preferred) : tidy(valueOfAmount(amount, preferred) * ratio)
    }
    function inputOf(given: unknown, preferred: DecimalMark) {
      const number = typeof given === 'string' ? ofText(given, preferred) : NaN
      return Number.isFinite(number) ? number : undefined
    }
    const otherCurrency = (typed: string) => {
      const amount = readAmount(typed)
      return amount?.isMoney && currencies.length === 1 && !unit!.startsWith(amount.unit) ? amount.unit : undefined
    }
    const hasSeveralUnits = !!key && countIn(tally, key) > tally.count(`unit:${key}`)
    const mixed = (units: string[]): Doubt => ['assumed-format_currencies', units.join(', '), units[0]]
    return {
      type: 'number',
      choices: [mark, key, hasSeveralUnits],
      notation: {
        kind,
        unit,
        toNumber(value) {
          const inner = unwrapped(value)
          if (typeof inner !== 'string') return storedNumber(inner)
          const plain = mark === '.' || inner !== value ? storedNumber(inner) : NaN
          return Number.isNaN(plain) ? ofText(inner, mark) : plain
        },
        // In a column of metres, `2m` is not two million.
        readInput: (given, locale) =>
          key && unitRatio(unitKey(readAmount(String(given))?.unit ?? ''), key)
            ? inputOf(given, decimalMarkOf(locale))
            : undefined,
        readOtherInput: (given) => inputOf(given, mark),
        doubt: currencies.length > 1 ? mixed(currencies) : doubt,
        doubtAbout(typed) {
          const isBare = hasSeveralUnits && storedNumber(typed)
          if (isBare) return ['ambiguous-number_unit', typed, `${typed} ${unit}`]
          return otherCurrency(typed) ? mixed([unit!, otherCurrency(typed)!]) : undefined
        },
      },
    }
  },
}
