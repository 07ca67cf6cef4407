import { fractionNotation } from '../language/notations/fractions.js'
import { measureNotation, showMeasure } from '../language/notations/measures.js'
import type { FormulaNode } from '../model/formula.js'
import type { Notation } from '../model/notation.js'
import type { Field } from '../model/records.js'
import type { Schema } from '../model/schema.js'
import { memoize } from '../support/collections.js'

/** How a formula's numbers are written. */
export interface Looks extends Pick<Field, 'kind' | 'unit'> {
  /** The fields whose values are in the same unit as its results, if any are. */
  like: string[]
}

/** Money less money is money, and so is money times a quantity. Money over money is a plain number. */
export function looksOf(node: FormulaNode | undefined, schema: Pick<Schema, 'notationOf'>): Looks {
  const plain = { like: [] }
  if (node?.type === 'field') {
    const { kind, unit } = schema.notationOf(node.field) ?? {}
    return { like: [node.field], kind, unit }
  }
  if (node?.type !== 'call') return plain
  const [a = plain, b = plain]: Looks[] = node.operands.map((operand) => looksOf(operand, schema))
  const isCount = ({ kind, unit }: Looks) => !kind && !unit
  switch (node.function) {
    case 'abs':
    case 'round':
      return a
    case '+':
    case '-': {
      // Two times of day are a length of time apart.
      if (a.kind === 'time' && b.kind === 'time') return { like: [], kind: 'duration', unit: 's' }
      if (a.kind === b.kind && a.unit === b.unit) return { ...a, like: [...a.like, ...b.like] }
      return isCount(b) ? a : isCount(a) ? b : plain
    }
    // Other units are mostly multiplied to convert them, and are then that unit no more.
    case '*':
      return a.kind === 'money' && isCount(b) ? a : b.kind === 'money' && isCount(a) ? b : plain
    case '/':
      return a.kind === 'money' && isCount(b) ? a : plain
    default:
      return plain
  }
}

/** Reads `$5` or `10 MB` for a formula as its field would, and `20%` for one with no unit. It always gives a number. */
export function notationOfLooks({ like, kind, unit }: Looks, schema: Pick<Schema, 'notationOf'>): Notation {
  if (!kind && !unit) return fractionNotation
  const notation = like[0] === undefined ? measureNotation({ kind, unit }, '.', false) : schema.notationOf(like[0])
  const asNumber = (input: unknown) => (typeof input === 'string' ? notation?.operand?.(input) : input)
  return {
    kind,
    unit,
    readInput: (given, locale) => asNumber(notation?.readInput?.(given, locale)),
    readOtherInput: (given) => asNumber(notation?.readOtherInput?.(given)),
  }
}

const formatsOf = /* @__PURE__ */ memoize((locale: string) => {
  const format = (digits: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, { useGrouping: 'min2', ...digits })
  return {
    usual: format({ maximumFractionDigits: 2 }),
    small: format({ maximumSignificantDigits: 3 }),
    cents: format({ minimumFractionDigits: 2, maximumFractionDigits: 2 }),
  }
})

/** A formula's result as a cell shows it: with its unit, and with no more digits than a person reads. */
export function formulaText(value: unknown, looks: Pick<Field, 'kind' | 'unit'>, locale: string): string {
  if (typeof value !== 'number') return ''
  const { usual, small, cents } = formatsOf(locale)
  function digits(number: number): string {
    const hasCents = looks.kind === 'money' && !Number.isInteger(number) && Math.abs(number) >= 0.01
    return (hasCents ? cents : Math.abs(number) < 1 ? small : usual).format(number)
  }
  return showMeasure(value, looks, digits)
}
