// Past 2 ** 53 a double can't tell neighbouring whole numbers apart. Those that it would round travel as their digits.

const DECIMAL = /^([-+]?)(\d+)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i

/** The whole number that a value spells, if it spells one. A double counts as the digits that it is shown with. */
export function wholeOf(value: unknown): bigint | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] = DECIMAL.exec(String(value).trim()) ?? []
  if (whole === undefined) return
  const digits = BigInt(sign + whole + fraction)
  const shift = Number(exponent) - fraction.length
  const scale = 10n ** BigInt(Math.abs(shift))
  if (shift >= 0) return digits * scale
  return digits % scale === 0n ? digits / scale : undefined
}

export const isBeyondExact = (number: number) => Math.abs(number) > Number.MAX_SAFE_INTEGER

/** The digits of `exact`, if it is a whole number that `number`, the nearest double, does not keep. */
export function digitsIfRounded(exact: unknown, number: number): string | undefined {
  if (!isBeyondExact(number)) return
  const whole = wholeOf(exact)
  return whole === undefined || whole === wholeOf(number) ? undefined : String(whole)
}

/** Orders two values that round to the same double. */
export function wholeDifference(a: unknown, b: unknown): number {
  if (!isBeyondExact(Number(a))) return 0
  const [wholeA, wholeB] = [wholeOf(a), wholeOf(b)]
  return wholeA === undefined || wholeB === undefined ? 0 : Number(wholeA - wholeB)
}
