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

export const isUuid = (text: string) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)

/** Whether text is just how a whole number of so many bits is written. */
export const isWholeText = (text: string, bits = 64) =>
  /^(0|-?[1-9]\d*)$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text)
