import { memoize, own } from '../support/collections.js'

export type DecimalMark = '.' | ','

/** A number as exports and spreadsheets write it, taken apart. */
interface Amount {
  /** With their separators, whose meaning the column decides. */
  digits: string
  isNegative: boolean
  /** 3 for `5k`. */
  power: number
  /** A currency, `%` or any other unit, as it was written. Empty if there is none. */
  unit: string
  isMoney: boolean
}

const GROUPED = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])(\d{2,3}\2)*\d{3})(\.\d+)?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])(\d{3}\2)*\d{3})(,\d+)?$/,
}

function withMark(digits: string, mark: DecimalMark): string | undefined {
  if (GROUPED[mark].test(digits)) return digits.replace(mark === '.' ? /[^\d.]/g : /[^\d,]/g, '').replace(',', '.')
}

/** Digits without their grouping, and with a decimal point. `mark` counts only where both would do, as in `1,200`. */
export const plainDigits = (digits: string, mark: DecimalMark) =>
  withMark(digits, mark) ?? withMark(digits, mark === '.' ? ',' : '.')

/** The decimal mark that some digits show, `?` if they read both ways, and nothing if it makes no difference. */
export function markShownBy(digits: string): DecimalMark | '?' | undefined {
  const [point, comma] = [withMark(digits, '.'), withMark(digits, ',')]
  if (point === comma) return
  return point && comma ? '?' : point ? '.' : ','
}

/** Text with one kind of space, minus and apostrophe, and with ASCII's digits. */
export const plainSigns = (text: string) =>
  text
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) & 15))
    .replace(/[٫٬٪]/g, (mark) => '.,%'['٫٬٪'.indexOf(mark)]!)
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .trim()

const currencyCodes = /* @__PURE__ */ memoize(() => new Set(Intl.supportedValuesOf('currency')))
const CURRENCY = /^(?:[A-Z]{0,3}\p{Sc}|kr|Rs|Rp|RM|Fr|zł|Kč|Ft|lei|руб|грн|円|元|원)\.?$/u
const isCurrency = (text: string) => CURRENCY.test(text) || (/^[A-Z]{3}$/.test(text) && currencyCodes(0).has(text))

const PARTS = /^([-+]?) ?([^-+\d]{0,5}?) ?([-+]?)([.,]?\d(?:[\d.,' ]*\d)?)(.{0,24})$/
const UNIT = /^(?:[%‰]|[\p{L}°][\p{L}°/²³]{0,11}[23]?(?: [\p{L}]{1,4})?)\.?$/u
const SCALE = /^(?:[kKMB]|bn| ?(?:thousand|[mbt]r?illion))(?!\p{L})/u
/** Beside a currency, `m` can't be metres. */
const MONEY_SCALE = /^ ?(?:[kmbt]|[mb]n|thousand|[mbt]r?illion)(?!\p{L})/iu
const POWERS: Readonly<Record<string, number>> = { k: 3, m: 6, b: 9, t: 12 }
const LONGEST_AMOUNT = 60

/** Reads `1,200`, `- $40.00`, `($5.00)`, `3,50 €`, `2.5%`, `10,000+`, `$1.2M` and `70 kg`. */
export function readAmount(written: string): Amount | undefined {
  if (written.length > LONGEST_AMOUNT) return
  const signed = plainSigns(written)
    .replace(/^(kr|Rs|Fr)\. ?/, '$1 ')
    // A footnote, Turkish per cent, and the dash by which an accountant means zero.
    .replace(/(\[\w{1,3}\])+$/, '')
    .replace(/^(-?)%(.+)/, '$1$2%')
    .replace(/^(\p{Sc}) ?-$|^- ?(\p{Sc})$/u, '$1$2 0')
  const isBracketed = signed.startsWith('(') && signed.endsWith(')')
  const text = isBracketed ? signed.slice(1, -1).trim() : signed
  const [, sign, before = '', innerSign, digits, rest = ''] = PARTS.exec(text) ?? []
  if (!digits || !plainDigits(digits, '.') || (sign && innerSign)) return
  // A product's number runs on from its letters, as in CAD123.
  const isGluedCode = /^[A-Z]{3}\d+$/.test(text)
  if ((before && !isCurrency(before)) || isGluedCode || isPhoneOrAddress(text)) return

  const [scale = ''] = (before || /\p{Sc}/u.test(rest) ? MONEY_SCALE : SCALE).exec(rest) ?? []
  const ending = rest.slice(scale.length).replace(/^[.,]-/, '')
  const [rate = ''] = (before && /^ ?\/ ?\p{L}+$/u.exec(ending)) || []
  const after = ending
    .slice(rate.length)
    .replace(/^\+|[-+]$/g, '')
    .trim()
  const isMoney = !!before || isCurrency(after)
  if (after && (before ? !isCurrency(after) : !isMoney && !UNIT.test(after))) return
  // 12 Main is an address, and 4G and 3D are names.
  if (!isMoney && /^ \p{Lu}\p{Ll}{3}|^[^\P{Lu}ALVW]$/u.test(ending)) return
  const scaleWord = scale.trim().toLowerCase()
  return {
    digits,
    isNegative: isBracketed || sign === '-' || innerSign === '-' || ending.endsWith('-'),
    power: scaleWord === 'thousand' ? 3 : (POWERS[scaleWord[0] ?? ''] ?? 0),
    unit: (before && after ? after : before || after).replace(/\.$/, '') + rate.trim(),
    isMoney,
  }
}

/** `+44 207 946 000` and `192.168.100.200` only look like grouped digits. */
export function isPhoneOrAddress(text: string): boolean {
  return /^\+\d+( \d+){2,}$/.test(text) || /^((25[0-5]|2[0-4]\d|1?\d?\d)(\.(?!$)|$)){4}$/.test(text)
}

export function valueOfAmount({ digits, isNegative, power }: Amount, mark: DecimalMark): number {
  // Scaled in the exponent, because 1.1 * 1000 is not 1100 in binary.
  return Number(`${isNegative ? '-' : ''}${plainDigits(digits, mark)}e${power}`) + 0
}

/** What two spellings of one unit share: `1 lb` and `2 lbs`. */
export const unitKey = (unit: string) => (unit.length > 2 ? unit.toLowerCase().replace(/s$/, '') : unit.toLowerCase())

/** Units that convert into each other, by their keys. Each is so many of the first. */
const SCALES: readonly Readonly<Record<string, number>>[] = [
  { g: 1, mg: 1e-3, kg: 1e3, t: 1e6, oz: 28.349523125, lb: 453.59237 },
  { m: 1, mm: 1e-3, cm: 1e-2, km: 1e3, in: 0.0254, ft: 0.3048, mi: 1609.344, mile: 1609.344 },
  { l: 1, ml: 1e-3, cl: 1e-2 },
  { bp: 1, kbp: 1e3, mbp: 1e6, gbp: 1e9 },
  { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 },
]

/** How many of one unit another is, or NaN. */
export function unitRatio(from: string, to: string): number {
  const scale = SCALES.find((units) => own(units, from) && own(units, to))
  return from === to ? 1 : scale ? scale[from]! / scale[to]! : NaN
}
