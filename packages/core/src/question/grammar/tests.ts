import type { Clause, Expression } from '../../model/expression.js'
import { clauseOf, join } from '../../model/tree.js'
import { equalityKey } from '../../values/fold.js'
import { MONEY, QUALITY } from '../english/measures.js'
import { isAgo, timeAhead } from '../english/times.js'
import { NOTHINGS } from '../english/word-classes.js'
import type { TableFacts } from '../table/facts.js'
import { hasWord, isTime, namesBirth, namesFuture, type FieldFacts } from '../table/field-facts.js'
import { fieldsMeasuredBy, isVague, mainTimes, signOn } from '../table/likely-fields.js'
import { valuesOf, type Evidence } from '../table/look-up.js'
import { elapsed, likelySpans } from './formulas.js'
import { denial } from './logic.js'
import type { Bound, Comparator, Quantity, Search } from './meanings.js'
import { FLIPPED, isYearLike, numberTest, type Fit } from './number-tests.js'
import type { Made } from './rule.js'
import { ageTest, cycleTest, timeTest } from './time-tests.js'

// What a bound, a search or a bare name tests on a given field.

export const areTimes = ({ operands }: Bound) => operands.every((operand) => operand.when || isYearLike(operand))
export const lapseUnitOf = ({ operands }: Bound) =>
  operands.at(-1)!.unit?.dimension === 'time' ? operands.at(-1)!.unit : undefined

/** `cheaper` is less of a price, and `older` less of a date. */
export const operatorOn = (field: FieldFacts, { operator, adjective }: Comparator) =>
  adjective && signOn(adjective, field) !== adjective.sign ? (FLIPPED[operator] ?? operator) : operator

/** "Due within 30 days" counts on from today, and "added within 30 days" back, unless another date comes before it. */
function fromToday(field: FieldFacts, bound: Bound, table: TableFacts): Fit | undefined {
  const { number, unit } = bound.operands[0]!
  const isAhead = namesFuture(field) && /^(lt|eq)/.test(bound.operator) && field.role === 'date'
  if (!isAhead && likelySpans(table, { end: field }).some(({ score }) => score > 0.7)) return
  const back = ageTest(field, isAhead ? 'lt' : bound.operator, bound.operands, table.language)
  const fit =
    back && isAhead ? timeTest(field, 'eq', [{ first: timeAhead(number!, unit!.name) }], table.language) : back
  return fit && { ...fit, assumes: namesBirth(field) ? undefined : '' }
}

function fitOf(field: Quantity, bound: Bound, table: TableFacts): Fit | undefined {
  const { operands, adjective } = bound
  const { language } = table
  const { when } = operands[0]!
  if (bound.operator === 'in') return field.type === 'number' ? numberTest(field, 'in', operands, language) : undefined
  if (isTime(field) && areTimes(bound)) {
    // "More than a year ago" is earlier.
    const isEarlier = isAgo(when) && !bound.isTime && (!adjective || isVague(adjective))
    const operator = isEarlier ? (FLIPPED[bound.operator] ?? bound.operator) : operatorOn(field, bound)
    return timeTest(
      field,
      operator,
      operands.map((operand) => operand.when ?? { first: operand.text }),
      language,
    )
  }
  if (when?.decade !== undefined && field.role === 'measure' && when.decade < 100 && bound.operator === 'eq') {
    const expression = join('and', [
      clauseOf(field.name, 'gte', when.decade),
      clauseOf(field.name, 'lt', when.decade + 10),
    ])!
    return when.decade + 9 >= field.min && when.decade <= field.max ? { expression, fit: 0.3 } : undefined
  }
  if (operands.some((operand) => operand.when))
    return operands.every((operand) => operand.when)
      ? cycleTest(
          field,
          bound.operator,
          operands.map((operand) => operand.when!),
        )
      : undefined
  if (isTime(field) && adjective?.measures?.some(({ time }) => time))
    return ageTest(field, FLIPPED[operatorOn(field, bound)] ?? bound.operator, operands, language)
  if (isTime(field) && lapseUnitOf(bound)) return fromToday(field, bound, table)
  if (field.type === 'number' || (field.type === 'array:number' && bound.operator === 'eq'))
    return numberTest(
      field.numbering ? { ...field, min: NaN, max: NaN } : field,
      operatorOn(field, bound),
      operands,
      language,
    )
}

/** A bound on a field, with how well it suits that field. `part` is the bound's place in its rule. */
export function boundOn(
  given: Quantity | undefined,
  bound: Bound,
  table: TableFacts,
  part?: number,
): Made<'condition'> | undefined {
  if (bound.operands[0]!.isAdverb && given?.role !== 'measure') return
  const field = given?.ends && lapseUnitOf(bound) ? elapsed(given.ends, table, lapseUnitOf(bound)) : given
  const found = field && fitOf(field, bound, table)
  if (!found) return
  const { fit, snug = 0.5, assumes, isOutside } = found
  let { expression } = found
  if (field.ends && bound.isWithin) expression = clauseOf(field.name, 'between', [0, (expression as Clause).input])
  const range = [field.min, field.max].map((end) =>
    field.role === 'date' && isOutside ? new Date(end).toISOString().slice(0, 10) : end,
  )
  const isMeasure = field.role === 'measure' && field.kind !== 'time'
  // A number that a date of the table could be is seldom an amount.
  const isYearAsAmount =
    (isMeasure || field.role === 'id') &&
    areTimes(bound) &&
    (bound.isTime || (/eq|between/.test(bound.operator) && mainTimes(table).length > 0))
  if (isYearAsAmount && hasWord(field, MONEY.nouns) && (bound.isTime || (part === 0 && field.distinct > 40))) return
  const isOtherMeasure =
    !!bound.adjective &&
    !isVague(bound.adjective) &&
    !field.formula &&
    fieldsMeasuredBy(bound.adjective, table).every((one) => one.field !== field)
  return {
    field,
    expression: bound.isDenied ? denial(expression) : expression,
    because: {
      fit,
      snug: snug - 0.5,
      // Nobody asks for ratings above 7 out of 100.
      barely:
        isMeasure &&
        field.max <= 100 &&
        field.max > 20 &&
        bound.operator.startsWith('gt') &&
        bound.operands[0]!.number! <= 10 &&
        hasWord(field, QUALITY.nouns),
      'year as amount': isYearAsAmount,
      'order of ids': field.role === 'id' && !/^(eq|in)$/.test(bound.operator),
      'other measure': isOtherMeasure,
      equal: bound.operator === 'eq' && isMeasure,
    },
    doubt:
      isOutside && !bound.isDenied
        ? { key: 'unknown-value_range', values: [field.title, ...range], part }
        : assumes === undefined && !(isOtherMeasure && isTime(field)) && !(isYearAsAmount && bound.isTime)
          ? undefined
          : { as: assumes || undefined },
  }
}

const PASSES: Readonly<Record<string, (value: string, text: string) => boolean>> = {
  eq: (value, text) => value === text,
  ss: (value, text) => value.includes(text),
  startsWith: (value, text) => value.startsWith(text),
  endsWith: (value, text) => value.endsWith(text),
}

export function hasValue(table: Evidence, field: FieldFacts, operator: string, text: string): boolean {
  const wanted = equalityKey(text)
  return !table.hasAllWith(field, text) || valuesOf(table, field).some(({ key }) => PASSES[operator]!(key, wanted))
}

/** Text that is part of some value, and the whole of none, is looked for inside them. A value that no row has is told. */
export function searchOn(
  field: Quantity,
  { text, operator, isDenied }: Search,
  table: Evidence,
  part?: number,
): Made<'condition'> | undefined {
  if (!field.type.endsWith('string')) return
  const id = operator ?? (hasValue(table, field, 'eq', text) || !hasValue(table, field, 'ss', text) ? 'eq' : 'ss')
  const isFound = hasValue(table, field, id, text)
  const expression = clauseOf(field.name, id, text)
  return {
    field,
    expression: isDenied ? denial(expression) : expression,
    because: { 'not found': !isFound, tested: !!operator },
    doubt: isFound
      ? undefined
      : { key: id === 'eq' ? 'unknown-value' : 'unknown-value_part', values: [text, field.title], part },
  }
}

const hasZero = ({ role, min }: FieldFacts) => (role === 'measure' || role === 'year') && min === 0
export const mayLack = (field: FieldFacts) => field.blanks > 0 || hasZero(field) || !!field.flag
const nothingIn = (field: FieldFacts, { values }: TableFacts) =>
  hasZero(field) ? 0 : NOTHINGS.flatMap(values.equalTo).find((value) => value.field === field)?.value

/** Whether a row has something in a field. For an amount, such as a discount, zero is nothing too. */
export function presenceOf(field: FieldFacts, table: TableFacts): Expression {
  if (field.flag) return clauseOf(field.name, 'eq', field.flag.yes)
  if (hasZero(field)) return clauseOf(field.name, 'gt', 0)
  const [nothing, filled] = [nothingIn(field, table), clauseOf(field.name, 'notEmpty')]
  return nothing === undefined
    ? filled
    : join('and', [clauseOf(field.name, 'neq', nothing), field.blanks ? filled : null])!
}

export function absenceOf(field: FieldFacts, table: TableFacts): Expression {
  if (field.flag)
    return field.blanks ? clauseOf(field.name, 'neq', field.flag.yes) : clauseOf(field.name, 'eq', field.flag.no)
  if (field.role === 'measure' && !field.blanks) return clauseOf(field.name, 'eq', 0)
  const [nothing, empty] = [nothingIn(field, table), clauseOf(field.name, 'empty')]
  return nothing === undefined ? empty : join('or', [clauseOf(field.name, 'eq', nothing), field.blanks ? empty : null])!
}
