import type { Expression } from '../../model/expression.js'
import type { Language } from '../../model/language.js'
import { clauseOf, join } from '../../model/tree.js'
import { spanOf } from '../../values/spans.js'
import { DAY, toWallTime } from '../../values/zones.js'
import { NAMED } from '../english/measures.js'
import { decadeFrom, inYear, nearestWeekday, timeAgo } from '../english/times.js'
import { hasWord, type FieldFacts } from '../table/field-facts.js'
import type { Term, When } from '../terms/term.js'
import { FLIPPED, type Fit } from './number-tests.js'

export const hasHours = ({ min, max }: FieldFacts) => !!(min % DAY || max % DAY)
const yearOf = (ms: number) => new Date(ms).getUTCFullYear()
const lastYearOf = (field: FieldFacts) => (field.role === 'year' ? field.max : yearOf(field.max))

/** Gives "the 90s" its century, and "since March" its year. */
function settled(when: When, field: FieldFacts, operator: string, language: Language, other?: When): When {
  const today = new Date(toWallTime(+language.now(), language.timeZone))
  const lastYear = Math.min(today.getUTCFullYear(), lastYearOf(field) || Infinity)
  if (when.decade !== undefined) {
    const start = when.decade < 100 ? when.decade + (when.decade + 2000 <= lastYear ? 2000 : 1900) : when.decade
    const [first, last] = (when.years ?? []).map((year) => String(start + year))
    return { first: first ?? decadeFrom(start), last, isLoose: when.isLoose }
  }
  if (when.weekdays?.length === 1 && operator.startsWith('gt'))
    return { first: nearestWeekday(when.weekdays[0]!, -1, language) }
  const needsYear = when.months && (other?.first || (operator !== 'eq' && (operator !== 'between' || when.days)))
  // Numbers have no part for the month, so the latest such month is taken, and the person is told.
  const isGuess = when.months && !needsYear && !!field.numbering
  if (!needsYear && !isGuess) return when
  const isToCome =
    lastYear === today.getUTCFullYear() && when.months![0]! > today.getUTCMonth() + 1 && field.max <= +today
  const dated = inYear(when, Number(/\d{4}/.exec(other?.first ?? '')?.[0] ?? lastYear - Number(isToCome)))
  return isGuess ? { ...dated, isLoose: true } : dated
}

/** A test on parts of a date, which holds in every year. */
function partsTest(field: FieldFacts, operator: string, [when, end]: When[]): Expression | undefined {
  const parts = { monthOf: 'months', weekdayOf: 'weekdays', hourOf: 'hours' } as const
  const [id, part] = Object.entries(parts).find(([, name]) => when![name])!
  const values = when![part]!
  const test = (conditional: string, input: unknown) =>
    clauseOf(field.name, conditional, input, field.role === 'date' ? id : undefined)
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

export function timeTest(field: FieldFacts, operator: string, given: When[], language: Language): Fit | undefined {
  const whens = given.map((when, at) => settled(when, field, operator, language, given[1 - at]))
  const assumes = whens.some(({ isLoose }) => isLoose) ? '' : undefined
  if (!whens.every(({ first }) => first)) {
    const lacksHours = whens.some(({ hours }) => hours) && !hasHours(field)
    const expression =
      field.type === 'date' && !lacksHours && !whens.some(({ first }) => first)
        ? partsTest(field, operator, whens)
        : undefined
    return expression && { expression, fit: 0.3, assumes }
  }
  const [first, last] = [whens[0]!.first!, whens.at(-1)!.last ?? whens.at(-1)!.first!]
  const [start, end] = [+spanOf(first, language, true).start, +spanOf(last, language, true).end - 1]
  const isYear = field.role === 'year'
  // A field of years can't tell March from May.
  if (isYear && end - start < 360 * DAY) return
  const [low, high] = isYear ? [yearOf(start), yearOf(end)] : [first, last]
  const isOutside = isYear ? +high < field.min || +low > field.max : end < field.min - DAY || start > field.max + DAY
  const yearsAway = isOutside ? Math.abs(yearOf(start) - lastYearOf(field)) : 0
  if (yearsAway > 600) return
  const isRange = operator === 'between' || (operator === 'eq' && low !== high)
  const expression = isRange
    ? clauseOf(field.name, 'between', [low, high])
    : clauseOf(field.name, operator, /gt$|lte/.test(operator) ? high : low)
  return {
    expression,
    fit: isOutside ? (yearsAway > 200 ? -1 : -0.1) : 0.4,
    assumes,
    isOutside: isOutside && (isRange || operator === 'eq'),
  }
}

/** "Older than 30 days" and "within 2 years", on a date. `operator` compares the time that has passed. */
export function ageTest(field: FieldFacts, operator: string, operands: Term[], language: Language): Fit | undefined {
  const name = operands.at(-1)!.unit?.name ?? 'year'
  if (
    !/^(day|week|month|year)$/.test(name) ||
    !operands.every(({ number = 0 }) => Number.isInteger(number) && number > 0 && number < 1000)
  )
    return
  const whens = operands.map(({ number }) => ({ first: timeAgo(number!, name) })).reverse()
  if (field.role !== 'year')
    return operator === 'eq' ? undefined : timeTest(field, FLIPPED[operator] ?? operator, whens, language)
  const years = operands.map(({ number }) => ({ first: String(yearOf(+language.now()) - number!) })).reverse()
  return name === 'year' && years.every(({ first }) => first.length === 4)
    ? timeTest(field, FLIPPED[operator] ?? operator, years, language)
    : undefined
}

/** A month or an hour, on a field that holds just that: as a number, or as a time of day. */
export function cycleTest(field: FieldFacts, operator: string, whens: When[]): Fit | undefined {
  const all = (part: 'months' | 'hours') => whens.every((when) => when[part] && !when.days)
  const assumes = whens.some(({ isLoose }) => isLoose) ? '' : undefined
  if (field.kind === 'time' && all('hours')) {
    const [first, last] = [whens[0]!.hours![0]! * 3600, (whens[1]?.hours![0] ?? whens[0]!.hours!.at(-1)! + 1) * 3600]
    const isRange = operator === 'eq' || operator === 'between'
    if (isRange && first >= last) return
    return {
      expression: isRange ? clauseOf(field.name, 'between', [first, last - 1]) : clauseOf(field.name, operator, first),
      fit: 0.6,
      assumes,
    }
  }
  const holdsPart =
    (all('months') && hasWord(field, NAMED.month) && field.max <= 12) ||
    (all('hours') && hasWord(field, NAMED.hour) && field.max <= 24)
  const expression = holdsPart ? partsTest(field, operator, whens) : undefined
  return expression && { expression, fit: 0.3, assumes }
}
