import type { Operator } from './dialect.js'

/**
 * A column of whole numbers or of 32-bit floats can use its index only against a value of its own kind. This gives the
 * comparison with such a value that picks the same rows: `> 20.5` is `> 20`, and `< 20.5` is `<= 20`. `nearest` is a
 * storable value with none between it and `to`. Undefined where no row can pass.
 */
export function boundAt(operator: Operator, to: number, nearest: number): Operator | undefined {
  if (nearest === to) return operator
  if (operator === '=') return
  const [above, below] = nearest < to ? (['>', '<='] as const) : (['>=', '<'] as const)
  return operator.startsWith('>') ? above : below
}

/** The 32-bit float that is nearest to a number, and the number that it is shown as: 0.1 and not 0.10000000149. */
export function nearestFloat(to: number): { stored: number; shown: number } {
  const stored = Math.fround(to)
  if (!Number.isFinite(stored)) return { stored: to, shown: to }
  let digits = 1
  while (Math.fround(Number(stored.toPrecision(digits))) !== stored) digits++
  return { stored, shown: Number(stored.toPrecision(digits)) }
}

/**
 * The decimals that are read as one double, which must be finite and not 0. Both 3.3333333333333333 and
 * 3.33333333333333333333 are among those of 3.3333333333333335.
 */
export function decimalsReadAs(double: number): { low: string; high: string; hasEnds: boolean } {
  const [bits = 0n] = new BigUint64Array(Float64Array.of(Math.abs(double)).buffer)
  const [exponent, fraction] = [bits >> 52n, BigInt.asUintN(52, bits)]
  // Counted in quarters of its last bit, since the doubles below a power of two lie twice as close.
  const quarters = (exponent ? fraction + 2n ** 52n : fraction) * 4n
  const power = (exponent || 1n) - 1077n
  const [inner, outer] = [quarters - (fraction || exponent < 2n ? 2n : 1n), quarters + 2n].map((count) =>
    power < 0n ? `${count * 5n ** -power}e${power}` : String(count << power),
  ) as [string, string]
  const hasEnds = fraction % 2n === 0n
  return double < 0 ? { low: `-${outer}`, high: `-${inner}`, hasEnds } : { low: inner, high: outer, hasEnds }
}

export const isUuid = (text: string) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)

/** Whether text is just how a whole number of so many bits is written. */
export const isWholeText = (text: string, bits = 64) =>
  /^(0|-?[1-9]\d*)$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text)
