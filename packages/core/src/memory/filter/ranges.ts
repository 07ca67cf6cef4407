import type { PositiveId } from '../../language/conditionals/definitions.js'
import { isDateSpan } from '../../language/conditionals/tests.js'
import { own } from '../../support/collections.js'
import { isBeyondExact } from '../../values/whole-numbers.js'

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** The next double above `value`, so that "more than" can be asked as "at least". */
function justAbove(value: number): number {
  if (value === 0) return Number.MIN_VALUE
  bits.setFloat64(0, value)
  bits.setBigInt64(0, bits.getBigInt64(0) + (value > 0 ? 1n : -1n))
  return bits.getFloat64(0)
}

type Range = [low: number, high: number]

function extentOf(input: unknown): Range | undefined {
  if (isDateSpan(input)) return [+input.start, +input.end - 1]
  // There, a double stands for several whole numbers, so each stored value must be asked.
  if (typeof input === 'number' && isBeyondExact(input)) return
  return typeof input === 'number' || typeof input === 'boolean' ? [+input, +input] : undefined
}

/** For each conditional, the numbers that it accepts given the extents of its inputs. Null where they form no range. */
const RANGES: Record<PositiveId, ((first: Range, ...others: Range[]) => Range | undefined) | null> = {
  eq: (only) => only,
  in: (first, ...others) => (others.length ? undefined : first),
  lt: ([low]) => [-Infinity, -justAbove(-low)],
  lte: ([, high]) => [-Infinity, high],
  gt: ([, high]) => [justAbove(high), Infinity],
  gte: ([low]) => [low, Infinity],
  between: (first, second) => [Math.min(first[0], second[0]), Math.max(first[1], second[1])],
  ss: null,
  startsWith: null,
  endsWith: null,
  matches: null,
  empty: null,
}

/** The numbers, ends included, that a built-in positive conditional accepts, if they form one range. */
export function rangeOf(conditionalId: string, inputs: readonly unknown[]): Range | undefined {
  const extents = inputs.length > 2 ? [] : inputs.map(extentOf)
  if (!extents.length || extents.includes(undefined)) return
  return own(RANGES, conditionalId)?.(...(extents as [Range, ...Range[]]))
}
