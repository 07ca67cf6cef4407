import { phrases } from '../../english/lexicon.js'
import { MONEY, SIZE } from '../../english/measures.js'
import { asItStands } from '../../english/phrasing.js'
import { isSummed } from '../../english/word-classes.js'
import { isPlural, isVerbForm, wordsIn } from '../../english/word-forms.js'
import { isTime, namesFuture } from '../../table/field-facts.js'
import {
  fieldsMeasuredBy,
  holds,
  kinship,
  likenessOfSize,
  mainMeasures,
  namedBy,
  naturalAggregate,
  type Ranked,
} from '../../table/likely-fields.js'
import type { Term } from '../../terms/term.js'
import { calculate, elapsed, likelyLapses, likelySpans, productOf } from '../formulas.js'
import type { Noun, Quantity } from '../meanings.js'
import { guess, making, UNUSUAL, type Place } from '../rule.js'

const [noun, timer, ends, column, rows] = [
  making('noun'),
  making('timer'),
  making('ends'),
  making('column'),
  making('rows'),
]

const as = (field: Quantity | undefined) => field && { field }
const isOpenSum = ({ field: { formula }, isBracketed }: Noun) =>
  !isBracketed && formula?.type === 'call' && '+-'.includes(formula.function)
const isPercent = ({ unit }: Term) => unit?.dimension === 'percent'
const isPlain = ({ unit, isOrdinal, isAdverb }: Term) => !unit && !isOrdinal && !isAdverb
/** `over` divides, and `after` subtracts, only where they can't compare. */
const mayCompare = ({ words }: Term) => phrases.get(words)?.some(({ kind }) => kind === 'compare')
const tidy = (number: number) => Number(number.toPrecision(12))
const sumOf = (fields: Quantity[], { table }: Place) =>
  fields.slice(1).reduce<Quantity | undefined>((sum, field) => sum && calculate('+', sum, field, table), fields[0])

/** What a sum of money, or a size, most likely is. */
export function amountsFor(term: Term, { table }: Place): Ranked[] {
  const named = fieldsMeasuredBy({ ...term, sign: 1, measures: term.text ? [MONEY] : [SIZE, MONEY] }, table)
  const bonus = (field: Quantity) =>
    (namedBy(field, term.needs?.[0]) ? 0.15 : 0) - (naturalAggregate(field) === 'mean' ? 0.3 : 0)
  return [...productOf(table), ...named.map(({ field, score }) => ({ field, score: score + bonus(field) }))]
}

function cook({ operator, needs }: Term, { table }: Place) {
  const roles = operator === 'years' ? ['date', 'year'] : ['measure']
  const [a, b] = needs!.map(
    (names) =>
      table.fields
        .filter((field) => roles.includes(field.role) && namedBy(field, names))
        .sort((x, y) => namedBy(y, names) - namedBy(x, names))[0],
  )
  if (operator === 'years')
    return a && elapsed({ start: a }, table, { dimension: 'time', size: 31_557_600, name: 'year' })
  if (!a || !b || operator!.length === 1) return a && b && calculate(operator!, a, b, table)
  const gain = calculate('-', a, b, table)
  return gain && calculate('/', gain, operator === 'margin' ? a : b, table)
}

/** Fields, and what is worked out from them. */
export const NOUNS = [
  noun(
    'price',
    ['field'],
    ([{ field, words, isLacking, peers, gain, isDoubtful }], { from, to, termAt, table }) =>
      // Where rows have a price and a quantity, their `value` is neither.
      !(gain < 0.8 && termAt(from, 'amount') && productOf(table).length && naturalAggregate(field!) === 'mean') && {
        ...{ field: field!, isLacking, peers },
        isPlural: wordsIn(words).some(isPlural),
        isVerb: isVerbForm(words),
        addsUp: isSummed(words),
        isRowWord: termAt(from, 'record')?.to === to,
        doubt: isDoubtful ? {} : undefined,
      },
  ),
  noun('priced at a cost', ['noun', 'field'], ([named, { field }]) => named.field === field && named),
  noun('risk band', ['noun', 'label'], ([named, { words }]) => ({ ...named, isPlural: isPlural(words) })),
  noun('type of contract', ['label', 'noun'], ([, named]) => named),
  noun(
    'last seen',
    [['first', 'most'], 'noun'],
    ([word, named], { to, termAt }) =>
      isTime(named.field) &&
      !!termAt(to, 'in', 'compare', 'more', 'date', 'between', 'is') &&
      (word.kind === 'first' || word.measures!.some(({ time }) => time)) &&
      named,
  ),
  noun('number of rooms', ['count', 'noun'], ([, named]) => named.field.role === 'measure' && named),
  noun(
    'total price',
    ['aggregate', 'noun'],
    ([{ aggregate }, named]) => aggregate === 'sum' && named.field.role === 'measure' && { ...named, ...UNUSUAL },
  ),
  noun('takings', ['amount'], ([term], at) =>
    guess(amountsFor(term, at), (field) => ({ field, isVerb: isVerbForm(term.words), addsUp: isSummed(term.words) })),
  ),
  noun('revenue in dollars', ['noun', 'amount'], ([named]) => named.field.role === 'measure' && named),
  noun('money raised', ['amount', 'noun'], ([, named]) => named.field.role === 'measure' && named),
  noun(
    'miles',
    ['unit'],
    ([{ unit, words }], { table, from, termBefore }) =>
      !termBefore(from, 'number') &&
      (unit!.dimension !== 'time' || isPlural(words)) &&
      guess(
        mainMeasures(table)
          .map(({ field }) => ({ field, score: holds(field, unit!.dimension) }))
          .filter(({ score }) => score > 0),
        as,
      ),
  ),
  noun(
    'km of tunnel',
    ['unit', 'noun'],
    ([{ unit, words }, named], { from, termBefore }) =>
      !termBefore(from, 'number') &&
      (unit!.dimension !== 'time' || isPlural(words)) &&
      named.field.role === 'measure' &&
      (named.field.unit ?? unit)!.name === unit!.name &&
      named,
  ),
  noun('air time in hours', ['noun', 'unit'], ([named, { unit }], { table }) => {
    const { field } = named
    if (field.ends) return unit!.dimension === 'time' && as(elapsed(field.ends, table, unit))
    if (!field.unit || field.unit.name === unit!.name)
      return (
        !!holds(field, unit!.dimension) && { ...named, doubt: field.unit ? undefined : { as: asItStands(field.title) } }
      )
    const isAlike =
      field.unit.dimension === unit!.dimension && unit!.size !== field.unit.size && !unit!.offset && !field.unit.offset
    const converted = isAlike && calculate('/', field, tidy(unit!.size / field.unit.size), table)
    return converted && { field: { ...converted, unit } }
  }),
  noun('how old', ['ask', 'much'], ([, adjective], { table }) => guess(fieldsMeasuredBy(adjective, table), as)),

  noun('price times quantity', ['noun', 'operator', 'noun'], ([a, word, b], { table }) => {
    const { operator } = word
    // "a + b * c" multiplies first, and "a - b - c" runs from the left.
    const isMisjoined =
      isOpenSum(b) || ('*/'.includes(operator!) && (isOpenSum(a) || (b.field.quotient && !b.isBracketed)))
    const compares = isTime(a.field) && mayCompare(word)
    const field = !isMisjoined && !compares && calculate(operator!, a.field, b.field, table)
    const likeness = { akin: kinship(a.field, b.field), 'of one size': likenessOfSize(a.field, b.field) - 0.5 }
    return field && { field, because: '+-'.includes(operator!) ? likeness : {} }
  }),
  noun('(price + tax)', ['open', 'noun', 'close'], ([, { field }]) => field.formula && { field, isBracketed: true }),
  noun(
    'salary / 12',
    ['noun', 'operator', 'number'],
    ([{ field }, word, amount], { table }) =>
      isPlain(amount) && !mayCompare(word) && as(calculate(word.operator!, field, amount.number!, table)),
  ),
  noun(
    '3 x the premium',
    ['number', 'operator', 'noun'],
    ([amount, { operator }, { field }], { table }) =>
      isPlain(amount) && operator === '*' && as(calculate('*', amount.number!, field, table)),
  ),
  noun('twice the budget', ['factor', 'noun'], ([{ number }, { field }], { table }) =>
    as(calculate('*', number!, field, table)),
  ),
  noun(
    '30% of the fare',
    ['number', ['of', 'adjustment'], 'noun'],
    ([amount, { sign }, { field }], { table }) =>
      isPercent(amount) && !sign && as(calculate('*', tidy(amount.number! / 100), field, table)),
  ),
  noun(
    'price with 20% off',
    ['noun', 'number', 'adjustment'],
    ([{ field }, amount, { sign }], { table }) =>
      isPercent(amount) && sign && as(calculate('*', field, tidy(1 + (sign * amount.number!) / 100), table)),
  ),
  noun(
    '5% commission',
    ['number', 'adjustment'],
    ([amount, term], at) =>
      isPercent(amount) &&
      !term.sign &&
      guess(amountsFor({ ...term, text: 'money' }, at), (field) =>
        as(calculate('*', tidy(amount.number! / 100), field, at.table)),
      ),
  ),
  noun('ratio of weight to volume', ['ratio', 'noun', ['to', 'operator', 'and'], 'noun'], ([, a, , b], { table }) =>
    as(calculate('/', a.field, b.field, table)),
  ),
  noun('weight to volume ratio', ['noun', ['to', 'operator'], 'noun', 'ratio'], ([a, , b], { table }) =>
    as(calculate('/', a.field, b.field, table)),
  ),
  noun('tip as a % of fare', ['noun', 'share', 'of', 'noun'], ([a, , , b], { table }) =>
    as(calculate('/', a.field, b.field, table)),
  ),
  noun(
    'difference between price and cost',
    ['difference', 'between', 'noun', 'and', 'noun'],
    ([, , a, , b], { table }) => !isTime(a.field) && as(calculate('-', a.field, b.field, table)),
  ),
  noun(
    'price and tax combined',
    ['noun', 'and', 'noun', 'aggregate'],
    ([a, , b, { aggregate }], { table }) => aggregate === 'sum' && as(calculate('+', a.field, b.field, table)),
  ),
  noun(
    'total marks',
    ['aggregate', 'noun'],
    ([{ aggregate }, { peers }], at) => aggregate === 'sum' && peers && as(sumOf(peers, at)),
  ),
  noun(
    'scores add up to',
    ['noun', 'aggregate'],
    ([{ peers }, { aggregate }], at) => aggregate === 'sum' && peers && as(sumOf(peers, at)),
  ),
  noun('the three scores', ['number', 'noun'], ([{ number }, named]) => named.peers?.length === number && named),
  noun('margin', ['recipe'], ([recipe], at) => as(cook(recipe, at))),

  timer('days', ['unit'], ([{ unit, words }]) => unit!.dimension === 'time' && isPlural(words) && { unit }),
  timer('took', ['lapse'], () => ({})),
  timer('how many days', [['count', 'lapse'], 'timer'], ([, inner]) => inner),
  ends(
    'between order and delivery',
    ['between', 'noun', 'and', 'noun'],
    ([, a, , b]) => isTime(a.field) && isTime(b.field) && { start: a.field, end: b.field },
  ),
  ends(
    'order to delivery',
    ['noun', ['to', 'through'], 'noun'],
    ([a, , b]) => isTime(a.field) && isTime(b.field) && { start: a.field, end: b.field },
  ),
  ends('to ship', [['to', 'through'], 'noun'], ([, { field }], { table }) =>
    likelySpans(table, { end: field })
      .slice(0, 2)
      .map(({ score, ...both }) => ({
        ...both,
        because: { likely: score - 1 },
        doubt: namesFuture(field) ? {} : undefined,
      })),
  ),
  ends('since signup', ['since', 'noun'], ([, { field }]) => isTime(field) && { start: field }),
  noun('days from order to delivery', ['timer', 'ends'], ([{ unit }, both], { table }) =>
    as(elapsed(both, table, unit)),
  ),
  noun('order to delivery time', ['ends', 'timer'], ([both, { unit }], { table }) => as(elapsed(both, table, unit))),
  noun(
    'delivery time',
    ['noun', 'timer'],
    ([{ field }, { unit }], { table }) =>
      isTime(field) &&
      guess([...likelyLapses(table, { end: field }, unit), ...likelyLapses(table, { start: field }, unit)], as),
  ),
  noun('turnaround', ['timer'], ([{ unit }], { table }) => guess(likelyLapses(table, {}, unit), as)),
  noun('days late', ['timer', 'value'], ([{ unit }, { field, test }], { table }) => {
    const start = table.fields.find(({ name }) => name === (test!.input as { field?: string }).field)
    return start && test!.conditional === 'gt' && as(elapsed({ start, end: field }, table, unit))
  }),

  column(
    'show the price',
    ['noun'],
    ([named]) =>
      !named.field.formula &&
      !named.isLacking && {
        ...named,
        tag: named.isVerb ? 'verb' : named.field.role === 'measure' ? 'measure' : named.isPlural ? 'plural' : undefined,
      },
  ),
  column('of each city', ['each', 'noun'], ([, named]) => !named.field.formula && { ...named, tag: 'each' }),
  column('show the margin', ['noun'], ([named]) => named.field.formula && { ...named, tag: 'formula' }),
  rows('films', ['record'], ([{ words }]) => ({ tag: isPlural(words) ? 'plural' : 'one' })),
  rows('each film', ['each', 'record'], () => ({ tag: 'each' })),
]
