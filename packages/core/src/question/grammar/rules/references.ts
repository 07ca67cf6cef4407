import { isListType } from '../../../language/types/field-types.js'
import type { Clause } from '../../../model/expression.js'
import { fieldsOf } from '../../../model/formula.js'
import { STATISTICS, type Reference } from '../../../model/reference.js'
import { clauseOf, join } from '../../../model/tree.js'
import { describe } from '../../describe.js'
import { ACTUAL, NAMED, PLANNED } from '../../english/measures.js'
import { amongAllRows } from '../../english/phrasing.js'
import type { TableFacts } from '../../table/facts.js'
import { hasWord, isTime } from '../../table/field-facts.js'
import {
  fieldsMeasuredBy,
  isVague,
  kinship,
  likenessOfSize,
  mainMeasures,
  mainTimes,
  namedBy,
  signOn,
  type Ranked,
} from '../../table/likely-fields.js'
import type { Term } from '../../terms/term.js'
import { absolute, calculate, isNumeric, likelyLapses } from '../formulas.js'
import type { Bound, Comparator, Key, Quantity, Stat } from '../meanings.js'
import { guess, making, type Made, type Place } from '../rule.js'
import { boundOn, lapseUnitOf, operatorOn } from '../tests.js'
import { comparatorOf } from './bounds.js'
import { groupKeyOf } from './keys.js'

const [reference, condition] = [making('reference'), making('condition')]

const areAlike = (a: Quantity, b: Quantity) => a.name !== b.name && a.type === b.type && a.role === b.role

/** A field against another of its row, or against a statistic of all rows or of its own group. */
function against(
  field: Quantity | undefined,
  given: Comparator,
  other: Stat,
  { table, to, termAt }: Place,
): Made<'condition'> | undefined {
  if (!field) return
  const operator = operatorOn(field, given)
  const aggregate = other.function as Reference['aggregate']
  const isOrdered = field.role === 'measure' || isTime(field)
  if (aggregate ? !isNumeric(field) : !areAlike(field, other.field!) || (!isOrdered && !operator.endsWith('eq'))) return
  if (given.isTime && !isTime(field) && field.kind !== 'time') return
  // No field is over 90% of itself.
  if (other.field?.formula && !aggregate && fieldsOf(other.field.formula).includes(field.name)) return
  const per = other.per?.map((key) => groupKeyOf(key, table))
  const input = {
    field: (other.field ?? field).name,
    ...(aggregate && { aggregate }),
    ...(other.percent && { percent: other.percent }),
    ...(per && { per }),
  }
  const because = {
    akin: kinship(field, other.field),
    'of time': !!given.isTime,
    'of one size': likenessOfSize(field, other.field) - 0.5,
    'other statistic': !!aggregate && !!other.field && other.field !== field,
  }
  // "Above the average for dramas" asks for a statistic of some rows, which a filter can't state.
  const expression = clauseOf(field.name, operator, input)
  const isLedOn = (step: number) => termAt(to + step, 'of', 'in', 'link')
  const isNarrowed =
    !per &&
    (!!termAt(to, 'value') || ([0, 1].some(isLedOn) && [1, 2, 3, 4, 5].some((step) => termAt(to + step, 'value'))))
  return {
    field,
    expression,
    isNamed: true,
    because,
    doubt:
      isNarrowed && (aggregate || termAt(to, 'of')) ? { as: amongAllRows(describe(expression, table)) } : undefined,
  }
}

/** What "over budget" or "heavier than average" speaks of. */
function subjectsFor({ adjective }: Comparator, { field: other, function: name }: Stat, table: TableFacts): Ranked[] {
  if (name && other) return [{ field: other, score: 1 }]
  if (adjective && !isVague(adjective)) return fieldsMeasuredBy(adjective, table)
  if (name) return mainMeasures(table)
  const isPlan = hasWord(other!, PLANNED)
  return (isTime(other!) ? mainTimes(table) : mainMeasures(table)).map(({ field, score }) => ({
    field,
    score:
      score / 2 +
      kinship(field, other) / 2 +
      (isPlan ? namedBy(field, hasWord(other!, NAMED.restocking) ? NAMED.quantity : ACTUAL) ** 2 * 0.7 : 0),
  }))
}

/** "Due more than 90 days after it was added", "at least 10% over the budget". */
function byMargin(field: Quantity, bound: Bound, given: Comparator, other: Quantity, { table }: Place) {
  const operator = operatorOn(field, given)
  if (!/^.t$/.test(operator) || bound.operands[0]!.when || isTime(field) !== isTime(other)) return
  const lead = operator === 'gt' ? calculate('-', field, other, table) : calculate('-', other, field, table)
  const isRelative =
    bound.operands[0]!.unit?.dimension === 'percent' && field.unit?.dimension !== 'percent' && !(field.max <= 1)
  const made = boundOn(isRelative ? lead && calculate('/', lead, other, table) : lead, bound, table)
  if (!made || (isTime(field) && !lapseUnitOf(bound))) return
  // "Less than 30 days before" is still before.
  const isCapped = (made.expression as Clause).conditional?.startsWith('lt')
  return {
    ...made,
    because: { ...made.because, 'of one size': likenessOfSize(field, other) - 0.5 },
    isNamed: true,
    expression: isCapped ? join('and', [clauseOf(made.field!.name, 'gte', 0), made.expression])! : made.expression,
  }
}

/** The top tenth, as the rows at or above a percentile. */
function slice(
  way: Term,
  { unit, number, percent = unit?.dimension === 'percent' ? number : undefined }: Term,
  field: Quantity,
) {
  if (!percent || percent <= 0 || percent >= 100 || field.role !== 'measure') return
  const isTop = signOn(way, field) > 0
  const input = { field: field.name, aggregate: 'percentile', percent: isTop ? 100 - percent : percent }
  return {
    field,
    expression: clauseOf(field.name, isTop ? 'gte' : 'lte', input),
    isNamed: true,
    because: { likely: 0.5 },
  }
}

/** Whether each row is in one group of a key, with others. */
const sortsRows = ({ field }: Key) => !field.isUnique && !isListType(field.type)
const SAME: Comparator = { operator: 'eq' }
const likeness = ({ kind }: Term): Comparator => (kind === 'same' ? SAME : { operator: 'neq' })
const statistic = ([stat, ...others]: Stat[]) =>
  !others.length && STATISTICS.some((name) => name === stat!.function) && stat

/** Conditions whose value the data gives. */
export const REFERENCES = [
  reference('than average', ['functions'], ([{ stats }]) => statistic(stats)),
  reference(
    'than the average price',
    ['functions', 'noun'],
    ([{ stats }, { field }]) => statistic(stats) && isNumeric(field) && { ...stats[0], field },
  ),
  reference(
    'than the price average',
    ['noun', 'functions'],
    ([{ field }, { stats }]) => statistic(stats) && field.role === 'measure' && { ...stats[0], field },
  ),
  reference(
    'the average for their genre',
    ['reference', ['link', 'in', 'of', 'each', 'by'], 'grouping'],
    ([stat, , key]) => !stat.per && sortsRows(key) && { ...stat, per: [key] },
  ),
  reference(
    "their genre's average",
    ['grouping', 'reference'],
    ([key, stat]) => !stat.per && sortsRows(key) && key.field.role !== 'measure' && { ...stat, per: [key] },
  ),

  condition('gross below budget', ['noun', 'comparator', ['reference', 'noun']], ([{ field }, given, other], at) =>
    against(field, given, other, at),
  ),
  condition('gross twice the budget', ['noun', 'factor', 'noun'], ([a, { number }, b], at) => {
    const field = calculate('*', number!, b.field, at.table)
    const made = field && against(a.field, { operator: number! > 1 ? 'gte' : 'lte' }, { field }, at)
    return made && { ...made, field, doubt: {}, because: { likely: 1 } }
  }),
  condition(
    'gross = budget',
    ['noun', 'is', 'noun'],
    ([{ field }, { operator }, other], at) => operator && against(field, SAME, other, at),
  ),
  condition(
    'more bags than bottles',
    ['more', 'noun', 'than', ['reference', 'noun']],
    ([way, { field }, , other], at) => against(field, comparatorOf(way), other, at),
  ),
  condition('heavier than average', ['comparator', ['reference', 'noun']], ([given, other], at) =>
    guess(subjectsFor(given, other, at.table), (field) => against(field, given, other, at)),
  ),
  condition(
    'same start and end station',
    [['same', 'differs'], 'noun', ['and', 'than', 'link'], 'noun'],
    ([word, a, , b], at) => against(a.field, likeness(word), b, at),
  ),
  condition('min and max are the same', ['noun', 'and', 'noun', ['same', 'differs']], ([a, , b, word], at) =>
    against(a.field, likeness(word), b, at),
  ),
  condition(
    'billing differs from shipping',
    ['noun', ['same', 'differs', 'not'], 'noun'],
    ([a, word, b], at) => kinship(a.field, b.field) && against(a.field, likeness(word), b, at),
  ),

  condition('due 90 days after added', ['noun', 'bound', 'comparator', 'noun'], ([a, bound, given, b], at) =>
    byMargin(a.field, bound, given, b.field, at),
  ),
  condition('gross over budget by 5', ['noun', 'comparator', 'noun', 'by', 'bound'], ([a, given, b, , bound], at) =>
    byMargin(a.field, bound, given, b.field, at),
  ),
  condition('50 short of the target', ['bound', 'comparator', 'noun'], ([bound, given, other], at) =>
    guess(subjectsFor(given, other, at.table), (field) => byMargin(field, bound, given, other.field, at)),
  ),
  condition('over budget by 5', ['comparator', 'noun', 'by', 'bound'], ([given, other, , bound], at) =>
    guess(subjectsFor(given, other, at.table), (field) => byMargin(field, bound, given, other.field, at)),
  ),
  condition(
    'closed within a week of opening',
    ['noun', 'bound', ['of', 'from'], 'noun'],
    ([a, bound, , b], at) => isTime(a.field) && byMargin(a.field, bound, { operator: 'gt' }, b.field, at),
  ),
  condition(
    'within a week of opening',
    ['bound', ['of', 'from'], 'noun'],
    ([bound, , { field }], { table }) =>
      isTime(field) &&
      lapseUnitOf(bound) &&
      guess(likelyLapses(table, { start: field }), (lapse) => boundOn(lapse, bound, table)),
  ),
  condition('start and end over 10 apart', ['noun', 'and', 'noun', 'bound', 'apart'], ([a, , b, bound], { table }) =>
    boundOn(absolute(calculate('-', a.field, b.field, table), table), bound, table),
  ),

  condition('top 5% by amount', [['top', 'most'], ['number', 'slice'], 'noun'], ([way, size, { field }]) =>
    slice(way, size, field),
  ),
  condition('amount in the top 5%', ['noun', ['top', 'most'], ['number', 'slice']], ([{ field }, way, size]) =>
    slice(way, size, field),
  ),
  condition(
    'priciest 10%',
    [
      ['top', 'most'],
      ['number', 'slice'],
    ],
    ([way, size], { table }) => guess(fieldsMeasuredBy(way, table), (field) => slice(way, size, field)),
  ),
]
