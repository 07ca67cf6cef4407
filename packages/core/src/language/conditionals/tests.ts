import type { ConditionalContext, DateSpan } from '../../model/options.js'
import { isObject } from '../../support/collections.js'
import { isBlank, plainText } from '../../values/cells.js'
import { textOrder } from '../../values/collator.js'
import { comparable, equalityKey } from '../../values/fold.js'
import { storedNumber } from '../../values/numbers.js'
import { compilePattern } from '../../values/patterns.js'
import { wholeDifference } from '../../values/whole-numbers.js'

type Context = ConditionalContext | undefined
export type Test = (value: unknown, input: unknown, context?: ConditionalContext) => boolean

export const isDateSpan = (input: unknown): input is DateSpan => isObject(input) && input.start instanceof Date

const textOf = (value: unknown, context: Context) => plainText(value, context ?? { timeZone: 'UTC' })

/** Negative if `value` is before `input`, positive if after, zero if on it, and NaN if they don't compare. */
export function compare(value: unknown, input: unknown, context: Context): number {
  if (isDateSpan(input)) return value instanceof Date ? (value < input.start ? -1 : value < input.end ? 0 : 1) : NaN
  if (typeof input === 'number' || typeof value === 'number') {
    const [a, b] = [storedNumber(value), storedNumber(input)]
    return a === b ? wholeDifference(value, input) : a - b
  }
  const [a, b] = [value, input].map((side) => equalityKey(textOf(side, context), context))
  if (!Number.isNaN(storedNumber(b))) {
    // In a field of codes or of mixed text, "n/a" is not more than 5, and 2.5 is more than 2.25.
    if (!Number.isNaN(storedNumber(a))) return Number(a) - Number(b) || wholeDifference(a, b)
    if (!/^\d/.test(a!)) return NaN
  }
  return textOrder(context?.locale ?? 'en')(a!, b!)
}

function isEqual(value: unknown, input: unknown, context: Context): boolean {
  if (isDateSpan(input) || typeof input === 'number') return compare(value, input, context) === 0
  const key = (side: unknown) => equalityKey(textOf(side, context), context)
  return key(value) === key(input)
}

const onElements =
  (test: Test): Test =>
  (value, input, context) =>
    Array.isArray(value)
      ? value.some((element) => !isBlank(element) && test(element, input, context))
      : test(value, input, context)

const onText =
  (test: (text: string, part: string) => boolean): Test =>
  (value, input, context) =>
    test(equalityKey(textOf(value, context), context), comparable(textOf(input, context), context))

export const not =
  (test: Test): Test =>
  (value, input, context) =>
    !test(value, input, context)

export const is = onElements(isEqual)
const hasText = onText((text, part) => text.includes(part))
export const contains: Test = (value, input, context) => (Array.isArray(value) ? is : hasText)(value, input, context)
export const isAmong: Test = (value, inputs, context) =>
  (inputs as unknown[]).some((input) => is(value, input, context))

export const startsWith = onElements(onText((text, part) => text.startsWith(part)))
export const endsWith = onElements(onText((text, part) => text.endsWith(part)))

export const matches = onElements((value, input, context) => {
  const pattern = compilePattern(String(input), context)
  return typeof pattern !== 'string' && pattern.test(textOf(value, context))
})

export const isBetween: Test = (value, inputs, context) => {
  const [toFirst, toSecond] = (inputs as unknown[]).map((end) => compare(value, end, context))
  // Either end may come first.
  return (toFirst! >= 0 && toSecond! <= 0) || (toFirst! <= 0 && toSecond! >= 0)
}
