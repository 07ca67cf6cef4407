import { isDateSpan } from '../../language/conditionals/definitions.js'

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
  return typeof input === 'number' || typeof input === 'boolean' ? [+input, +input] : undefined
}

/** The numbers, ends included, that a built-in positive conditional accepts, if they form one range. */
export function rangeOf(conditionalId: string, inputs: readonly unknown[]): Range | undefined {
  const [first, second] = inputs.map(extentOf)
  if (!first) return
  const [low, high] = first
  switch (conditionalId) {
    case 'eq':
      return first
    case 'in':
      return inputs.length === 1 ? first : undefined
    case 'lt':
      return [-Infinity, -justAbove(-low)]
    case 'lte':
      return [-Infinity, high]
    case 'gt':
      return [justAbove(high), Infinity]
    case 'gte':
      return [low, Infinity]
    case 'between':
      return second && [Math.min(low, second[0]), Math.max(high, second[1])]
  }
}
