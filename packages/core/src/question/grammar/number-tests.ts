import type { Expression } from '../../model/expression.js'
import type { Language } from '../../model/language.js'
import type { Extractor } from '../../model/options.js'
import { clauseOf } from '../../model/tree.js'
import { own } from '../../support/collections.js'
import { isBeyondExact } from '../../values/whole-numbers.js'
import { NAMED } from '../english/measures.js'
import { takenInUnit } from '../english/phrasing.js'
import { COMMON_UNITS, convert, SCALES, UNITS, unitsNamed } from '../english/units.js'
import { wordsIn } from '../english/word-forms.js'
import { hasWord, type FieldFacts } from '../table/field-facts.js'
import { holds } from '../table/likely-fields.js'
import type { Term } from '../terms/term.js'

/** A comparison's test on one field, and how well its values suit that field: 0.5 at best, and below 0 badly. */
export interface Fit {
  expression: Expression
  fit: number
  /** From 1 down, as the field's values reach further beyond the number. */
  snug?: number
  /** Set where the test had to assume something, such as the field's unit. */
  assumes?: string
  /** Set where no value of the field comes near. */
  isOutside?: boolean
}

export const FLIPPED: Readonly<Record<string, string>> = { gt: 'lt', lt: 'gt', gte: 'lte', lte: 'gte' }

export const isYearLike = ({ number = NaN, unit, scale, text }: Term) =>
  !unit && scale === 1 && /^\d{4}$/.test(text ?? '') && number >= 1000 && number <= 2100

const liesNear = (number: number, { min, max }: FieldFacts) =>
  number >= min - (max - min) / 2 && number <= max + (max - min) / 2

/** A typed number in a field's own unit and scale. Undefined where it can't be one of that field's values. */
function numberFor(
  { number = NaN, unit, scale = 1, words, unitsAfter = [] }: Term,
  field: FieldFacts,
): { value: number; assumes?: string } | undefined {
  const isScaled = field.scale > 1 && (scale > 1 || number > field.max * 100)
  const value = isScaled ? Number((number / field.scale).toPrecision(15)) : number
  // The `lbs` of "20 lbs" may name a weight in kilograms, but the number is still in pounds.
  if (
    field.unit &&
    unitsAfter.some(({ dimension }) => dimension === field.unit!.dimension) &&
    !unitsAfter.some(({ name }) => name === field.unit!.name)
  )
    return
  if (unitsAfter.some(({ dimension }) => dimension === 'percent') && field.max <= 1) return { value: value / 100 }
  // "After 9" speaks of hours, and a time of day counts in seconds.
  if (!unit) return { value: field.kind === 'time' && value <= 24 ? value * 3600 : value }
  if (field.unit && field.unit.dimension !== unit.dimension) return
  if (unit.dimension === 'percent') {
    if ((field.max <= 2 && field.min >= -2) || (Number.isNaN(field.max) && !field.unit))
      return { value: Number((value / 100).toPrecision(15)) }
    const isOnScale = holds(field, 'percent') || (field.max <= 100 && Number.isFinite(field.distinct))
    return { value, assumes: isOnScale ? undefined : takenInUnit(value, field.title, unit) }
  }
  if (unit.dimension === 'money')
    return {
      value,
      assumes:
        field.unit && field.unit.name !== unit.name && unit !== unitsNamed('$')[0]
          ? `${value} ${field.unit.name}`
          : undefined,
    }
  // Nobody gives an age in minutes.
  const isAge = hasWord(field, NAMED.age) && unit.dimension === 'time' && !field.unit
  if (isAge && unit.size < 86_400) return
  if (isAge) return { value, assumes: unit.name === 'year' ? undefined : takenInUnit(value, field.title, unit) }
  if (field.unit) return { value: convert(value, unit, field.unit) }
  // The `m` of `5m` is a million, unless the field says otherwise.
  if (!holds(field, unit.dimension) && own(SCALES, words.split(' ').at(-1)!)) return
  if (!holds(field, unit.dimension) || Number.isNaN(field.max))
    return { value, assumes: takenInUnit(value, field.title, unit) }
  if (value >= field.min && value <= field.max) return { value }
  // The field names no unit, so its values show which: films of 90 to 200 are in minutes.
  const likely = UNITS.filter(
    ({ dimension, name }) => dimension === unit.dimension && wordsIn(COMMON_UNITS).includes(name),
  )
    .sort((a, b) => Math.abs(Math.log(a.size / unit.size)) - Math.abs(Math.log(b.size / unit.size)))
    .map((other) => ({ value: convert(value, unit, other), unit: other }))
    .find((other) => other.value >= field.min && other.value <= field.max)
  return likely ? { value: likely.value, assumes: takenInUnit(likely.value, field.title, likely.unit) } : { value }
}

/** An app's extractor has the say on its field's numbers, as it has in a filter. */
function extracted({ words }: Term, extractor: Extractor): { value: number; assumes?: string } | undefined {
  try {
    const value = extractor(words.replace(/(?<=[\d\p{Sc}-]) (?=[\d%])/gu, ''))
    return typeof value === 'number' && Number.isFinite(value) ? { value } : undefined
  } catch {
    return undefined
  }
}

export function numberTest(field: FieldFacts, operator: string, operands: Term[], language: Language): Fit | undefined {
  const extractor = language.extractorFor(field.name, field.type)
  const read = operands.map((operand) => (extractor ? extracted(operand, extractor) : numberFor(operand, field)))
  if (read.some((one) => !Number.isFinite(one?.value))) return
  const values = read.map((one) => one!.value)
  const assumes = read.find((one) => one!.assumes)?.assumes
  // A long id keeps all its digits.
  const inputs = values.map((value, at) => (isBeyondExact(value) ? (operands[at]!.text ?? value) : value))
  const expression = clauseOf(field.name, operator, inputs.length > 1 ? inputs : inputs[0])
  if (Number.isNaN(field.max)) return { expression, fit: 0.2, assumes }
  const isInside = values.some((value) => value >= field.min && value <= field.max)
  const isFarOff = values[0]! > Math.abs(field.max) * 50
  const isOddYear = field.role === 'year' && !operands.every(isYearLike)
  const isOddFraction =
    !values.every(Number.isInteger) &&
    Number.isFinite(field.distinct) &&
    [field.min, field.max].every(Number.isInteger) &&
    field.max > 10
  const oddUnits = operands.filter(({ unit }) => unit && !holds(field, unit.dimension)).length
  return {
    expression,
    fit:
      (isInside ? 0.4 : values.some((value) => liesNear(value, field)) ? 0 : isFarOff ? -0.9 : -0.5) -
      (isOddYear ? 1 : 0) -
      oddUnits * 0.5 -
      (isOddFraction ? 0.5 : 0),
    snug: isInside ? 1 / (1 + Math.log10(1 + Math.abs((field.max - field.min) / (values.at(-1)! || 1)))) : 0,
    isOutside:
      !values.some((value) => liesNear(value, field)) &&
      !operator.startsWith(values[0]! > field.max ? 'lt' : 'gt') &&
      values.length < 2 &&
      operator !== 'neq',
    assumes,
  }
}
