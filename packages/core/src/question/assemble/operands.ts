import type { Expression } from '../../model/expression.js'
import type { Language } from '../../model/language.js'
import type { Extractor } from '../../model/options.js'
import { clauseOf, join } from '../../model/tree.js'
import { spanOf } from '../../values/spans.js'
import { isBeyondExact } from '../../values/whole-numbers.js'
import { DAY, toWallTime } from '../../values/zones.js'
import { convert, UNITS } from '../english/units.js'
import { plural, wordsIn } from '../english/word-forms.js'
import { isTime, type FieldFacts } from '../table/field-facts.js'
import { inYear, nearestWeekday } from '../terms/date-terms.js'
import type { Term, When } from '../terms/term.js'
import { holds } from './likely-fields.js'

/** A comparison's test on one field, and how well its values suit that field: 0.5 at best, and below 0 badly. */
export interface Fit {
  expression: Expression
  fit: number
  /** Set where the test had to assume something, such as the field's unit. */
  assumes?: string
  /** Set where no value of the field comes near. */
  isOutside?: boolean
}

export const FLIPPED: Readonly<Record<string, string>> = { gt: 'lt', lt: 'gt', gte: 'lte', lte: 'gte' }
const COMMON_UNITS = wordsIn(
  'ms second minute hour day month year mm cm meter km mile ft inch gram kg lb byte kb mb gb',
)

export const isYearLike = ({ number = NaN, unit, scale, text }: Term) =>
  !unit && scale === 1 && /^\d{4}$/.test(text ?? '') && number >= 1000 && number <= 2100

const liesNear = (number: number, { min, max }: FieldFacts) =>
  number >= min - (max - min) / 2 && number <= max + (max - min) / 2

/** A typed number in a field's own unit and scale. Undefined where it can't be one of that field's values. */
function numberFor(
  { number = NaN, unit, scale = 1 }: Term,
  field: FieldFacts,
): { value: number; assumes?: string } | undefined {
  const isScaled = field.scale > 1 && (scale > 1 || number > field.max * 100)
  const value = isScaled ? Number((number / field.scale).toPrecision(15)) : number
  if (!unit) return { value }
  if (field.unit && field.unit.dimension !== unit.dimension) return
  if (unit.dimension === 'percent')
    return { value: field.max <= 1 && field.min >= -1 ? Number((value / 100).toPrecision(15)) : value }
  if (unit.dimension === 'money')
    return {
      value,
      assumes:
        field.unit && field.unit.name !== unit.name && unit.name !== 'dollar'
          ? `${value} ${field.unit.name}`
          : undefined,
    }
  // Nobody gives an age in minutes.
  if (field.words.has('age') && unit.dimension === 'time' && unit.size < 86_400 && !field.unit) return
  if (field.unit) return { value: convert(value, unit, field.unit) }
  if ((value >= field.min && value <= field.max) || !holds(field, unit.dimension)) return { value }
  // The field names no unit, so its values show which: films of 90 to 200 are in minutes.
  const likely = UNITS.filter(({ dimension, name }) => dimension === unit.dimension && COMMON_UNITS.includes(name))
    .sort((a, b) => Math.abs(Math.log(a.size / unit.size)) - Math.abs(Math.log(b.size / unit.size)))
    .map((other) => ({ value: convert(value, unit, other), name: other.name }))
    .find((other) => other.value >= field.min && other.value <= field.max)
  return likely
    ? { value: likely.value, assumes: `${likely.value}, taking ${field.title} to be in ${plural(likely.name)}` }
    : { value }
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

function numberTest(field: FieldFacts, operator: string, operands: Term[], language: Language): Fit | undefined {
  const extractor = language.extractorFor(field.name, field.type)
  const read = operands.map((operand) => (extractor ? extracted(operand, extractor) : numberFor(operand, field)))
  if (read.includes(undefined)) return
  const values = read.map((one) => one!.value)
  // A long id keeps all its digits.
  const inputs = values.map((value, at) => (isBeyondExact(value) ? (operands[at]!.text ?? value) : value))
  const isInside = values.some((value) => value >= field.min && value <= field.max)
  const isOddYear = field.role === 'year' && !operands.every(isYearLike)
  const oddUnits = operands.filter(({ unit }) => unit && !holds(field, unit.dimension)).length
  return {
    expression: clauseOf(field.name, operator, operator === 'between' ? inputs : inputs[0]),
    fit:
      (isInside ? 0.4 : values.some((value) => liesNear(value, field)) ? 0 : -0.5) -
      (isOddYear ? 1 : 0) -
      oddUnits * 0.5,
    isOutside:
      !values.some((value) => liesNear(value, field)) &&
      !operator.startsWith(values[0]! > field.max ? 'lt' : 'gt') &&
      operator !== 'between' &&
      operator !== 'neq',
    assumes: read.find((one) => one!.assumes)?.assumes,
  }
}

const yearOf = (ms: number) => new Date(ms).getUTCFullYear()
const lastYearOf = (field: FieldFacts) => (field.role === 'year' ? field.max : yearOf(field.max))

/** Gives "the 90s" its century, and "since March" its year. */
function settled(when: When, field: FieldFacts, operator: string, language: Language, other?: When): When {
  const today = new Date(toWallTime(+language.now(), language.timeZone))
  const lastYear = Math.min(today.getUTCFullYear(), lastYearOf(field) || Infinity)
  if (when.decade !== undefined) {
    const start = when.decade < 100 ? when.decade + (when.decade + 2000 <= lastYear ? 2000 : 1900) : when.decade
    const [first, last] = (when.years ?? []).map((year) => String(start + year))
    return { first: first ?? `the ${start}s`, last, isLoose: when.isLoose }
  }
  if (when.weekdays?.length === 1 && operator.startsWith('gt'))
    return { first: nearestWeekday(when.weekdays[0]!, -1, language) }
  const needsYear = when.months && (other?.first || (operator !== 'eq' && (operator !== 'between' || when.days)))
  if (!needsYear) return when
  const isToCome =
    lastYear === today.getUTCFullYear() && when.months![0]! > today.getUTCMonth() + 1 && field.max <= +today
  return inYear(when, Number(/\d{4}/.exec(other?.first ?? '')?.[0] ?? lastYear - Number(isToCome)))
}

/** A test on parts of a date, which holds in every year. */
function partsTest(field: FieldFacts, operator: string, [when, end]: When[]): Expression | undefined {
  const parts = { monthOf: 'months', weekdayOf: 'weekdays', hourOf: 'hours' } as const
  const [id, part] = Object.entries(parts).find(([, name]) => when![name])!
  const values = when![part]!
  const test = (conditional: string, input: unknown) => clauseOf(field.name, conditional, input, id)
  if (operator === 'eq')
    return join('and', [
      values.length > 1 ? test('in', values) : test('eq', values[0]),
      when!.days &&
        (when!.days[0] === when!.days[1]
          ? clauseOf(field.name, 'eq', when!.days[0], 'dayOf')
          : clauseOf(field.name, 'between', when!.days, 'dayOf')),
    ])!
  // "After 5 pm" starts at five, where "after Monday" starts on Tuesday.
  if (!end)
    return part === 'hours'
      ? test(operator.startsWith('g') ? 'gte' : 'lt', values[0])
      : test(operator, /gt$|lte/.test(operator) ? values.at(-1) : values[0])
  if (!end[part]) return
  const [first, last] = [values[0]!, end[part].at(-1)! - Number(part === 'hours')]
  return first <= last ? test('between', [first, last]) : join('or', [test('gte', first), test('lte', last)])!
}

function timeTest(field: FieldFacts, operator: string, given: When[], language: Language): Fit | undefined {
  const whens = given.map((when, at) => settled(when, field, operator, language, given[1 - at]))
  const assumes = whens.some(({ isLoose }) => isLoose) ? '' : undefined
  if (!whens.every(({ first }) => first)) {
    const expression =
      field.role === 'date' && !whens.some(({ first }) => first) ? partsTest(field, operator, whens) : undefined
    return expression && { expression, fit: 0.3, assumes }
  }
  const [first, last] = [whens[0]!.first!, whens.at(-1)!.last ?? whens.at(-1)!.first!]
  const [start, end] = [+spanOf(first, language, true).start, +spanOf(last, language, true).end - 1]
  const isYear = field.role === 'year'
  // A field of years can't tell March from May.
  if (isYear && end - start < 360 * DAY) return
  const [low, high] = isYear ? [yearOf(start), yearOf(end)] : [first, last]
  const isOutside = isYear ? +high < field.min || +low > field.max : end < field.min - DAY || start > field.max + DAY
  const isAgesAway = Math.abs(yearOf(start) - lastYearOf(field)) > 200
  const isRange = operator === 'between' || (operator === 'eq' && low !== high)
  const expression = isRange
    ? clauseOf(field.name, 'between', [low, high])
    : clauseOf(field.name, operator, /gt$|lte/.test(operator) ? high : low)
  return {
    expression,
    fit: isOutside ? (isAgesAway ? -1 : -0.1) : 0.4,
    assumes,
    isOutside: isOutside && (isRange || operator === 'eq'),
  }
}

/** "Older than 30 days" and "within 2 years", on a date. `operator` compares the time that has passed. */
function ageTest(field: FieldFacts, operator: string, operands: Term[], language: Language): Fit | undefined {
  const name = operands.at(-1)!.unit?.name ?? 'year'
  if (
    !/^(day|week|month|year)$/.test(name) ||
    !operands.every(({ number = 0 }) => Number.isInteger(number) && number > 0 && number < 1000)
  )
    return
  const whens = operands
    .map(({ number }) => ({ first: `${number} ${number === 1 ? name : plural(name)} ago` }))
    .reverse()
  if (field.role !== 'year')
    return operator === 'eq' ? undefined : timeTest(field, FLIPPED[operator] ?? operator, whens, language)
  const years = operands.map(({ number }) => ({ first: String(yearOf(+language.now()) - number!) })).reverse()
  return name === 'year' && years.every(({ first }) => first.length === 4)
    ? timeTest(field, FLIPPED[operator] ?? operator, years, language)
    : undefined
}

/** What a comparison with one number or date, or a range of two, means on a field. Undefined if it can't be about it. */
export function fitOf(
  field: FieldFacts,
  operator: string,
  operands: Term[],
  language: Language,
  speaksOfAge = false,
): Fit | undefined {
  const [first] = operands as [Term]
  const decade = first.when?.decade
  if (
    decade !== undefined &&
    decade < 100 &&
    field.role === 'measure' &&
    decade + 9 >= field.min &&
    decade <= field.max
  ) {
    return operands.length === 1 && operator === 'eq'
      ? {
          expression: join('and', [clauseOf(field.name, 'gte', decade), clauseOf(field.name, 'lt', decade + 10)])!,
          fit: 0.3,
        }
      : undefined
  }
  const areTimes = operands.every((operand) => operand.when || isYearLike(operand))
  if (isTime(field) && areTimes)
    return timeTest(
      field,
      operator,
      operands.map(({ when, text }) => when ?? { first: text }),
      language,
    )
  if (operands.some(({ when }) => when)) return
  if (isTime(field) && (speaksOfAge || operands.at(-1)!.unit?.dimension === 'time'))
    return ageTest(field, operator, operands, language)
  if (field.type === 'number' || (field.type === 'array:number' && operator === 'eq'))
    return numberTest(field, operator, operands, language)
}
