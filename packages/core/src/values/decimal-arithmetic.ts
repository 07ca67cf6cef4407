import { gapToShown, lostInProduct, lostInSum, midpoint, withoutNoise } from './decimals.js'

/** Where a sum cancels out to less than this share of its terms, what is left is only rounding. */
export const NOTHING_LEFT = 1e-27

/**
 * Works with numbers as the decimals that they are shown as, to about 30 digits, so that 8.2 - 7.9 is 0.3 and 1 / 3 * 3
 * is 1. Each method gives the double that is nearest to its result, and leaves what that is too coarse for in `rest`.
 * A million rows then need no objects. A blank, an overflow and a division by zero all give NaN.
 */
export class DecimalArithmetic {
  rest = 0

  private settle(near: number, rest: number): number {
    const result = Number.isFinite(rest) ? near + rest : near
    this.rest = Number.isFinite(rest) ? lostInSum(near, rest) : 0
    return Number.isFinite(result) ? result + 0 : NaN
  }

  read(value: number): number {
    this.rest = Number.isFinite(value) ? gapToShown(value) : 0
    return Number.isFinite(value) ? value + 0 : NaN
  }

  add(a: number, aRest: number, b: number, bRest: number): number {
    const sum = this.settle(a + b, lostInSum(a, b) + aRest + bRest)
    return Math.abs(sum) < Math.abs(a) * NOTHING_LEFT ? this.read(0) : sum
  }

  multiply(a: number, aRest: number, b: number, bRest: number): number {
    return this.settle(a * b, lostInProduct(a, b) + a * bRest + aRest * b)
  }

  divide(a: number, aRest: number, b: number, bRest: number): number {
    const near = a / b
    return this.settle(near, (a - near * b - lostInProduct(near, b) + aRest - near * bRest) / b)
  }

  /** Halves go away from zero. With `digits` below 0 it rounds to tens, hundreds and so on. */
  round(value: number, rest: number, digits: number): number {
    const scale = 10 ** Math.abs(digits)
    const scaled = digits < 0 ? this.divide(value, rest, scale, 0) : this.multiply(value, rest, scale, 0)
    if (!(Math.abs(scaled) < 2 ** 52)) return this.settle(value, rest)
    const whole = Math.sign(scaled) * Math.round(Math.abs(scaled))
    return digits < 0 ? this.multiply(whole, 0, scale, 0) : this.divide(whole, 0, scale, 0)
  }
}

/** The decimal that lies some way, from 0 to 1, between two others. */
export function between(low: number, high: number, onward: number): number {
  if (onward === 0.5 || low === high) return midpoint(low, high)
  if (!onward) return low + 0
  const decimals = new DecimalArithmetic()
  const back = decimals.add(1, 0, -onward, -gapToShown(onward))
  const fromLow = decimals.multiply(back, decimals.rest, low, gapToShown(low))
  const { rest } = decimals
  const fromHigh = decimals.multiply(onward, gapToShown(onward), high, gapToShown(high))
  return withoutNoise(decimals.add(fromLow, rest, fromHigh, decimals.rest))
}
