import { memoize } from '../support/collections.js'

const STORED_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i

/** A record's value as a number, or NaN. */
export function storedNumber(value: unknown): number {
  if (typeof value === 'number') return value
  if (typeof value === 'bigint') return Number(value)
  return typeof value === 'string' && STORED_NUMBER.test(value.trim()) ? Number(value) : NaN
}

/** Whether a value that reads as a number would lose a leading zero or some digits by becoming one. */
export function isCode(value: unknown): boolean {
  if (typeof value === 'number') return false
  const digits = String(value).trim().replace(/^[-+]/, '')
  if (/^0\d/.test(digits)) return true
  if (/^\d+$/.test(digits)) return !Number.isSafeInteger(Number(digits))
  const significant = digits.replace(/e.*|\./gi, '').replace(/^0+/, '')
  return !Number.isFinite(Number(digits)) || /[1-9]/.test(significant.slice(17))
}

const POWERS: Readonly<Record<string, number>> = { k: 3, thousand: 3, m: 6, million: 6, b: 9, bn: 9, billion: 9 }
const TYPED_NUMBER = /^([-+]?)([\d.,' ]*\d)(?:e([-+]?\d{1,3}))? ?(k|m|bn?|thousand|[mb]illion)?$/

const plainMarks = (text: string) => text.replace(/\s+/g, ' ').replace(/’/g, "'").replace(/−/g, '-')

const separatorsOf = /* @__PURE__ */ memoize((locale: string) => {
  // The first Intl.NumberFormat of a process takes longer than a filter over 100,000 rows.
  if (locale === 'en') return { group: ',', decimal: '.', groupsInTwos: false }
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(12345678.5)
  const mark = (type: string) => plainMarks(parts.find((part) => part.type === type)?.value ?? '')
  const groupsInTwos = parts.filter((part) => part.type === 'integer')[1]?.value.length === 2
  return { group: mark('group') || ',', decimal: mark('decimal'), groupsInTwos }
})

export const decimalMarkOf = (locale: string) => (separatorsOf(locale).decimal === ',' ? ',' : '.')

/** A number as a person types it (`-3`, `1,000`, `$2.5m`), or NaN. */
export function typedNumber(text: string, locale: string): number {
  const value = Number(typedDecimal(text, locale))
  return Number.isFinite(value) ? value + 0 : NaN
}

/** The same with all its digits, as JavaScript would write it: `$2.5m` gives `02.5e6`. */
export function typedDecimal(text: string, locale: string): string | undefined {
  if (/^\d+$/.test(text)) return text
  const bare = plainMarks(text.toLowerCase()).replace(/ ?\p{Sc} ?/u, '')
  const [, sign, digits, exponent = '0', scale = ''] = TYPED_NUMBER.exec(bare.trim()) ?? []
  if (!digits) return
  const { group, decimal, groupsInTwos } = separatorsOf(locale)
  // Where a point means nothing else, as in French, it can only be a decimal point.
  const [whole = '', fraction = '0', extra] = (group === '.' ? digits : digits.replace('.', decimal)).split(decimal)
  const groups = whole.split(group)
  const wellGrouped = groupsInTwos ? /^[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/ : /^[1-9]\d{0,2}(_\d{3})+$/
  if (extra !== undefined || (groups.length > 1 && !wellGrouped.test(groups.join('_')))) return
  // Scaled in the exponent, because 1.1 * 1000 is not 1100 in binary.
  return `${sign}0${groups.join('')}.${fraction}e${Number(exponent) + (POWERS[scale] ?? 0)}`
}

/** The text that `typedNumber` reads as exactly this number. */
export function writeNumber(value: number, locale: string): string {
  return String(value).replace('.', () => separatorsOf(locale).decimal)
}

export function typedBoolean(text: string): boolean | undefined {
  return /^(true|yes)$/i.test(text) ? true : /^(false|no)$/i.test(text) ? false : undefined
}

/** Whether text is just how a number is written, with no other spelling of it: `1000`, but not `1k` or `01000`. */
export function isPlainNumber(text: string): boolean {
  return /^-?[1-9]\d*$/.test(text) || (Number.isFinite(Number(text)) && String(Number(text)) === text)
}

/** Drops the binary noise that would make the sum of 0.1 and 0.2 differ from a typed 0.3. */
export const tidy = (value: number) => (Number.isInteger(value) ? value + 0 : Number(value.toPrecision(15)))
