import type { Clause } from '../../../model/expression.js'
import { clauseOf, join } from '../../../model/tree.js'
import { isFormIn, isLightVerb } from '../../english/lexicon.js'
import { ENDS, NAMED } from '../../english/measures.js'
import { ENDINGS } from '../../english/opposites.js'
import { isAgo } from '../../english/times.js'
import { isPossessive } from '../../english/word-classes.js'
import { isPlural, isVerbForm } from '../../english/word-forms.js'
import type { TableFacts } from '../../table/facts.js'
import { hasWord, isTime, namesFuture } from '../../table/field-facts.js'
import { fieldsMeasuredBy, holds, isVague, mainMeasures, mainTimes, type Ranked } from '../../table/likely-fields.js'
import { strengthOf, type Term } from '../../terms/term.js'
import { calculate, elapsed, likelyLapses, likelySpans } from '../formulas.js'
import { denial, eitherOf } from '../logic.js'
import type { Bound, Condition, Quantity } from '../meanings.js'
import { guess, making, type Made, type Place } from '../rule.js'
import { areTimes, boundOn, lapseUnitOf } from '../tests.js'
import { ageTest, hasHours, timeTest } from '../time-tests.js'
import { comparatorOf, orEqual } from './bounds.js'

const condition = making('condition')

const MOST_SUBJECTS = 40

const named = (made: Made<'condition'> | undefined) => made && { ...made, isNamed: true }
const scaled = (options: Ranked[], factor: number, more = 0) =>
  options.map(({ field, score }) => ({ field, score: score * factor + more }))

/** The fields that the adjective, the unit or the size of a number points to. */
export function impliedSubjects(bound: Bound, table: TableFacts): Ranked[] {
  const { adjective, operands, operator } = bound
  const { unit, when, number = NaN } = operands.at(-1)!
  const measures = mainMeasures(table).slice(0, MOST_SUBJECTS)
  const subjects = adjective ? scaled(fieldsMeasuredBy(adjective, table), 1, isVague(adjective) ? -0.2 : 0.4) : []
  if (areTimes(bound)) subjects.push(...scaled(mainTimes(table), 1, 0.4))
  if (when)
    return [
      ...subjects,
      ...measures
        .filter(({ field }) => field.kind === 'time' || hasWord(field, `${NAMED.month} ${NAMED.hour} ${NAMED.age}`))
        .map(({ field }) => ({ field, score: 0.9 })),
    ]
  if (unit) {
    subjects.push(
      ...measures.map(({ field }) => ({ field, score: holds(field, unit.dimension) })).filter(({ score }) => score > 0),
    )
    const lapses = adjective?.measures?.some(({ time }) => time) ? [] : likelyLapses(table)
    return unit.dimension === 'time'
      ? [...subjects, ...scaled(lapses, 0.8), ...scaled(mainTimes(table), 0.5)]
      : subjects
  }
  const holders = table.fields
    .filter(({ type, min, max, flag }) => type === 'number' && !flag && number >= min && number <= max)
    .slice(0, MOST_SUBJECTS)
  const rarity = 0.5 / holders.length
  if (operator === 'eq')
    return [
      ...subjects,
      ...holders.map((field) => ({
        field,
        score:
          (field.role === 'id' ? 0.3 : 0) + rarity + (String(field.min).length === String(field.max).length ? 0.2 : 0),
      })),
    ]
  const isAge = (field: Quantity) => (hasWord(field, NAMED.age) ? 0.2 : 0)
  return [
    ...subjects,
    ...measures.map(({ field, score }) => ({
      field,
      score: score * 0.8 + isAge(field) + (holders.includes(field) ? rarity : -0.3),
    })),
  ]
}

/** A strange noun beside a number is most likely a field that the table lacks: "mileage over 300". */
function hasStrangeSubject(bound: Bound, { from, to, pieces, termAt, termBefore }: Place): boolean {
  const isStrange = (term?: Term) => !!term && !term.rival && pieces[term.from]!.type === 'word'
  const start = termBefore(from, 'is', 'of')?.from ?? from
  const { key = '' } = pieces[start - 1] ?? {}
  const { when, unit, words } = bound.operands[0]!
  // A unit points to a field by itself, but the `m` of `100m` may be none.
  if (when || (unit && !words.endsWith(' m')) || areTimes(bound)) return false
  const mayBeRows = pieces[from]!.type !== 'mark' && (isPlural(key) || isVerbForm(key) || isLightVerb(key))
  const isSubject = isStrange(termBefore(start, 'unknown')) && !mayBeRows
  return isSubject || (isStrange(termAt(to, 'unknown')) && (isPlural(pieces[to]!.key) || !!termAt(to + 1, 'unit')))
}

/** The same field again: "over 5 and under 10", "1999 or 2001". */
function goOn({ field, expression, isNamed }: Condition, { kind }: Term, bound: Bound, { table }: Place) {
  const next = boundOn(field, bound, table, 2)
  if (
    !next ||
    expression.type === 'not' ||
    ['neq', 'notIn', 'notEmpty', 'empty'].includes((expression as Clause).conditional)
  )
    return
  const isEither =
    kind === 'or' ||
    (!bound.isDenied &&
      ['eq', 'between'].includes(bound.operator) &&
      ['eq', 'in', 'between'].includes((expression as Clause).conditional))
  return {
    ...next,
    isNamed,
    expression: isEither ? eitherOf(expression, next.expression) : join('and', [expression, next.expression])!,
  }
}

function onAll(fields: Quantity[], joiner: 'and' | 'or', bound: Bound, { table }: Place) {
  const tests = fields.map((field) => boundOn(field, bound, table))
  return (
    tests.every(Boolean) && {
      because: tests[0]!.because,
      isJoint: true,
      isNamed: true,
      expression: join(
        joiner,
        tests.map((test) => test!.expression),
      )!,
    }
  )
}
const perUnit = (field: Quantity, { operator }: Term, unit: Quantity, bound: Bound, { table }: Place) =>
  operator === '/' && named(boundOn(calculate('/', field, unit, table), bound, table))
const joinerOf = ({ kind }: Term) => (kind === 'or' || kind === 'any' ? 'or' : 'and')

/** A field, named or not, held against numbers or dates. */
export const COMPARISONS = [
  condition(
    'price over 5',
    ['noun', 'bound'],
    ([{ field, isLacking }, bound], { table }) => !isLacking && named(boundOn(field, bound, table, 1)),
  ),
  condition(
    'over 5 rooms',
    ['bound', 'noun'],
    ([bound, { field, isPlural: isMany }], { table, termAt }) =>
      // "Within 5 of the target" is not a target up to 5, and "3 teams" are not team 3.
      !(bound.isWithin && termAt(bound.operands[0]!.to, 'of') && !bound.operands[0]!.unit) &&
      !(isMany && field.role === 'id' && bound.operands[0]!.number! < 100) &&
      named(boundOn(field, bound, table, 0)),
  ),
  condition(
    '4 rooms or more',
    ['operand', 'noun', ['or', 'and'], ['more', 'compare']],
    ([term, { field }, , way], { table }) =>
      named(boundOn(field, { ...orEqual(comparatorOf(way)), operands: [term] }, table)),
  ),
  condition('4 rooms and up', ['operand', 'noun', 'onward'], ([term, { field }, { operator }], { table }) =>
    named(boundOn(field, { operator: operator!, operands: [term] }, table)),
  ),
  condition('a higher price than 5', ['more', 'noun', 'than', 'operand'], ([way, { field }, , term], { table }) =>
    named(boundOn(field, { ...comparatorOf(way), operands: [term] }, table)),
  ),
  condition(
    'between the ages of 20 and 30',
    ['between', 'noun', 'operand', 'and', 'operand'],
    ([, { field }, first, , last], { table }) =>
      named(boundOn(field, { operator: 'between', operands: [first, last] }, table)),
  ),
  condition('over age 30', ['comparator', 'noun', 'operand'], ([given, { field }, term], { table }) =>
    named(boundOn(field, { ...given, operands: [term] }, table)),
  ),
  condition(
    'max price 500',
    ['aggregate', 'noun', 'number'],
    ([{ sign }, { field }, term], { table }) =>
      sign && named(boundOn(field, { operator: sign > 0 ? 'lte' : 'gte', operands: [term] }, table)),
  ),
  condition('under $5', ['bound'], ([bound], at) => {
    const { isAdverb, isOrdinal, when } = bound.operands[0]!
    const losesUnit =
      !!bound.operands.at(-1)!.unitsAfter?.length &&
      !areTimes(bound) &&
      (at.termAt(at.to, 'field', 'record', 'value')?.gain ?? 0) < 0.85
    if (isAdverb || isOrdinal || losesUnit || hasStrangeSubject(bound, at)) return
    const isAge = (field: Quantity) => isPossessive(at.pieces[at.from - 1]?.key) && hasWord(field, NAMED.age)
    const isAfterEnding = at.pieces.slice(Math.max(0, at.from - 3), at.from).some(({ key }) => isFormIn(key, ENDINGS))
    const isWhen = areTimes(bound) && mainTimes(at.table).length > 0 && !!at.termBefore(at.from, 'in', 'from')
    const options = impliedSubjects(bound, at.table)
      .filter(({ field }) => !isWhen || field.role !== 'measure' || !!when)
      .map(({ field, score }) => ({
        field,
        score: score + (isAge(field) ? 1 : 0) + (isAfterEnding && isTime(field) && hasWord(field, ENDS) ? 0.5 : 0),
      }))
    const tag = when || areTimes(bound) ? 'time' : bound.operator === 'eq' ? 'number' : 'bound'
    const name = at.termBefore(at.termBefore(at.from, 'is')?.from ?? at.from, 'field')
    const isAfterName = tag !== 'time' && name?.field!.role === 'measure' && strengthOf(name) > 0.8
    const next = at.termAt(at.to, 'record', 'field')
    const countsNext =
      tag !== 'time' && !bound.operands[0]!.unit && !!next && isPlural(next.words) && bound.operands[0]!.number! < 100
    return guess(options, (field) => boundOn(field, bound, at.table)).map((made) => ({
      ...made,
      tag,
      isGuessed: true,
      because: { ...made.because, 'counts next': countsNext, 'after a name': isAfterName },
    }))
  }),
  condition('raised over 1m per employee', ['noun', 'bound', 'operator', 'noun'], ([a, bound, word, b], at) =>
    perUnit(a.field, word, b.field, bound, at),
  ),
  condition('over 100 clicks per day', ['bound', 'noun', 'operator', 'noun'], ([bound, a, word, b], at) =>
    perUnit(a.field, word, b.field, bound, at),
  ),
  condition('over $5 per seat', ['bound', 'operator', 'noun'], ([bound, word, { field }], at) =>
    guess(impliedSubjects(bound, at.table), (subject) => perUnit(subject, word, field, bound, at)),
  ),
  condition('bike 7', ['record', 'bound'], ([{ words }, bound], { table }) => {
    const ids = table.fields
      .filter(({ role }) => role === 'id')
      .map((field, at) => ({ field, score: (field.isUnique ? 1 : 0.6) - at * 0.1 }))
    return bound.operator === 'eq' && !isPlural(words) && guess(ids, (field) => named(boundOn(field, bound, table, 1)))
  }),
  condition('over 5 and under 10', ['condition', ['and', 'or', 'comma'], 'bound'], ([earlier, joiner, bound], at) =>
    goOn(earlier, joiner, bound, at),
  ),
  condition('width and height under 5', ['noun', ['and', 'or'], 'noun', 'bound'], ([a, joiner, b, bound], at) =>
    onAll([a.field, b.field], joinerOf(joiner), bound, at),
  ),
  condition('100 in reading and writing', ['bound', 'noun', ['and', 'or'], 'noun'], ([bound, a, joiner, b], at) =>
    onAll([a.field, b.field], joinerOf(joiner), bound, at),
  ),
  condition(
    'all scores over 80',
    [['every', 'any'], 'noun', 'bound'],
    ([which, { peers }, bound], at) => peers && onAll(peers, joinerOf(which), bound, at),
  ),
  condition(
    'under 40 in any score',
    ['bound', ['every', 'any'], 'noun'],
    ([bound, which, { peers }], at) => peers && onAll(peers, joinerOf(which), bound, at),
  ),

  condition(
    'shipped within 2 days',
    ['noun', 'bound'],
    ([{ field }, bound], { table }) =>
      isTime(field) &&
      !(namesFuture(field) && /^(lt|eq)/.test(bound.operator)) &&
      lapseUnitOf(bound) &&
      guess(likelyLapses(table, { end: field }), (lapse) => named(boundOn(lapse, bound, table))),
  ),
  condition(
    'over 30 days to ship',
    ['bound', 'ends'],
    ([bound, ends], { table }) => lapseUnitOf(bound) && named(boundOn(elapsed(ends, table), bound, table)),
  ),
  condition('over 5 days late', ['bound', 'value'], ([bound, { field, test }], { table }) => {
    const due = table.fields.find(({ name }) => name === (test!.input as { field?: string }).field)
    const ends = due && (test!.conditional === 'gt' ? { start: due, end: field } : { start: field!, end: due })
    return ends && lapseUnitOf(bound) && named(boundOn(elapsed(ends, table), bound, table))
  }),
  condition('not seen in over a month', ['not', 'noun', 'bound'], ([, { field }, bound], { table, termBefore }) => {
    const isLapse = termBefore(bound.operands[0]!.from, 'within') && likelySpans(table, { end: field }).length > 0
    const fit =
      !isLapse &&
      field.role === 'date' &&
      lapseUnitOf(bound) &&
      !isAgo(bound.operands[0]!.when) &&
      !bound.isWithin &&
      !bound.operator.startsWith('lt') &&
      ageTest(field, 'gt', bound.operands.slice(0, 1), table.language)
    return fit && { field, expression: fit.expression, isNamed: true, because: { likely: 1.5 } }
  }),
  condition('on the same day', ['same', 'period'], ([, { period }], { table }) =>
    guess(period === 'day' ? likelyLapses(table) : [], (field) => ({
      field,
      expression: join('and', [clauseOf(field.name, 'gte', 0), clauseOf(field.name, 'lt', 1)])!,
      // A day has passed when 24 hours have, wherever midnight fell.
      doubt: hasHours(field.ends!.start) ? {} : undefined,
    })),
  ),
  condition('running on 1 July', ['ongoing', 'date'], ([, { when }], { table }) => {
    const [{ start, end } = {}] = when!.first ? likelySpans(table) : []
    const started = start && timeTest(start, 'lte', [when!], table.language)
    const ended = end && timeTest(end, 'lt', [when!], table.language)
    const isOpen = end?.blanks ? clauseOf(end.name, 'empty') : null
    return (
      started &&
      ended && { expression: join('and', [started.expression, join('or', [denial(ended.expression), isOpen])])! }
    )
  }),
]
