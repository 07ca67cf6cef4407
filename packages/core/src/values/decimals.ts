// A double stands for the decimal that it is shown as: 0.1, and not 0.1000000000000000055. Sums are those of the decimals.

import { noiseAround } from './noise.js'

/** A round figure has whole millionths below a million, and whole hundredths from there on. */
export const ROUND_FIGURES = { smallBelow: 1e6, small: 1e6, large: 100 }

/** The round figure that a result misses only by noise in its values, if there is one: three thirds make 1. */
export function withoutNoise(figure: number): number {
  const scale = Math.abs(figure) < ROUND_FIGURES.smallBelow ? ROUND_FIGURES.small : ROUND_FIGURES.large
  const round = Math.round(figure * scale) / scale
  const noise = noiseAround(figure)
  return (noise && Math.abs(figure - round) <= noise ? round : figure) + 0
}

const upperHalf = (value: number) => {
  const spread = value * (2 ** 27 + 1)
  return spread - (spread - value)
}

/** What rounding takes from `a * b` (Dekker's product). */
export function lostInProduct(a: number, b: number): number {
  const aHigh = upperHalf(a)
  const bHigh = upperHalf(b)
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh)
}

/** What rounding takes from `a + b`. */
export const lostInSum = (a: number, b: number) => (Math.abs(a) >= Math.abs(b) ? a - (a + b) + b : b - (a + b) + a)

/** `(sum + rest) / divisor`, rounded only once. */
export function quotient(sum: number, rest: number, divisor: number): number {
  const near = (sum + rest) / divisor
  const left = sum + rest - near * divisor - lostInProduct(near, divisor) + lostInSum(sum, rest)
  return Number.isFinite(left) ? near + left / divisor : near
}

/** The powers of ten that a double holds exactly. */
const POWERS = /* @__PURE__ */ Array.from({ length: 23 }, (_, power) => Number(`1e${power}`))

/** The decimal that a finite double is shown as, less the double: -5.55e-18 for 0.1. */
export function gapToShown(value: number): number {
  if (Number.isSafeInteger(value)) return 0
  // It is shown with 15, 16 or 17 digits, whichever first read back as the same double.
  const decimals = 14 - Math.floor(Math.log10(Math.abs(value)))
  for (let power = decimals; power >= 0 && power < POWERS.length; power++) {
    const scale = POWERS[power]!
    const over = value * scale - Math.round(value * scale) + lostInProduct(value, scale)
    const gap = (Math.round(over) - over) / scale
    if (Math.abs(over % 1) === 0.5) break
    if (value + gap === value) return gap
  }
  return gapByDigits(value)
}

/** A number in the form `1.25e-7`, as the digits 125 and the power -9. */
function digitsOf(exponential: string): { digits: bigint; power: number } {
  const [written, power] = exponential.split('e') as [string, string]
  const [whole, fraction = ''] = written.split('.')
  return { digits: BigInt(whole + fraction), power: Number(power) - fraction.length }
}

function sumOfTexts(exponentials: Iterable<string>): { digits: bigint; power: number } {
  let sum = { digits: 0n, power: 0 }
  for (const text of exponentials) {
    const term = digitsOf(text)
    const [fine, coarse] = term.power < sum.power ? [term, sum] : [sum, term]
    sum = { digits: fine.digits + coarse.digits * 10n ** BigInt(coarse.power - fine.power), power: fine.power }
  }
  return sum
}

/** `gapToShown` for any double, but many times slower. */
function gapByDigits(value: number): number {
  const { digits, power } = sumOfTexts([value.toExponential(), (-value).toExponential(40)])
  return Number(`${digits}e${power}`)
}

/** The sum of some finite values divided by a whole number, with every digit worked out. It is slow. */
export function exactQuotient(values: Iterable<number>, divisor: number): number {
  const { digits, power } = sumOfTexts(Array.from(values, (value) => value.toExponential()))
  return Number(`${(digits * 10n ** 40n) / BigInt(divisor)}e${power - 40}`)
}

/** Halfway between two decimals. */
export function midpoint(low: number, high: number): number {
  if (low === high) return low + 0
  const rest = lostInSum(low / 2, high / 2) + (gapToShown(low) + gapToShown(high)) / 2
  return withoutNoise(low / 2 + high / 2 + rest)
}

/** The sum of two decimals. */
export const decimalSum = (a: number, b: number) =>
  Number.isFinite(a + b) ? withoutNoise(a + b + (lostInSum(a, b) + gapToShown(a) + gapToShown(b))) : a + b

/** One figure as a fraction of another. Null if either is missing, or the division can't be done. */
export function fraction(part: unknown, whole: unknown): number | null {
  const result = typeof part === 'number' && typeof whole === 'number' ? part / whole : NaN
  return Number.isFinite(result) ? withoutNoise(result) : null
}

/** Where a percentile lies among so many sorted values: at a place, and some way on to the next. */
export function percentilePlace(count: number, percent: number): { place: number; onward: number } {
  const exact = withoutNoise(((count - 1) * percent) / 100)
  return { place: Math.floor(exact), onward: decimalSum(exact, -Math.floor(exact)) }
}
