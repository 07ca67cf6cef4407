import type { DeclaredType, Field, FieldType } from '../../model/records.js'
import { storedDate } from '../../values/dates.js'
import { isCode, storedNumber } from '../../values/numbers.js'
import { isPlaceholder, storedBoolean } from '../../values/placeholders.js'
import { unwrapped } from '../../values/wrapped.js'
import { dateNotations, epochTraits } from './dates.js'
import { durationNotations } from './durations.js'
import type { NotationSettings, Recognised } from './notation-reader.js'
import { numberNotations } from './numbers.js'
import { versionNotations } from './rankings.js'
import { sizeNotations } from './sizes.js'
import type { Tally } from './tally.js'

/** In the order in which a column is tried. `900 KB` and `45 min` are numbers with a unit too, so those come last. */
const READERS = [sizeNotations, durationNotations, numberNotations, dateNotations, versionNotations]

const readerFor = (declared?: DeclaredType) => READERS.find(({ declaredAs }) => declaredAs.includes(declared!))

/** Whether a declared type leaves anything for the values to settle. */
export const needsTally = (declared?: DeclaredType) => !declared || !!readerFor(declared)

// Shared, since most values have one of these.
const WORD = ['word']
const LETTERS = ['word', 'no digit']
const NUMBER = ['number', 'plain:number']
const DAY_ONLY = ['date', 'plain:date', 'padded']
const INSTANT = [...DAY_ONLY, 'instant']

function plainNumberTraits(value: unknown, number: number, { declared }: NotationSettings): readonly string[] {
  const zero = number === 0 ? ['zero'] : []
  if (dateNotations.declaredAs.includes(declared!)) {
    return [...epochTraits(number), ...zero]
  }
  if (isCode(value)) return [...NUMBER, 'code']
  if (typeof value !== 'string' || !value.includes('.')) return number === 0 ? [...NUMBER, 'zero'] : NUMBER
  return [...NUMBER, ...zero, /^\s*[-+]?[1-9]\d{0,2}\.\d{3}\s*$/.test(value) ? 'mark:?' : 'mark:.']
}

function wordTraits(text: string): readonly string[] {
  if (text.length > 20) return text.trim() ? LETTERS : ['placeholder']
  if (isPlaceholder(text)) return ['placeholder']
  const flag = storedBoolean(text)
  if (flag === undefined) return LETTERS
  return ['boolean', 'no digit', `flag:${flag}`, ...(/true|false|yes/i.test(text) ? ['sure flag'] : [])]
}

/**
 * What a value that is not blank looks like, for a `Tally`. A trait that starts with `plain:` says that it needs no
 * notation, and `word` that it can only be text.
 */
export function traitsOf(value: unknown, settings: NotationSettings): readonly string[] {
  if (typeof value === 'string' && !/[\d０-９٠-٩۰-۹$€£]/.test(value)) return wordTraits(value)
  if (typeof value === 'boolean') return ['boolean', 'plain:boolean', 'sure flag']
  const number = storedNumber(value)
  if (!Number.isNaN(number)) return plainNumberTraits(value, number, settings)
  const date = storedDate(value)
  if (date) return date.isInstant ? INSTANT : DAY_ONLY
  if (typeof value === 'string') {
    if (isPlaceholder(value)) return ['placeholder']
    const traits = READERS.flatMap((reader) => reader.traitsOf(value, settings))
    return traits.length ? traits : WORD
  }
  const inner = unwrapped(value)
  if (inner === value) return typeof value === 'object' ? ['word', 'object'] : WORD
  // A decimal's digits are neither a code nor in any locale.
  return ['object', ...traitsOf(inner, settings).filter((trait) => !/^(plain:|mark:|code)/.test(trait))]
}

function isFlag(tally: Tally): boolean {
  if (tally.isMost(tally.count('plain:boolean'))) return true
  // One `maybe` makes them three answers, and `NO` alone may be Norway.
  return tally.count('boolean') === tally.filled && (tally.has('sure flag') || tally.variants('flag:').length > 1)
}

/** The type and the notation of a column of single values. */
export function recognise(tally: Tally, settings: NotationSettings): Recognised {
  const { declared } = settings
  if (declared) return readerFor(declared)?.settle(tally, settings) ?? { type: declared as FieldType }
  const found: Recognised = READERS.find((reader) => reader.fits(tally))?.settle(tally, settings) ?? {
    type: isFlag(tally) ? 'boolean' : 'string',
  }
  const isPlain = found.type === 'string' || tally.isMost(tally.count(`plain:${found.type}`), tally.total)
  return isPlain ? found : { ...found, notation: { ...found.notation, isAlsoText: true } }
}

/** What to declare for a field, so that one with no values reads and writes a filter as it does. */
export function declaredTypeOf({ type, kind, unit }: Pick<Field, 'type' | 'kind' | 'unit'>): DeclaredType {
  // With no values to say otherwise, sizes count in bytes and durations in seconds.
  const hasOwnUnit = (kind === 'bytes' || kind === 'duration') && !/^[Bs]$|:/.test(unit ?? 's')
  return kind && kind !== 'ranked' && !hasOwnUnit ? kind : type
}
