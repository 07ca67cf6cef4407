import { isStretch, periodNamed } from '../../english/times.js'
import { isDefinite, isDigitsWord } from '../../english/word-classes.js'
import type { Term } from '../../terms/term.js'
import type { Bound, Comparator } from '../meanings.js'
import { isYearLike } from '../number-tests.js'
import { making } from '../rule.js'

const [operand, comparator, bound] = [making('operand'), making('comparator'), making('bound')]

export function comparatorOf(term: Term): Comparator {
  if (term.operator) return { operator: term.operator, isTime: term.isTime }
  return { operator: term.sign! > 0 ? 'gt' : 'lt', adjective: term.kind === 'more' ? term : undefined }
}
export const orEqual = (given: Comparator): Comparator => ({
  ...given,
  operator: given.operator.replace(/^(.t)$/, '$1e'),
})

/** The first end of a range takes what it lacks from the second: `2 to 5 million`, `10 to 17 March 2019`, `7 to 9 am`. */
function likeLast(first: Term, last: Term): Term {
  const { number = NaN } = first
  const { hours, months, days, first: date = '' } = last.when ?? {}
  if (first.when) return first
  if (hours && number <= 12) return { ...first, when: { hours: [number + 12 < hours[0]! ? number + 12 : number] } }
  if (days && number < days[0]) return { ...first, when: { months, days: [number, number] } }
  if (/^\d{4}-\d\d-\d\d$/.test(date) && /^\d\d?$/.test(String(number)) && number > 0 && number < +date.slice(8))
    return { ...first, when: { first: date.slice(0, 8) + String(number).padStart(2, '0') } }
  const isScaled = first.scale === 1 && last.scale! > 1 && number * last.scale! <= last.number!
  return {
    ...first,
    unit: first.unit ?? last.unit,
    ...(isScaled && { number: number * last.scale!, scale: last.scale }),
  }
}

function range(first: Term, last: Term): Bound | undefined {
  // `1995-99`.
  const year = isYearLike(first) && /^\d\d$/.test(last.words) ? first.text!.slice(0, 2) + last.words : undefined
  const operands = [
    likeLast(first, last),
    { ...last, unit: last.unit ?? first.unit, ...(year && { number: +year, text: year }) },
  ]
  const [low, high] = operands.map(({ number, unit }) => number! * (unit?.size ?? 1))
  return low! > high! && !last.when ? undefined : { operator: 'between', operands }
}

const zero = (term: Term): Term => ({ ...term, number: 0, scale: 1 })

/** Numbers and dates, with the words that compare them. */
export const BOUNDS = [
  operand('500', [['number', 'date']], ([term]) => term),
  operand('the year 2000', ['period', 'number'], ([{ period }, term]) => period === 'year' && isYearLike(term) && term),
  operand(
    'the month of May',
    ['period', 'date'],
    ([{ period }, term]) =>
      (period === periodNamed(term.when!.first ?? '') || (period === 'month' && term.when!.months)) && term,
  ),
  operand('about 500', ['near', 'number'], ([, term]) => ({ ...term, doubt: {} })),

  comparator('over', ['compare'], ([term]) => comparatorOf(term)),
  comparator('cheaper than', ['more', 'than'], ([term]) => comparatorOf(term)),
  comparator('more than or equal to', ['comparator', 'orEqual'], ([given]) => orEqual(given)),
  comparator('equal to or more than', ['orEqual', 'comparator'], ([, given]) => orEqual(given)),

  bound('exactly 5', ['operand'], ([term], { pieces, from, to, termAt }) => {
    // "The ids of the 3 cheapest" are not id 3.
    const isCount =
      isDefinite(pieces[from - 1]?.key) && term.number! <= 20 && !term.unit && termAt(to, 'most', 'common', 'record')
    return !isCount && { operator: term.operator ?? 'eq', operands: [term] }
  }),
  bound('over 5', ['comparator', 'operand'], ([given, term], { termBefore }) => {
    // "Larger than order 1005" is not larger than 1005.
    if (!term.when && termBefore(term.from, 'record')) return
    // "Over the last 3 months" is during them.
    const isDuring = given.operator === 'gt' && !given.isTime && !given.adjective && isStretch(term.when)
    return !term.operator && { ...given, ...(isDuring && { operator: 'eq' }), operands: [term] }
  }),
  bound('1, 2, 3, 4, 5, 6', ['list'], ([term]) => ({
    operator: 'in',
    operands: term.words.split(/, ?/).map((text) => ({ ...term, text, number: +text })),
  })),
  bound('5+', ['operand', 'onward'], ([term, { operator }]) => ({ operator: operator!, operands: [term] })),
  bound('5 or more', ['operand', ['or', 'and'], ['more', 'compare']], ([term, , way]) => ({
    ...orEqual(comparatorOf(way)),
    operands: [term],
  })),
  bound(
    'max 80',
    ['aggregate', 'number'],
    ([{ sign }, term]) => sign && { operator: sign > 0 ? 'lte' : 'gte', operands: [term] },
  ),
  bound(
    '80 max',
    ['number', 'aggregate'],
    ([term, { sign }]) => sign && { operator: sign > 0 ? 'lte' : 'gte', operands: [term] },
  ),
  bound('between 5 and 10', ['between', 'operand', ['and', 'to', 'through'], 'operand'], ([, first, , last]) =>
    range(first, last),
  ),
  bound('5 to 10', ['operand', ['to', 'through'], 'operand'], ([first, , last]) => range(first, last)),
  bound(
    '5..',
    ['operand', 'through'],
    ([term, { words }]) => words.startsWith('..') && { operator: 'gte', operands: [term] },
  ),
  bound(
    'through 5',
    ['through', 'operand'],
    ([{ words }, term]) => words !== '-' && { operator: 'lte', operands: [term] },
  ),
  bound('within 5', ['within', 'number'], ([, term]) => ({ operator: 'lte', operands: [term], isWithin: true })),
  bound(
    'by March',
    ['by', 'date'],
    ([, term]) => !term.when!.weekdays?.[1] && { operator: 'lte', operands: [term], isTime: true },
  ),
  bound('from 2020', ['from', 'operand'], ([, term], { pieces, termAt }) => {
    // "Films from 2020" are of that year, but "sales by year from 2020" go on from it.
    const isSeries = pieces.some(
      (_, at) => termAt(at, 'periodic', 'relation') || termAt(at, 'period')?.period === 'year',
    )
    return isSeries && isYearLike(term) && { operator: 'gte', operands: [term], because: { likely: 0.3 } }
  }),
  bound(
    'from March on',
    ['from', 'operand', 'truth'],
    ([, term, { sign }]) => sign! > 0 && { operator: 'gte', operands: [term] },
  ),
  bound(
    'six figures',
    ['number', 'label'],
    ([term, { words }]) =>
      isDigitsWord(words) &&
      term.number! < 13 &&
      range({ ...term, number: 10 ** (term.number! - 1) }, { ...term, number: 10 ** term.number! - 1 }),
  ),
  bound('negative', ['sign'], ([term]) => ({ operator: term.operator!, operands: [zero(term)] })),
  bound(
    'no more than 5',
    ['not', 'bound'],
    ([{ isLacking }, given]) =>
      !given.isDenied && !(isLacking && given.operator === 'eq') && { ...given, isDenied: true },
  ),
  bound(
    '20 years old',
    ['bound', 'much'],
    ([given, adjective]) => adjective.sign! > 0 && !given.operands[0]!.when && { ...given, adjective },
  ),
]
