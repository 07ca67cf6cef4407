import { clauseOf } from '../../../model/tree.js'
import { QUALITY, QUANTITY, SIZE } from '../../english/measures.js'
import { TODAY } from '../../english/times.js'
import { asksToSee, isDefinite, isStarting } from '../../english/word-classes.js'
import { isPlural, isVerbForm, wordsIn } from '../../english/word-forms.js'
import { isTime } from '../../table/field-facts.js'
import {
  fieldsMeasuredBy,
  isVague,
  mainMeasures,
  mainTimes,
  nameField,
  type Ranked,
} from '../../table/likely-fields.js'
import type { Term } from '../../terms/term.js'
import { likelyLapses, productOf } from '../formulas.js'
import type { Order, Quantity, Stat } from '../meanings.js'
import { isYearLike } from '../number-tests.js'
import { guess, making, type Made, type Place, type Remarks } from '../rule.js'
import { COUNT } from './stats.js'

const [way, order, cut] = [making('way'), making('order'), making('cut')]

const PICKERS = ['most', 'top', 'first'] as const
const BASES = ['noun', 'stat'] as const
const DEGREES = ['most', 'much', 'more', 'top'] as const

const sizeOf = ({ number = NaN, unit, isOrdinal, isAdverb }: Term) =>
  Number.isSafeInteger(number) && number > 0 && !unit && !isOrdinal && !isAdverb && number
/** Nobody asks for the top 37, or the top 2000. */
const isOdd = (size: number) => (size > 20 && size % 5 > 0) || size > 500
/** A noun is a basis as it is. A stat must be a single one that names its function. */
const basisOf = (given: Stat): Stat | undefined =>
  !given.function ? { field: given.field, addsUp: given.addsUp } : given.others || given.isOpen ? undefined : given
const by = (given: Stat, more: Order): Made<'order'> | undefined => {
  const basis = basisOf(given)
  return (
    basis && { ...more, by: basis, field: basis.field, tag: `${more.form ?? 'way'}${basis.function ? ' stat' : ''}` }
  )
}

/** The fields that a word such as `cheapest`, `top` or `alphabetically` may order by. */
function impliedBy(term: Term, { table }: Place): Ranked[] {
  if (term.isAlphabetical) return [nameField(table) ?? []].flat().map((field) => ({ field, score: 0.8 }))
  if (term.kind === 'first' || term.isTime) return mainTimes(table)
  if (!term.measures) return [...fieldsMeasuredBy({ ...term, measures: [QUALITY] }, table), ...mainMeasures(table)]
  const isLong = term.measures.some(({ dimension }) => dimension === 'time' || dimension === 'speed')
  const product = term.measures.includes(SIZE) ? productOf(table) : []
  return [
    ...product,
    ...fieldsMeasuredBy(term, table),
    ...(isLong ? likelyLapses(table).map(({ field, score }) => ({ field, score: score - 0.3 })) : []),
  ]
}

/** "The cheapest flight" wants one, and "cheapest flights" wants them all, in that order. Both are offered, with the signs of each. */
function picking(made: Made<'order'> | undefined | false, { from, to, pieces, termAt }: Place): Made<'order'>[] {
  if (!made) return []
  const nounAt = (at: number) => termAt(at, 'record', 'field', 'value') && pieces[at]!.key
  const next = [to, to + 1, to + 2].map(nounAt).filter(Boolean)
  const signs = {
    'many after': next.some((word) => isPlural(word!)),
    'many within': isPlural(pieces[to - 1]!.key),
    'many before': pieces.slice(0, from).some(({ key }, at) => nounAt(at) && isPlural(key)),
    definite: isDefinite(pieces[from - 1]?.key),
    sorting: pieces.some((_, at) => at < from && termAt(at, 'sort')?.words.endsWith(' by')),
  }
  const tag = made.by?.function ? ' stat' : made.by ? '' : ' open'
  return [
    {
      ...made,
      picks: true,
      isOne: true,
      tag: `one${tag}`,
      because: {
        ...made.because,
        ...signs,
        one: true,
        'bare plural':
          !signs.definite && !made.by?.function && (signs['many after'] || (signs['many within'] && from === 0)),
      },
    },
    { ...made, picks: true, tag: `all${tag}` },
  ]
}

/** How well an adjective suits the field after it: "the cheapest year" is the year with the lowest price. */
function superlative(term: Term, given: Stat, at: Place): Made<'order'> | undefined {
  const made = by(given, { way: term })
  const { field } = given
  if (!made || given.function || !field) return made
  if (term.kind === 'first' ? !isTime(field) : field.role === 'flag') return
  const measured = isVague(term) ? [] : fieldsMeasuredBy(term, at.table)
  const isOwn = measured.some((one) => one.field === field)
  // The newest complaints are no order of complaints, and the top customers none of names.
  const isOfTime = term.measures?.every(({ time }) => time) && term.measures.length > 0
  if (
    !isOwn &&
    term.kind !== 'first' &&
    (isOfTime
      ? !isTime(field)
      : field.role !== 'measure' && !(isTime(field) && isVague(term)) && !term.measures?.includes(QUANTITY))
  )
    return
  return {
    ...made,
    because: {
      'other measure': measured.length > 0 && !isOwn,
      unordered: field.role === 'text' || field.role === 'id',
    },
  }
}

const upcoming = (term: Term, field: Quantity): Remarks =>
  term.operator ? { also: { field, expression: clauseOf(field.name, term.operator, TODAY) } } : {}
const limited = (given: Order, limit: number | false): Made<'order'> | false =>
  !!limit &&
  !!given.picks &&
  !given.isOne &&
  !given.limit && {
    ...given,
    limit,
    tag: `top${given.by?.function ? ' stat' : given.by ? '' : ' open'}`,
    because: { 'odd size': isOdd(limit) },
  }

const directed = (given: Order, how: Order) =>
  given.by &&
  !given.way &&
  given.form !== 'basis' &&
  by(given.by, { ...how, form: given.form === 'further' ? 'further' : undefined })

/** Whether "of the top 10" or the like follows. */
const opensNest = ({ to, termAt }: Place) =>
  !!termAt(to, 'of') &&
  [1, 2].some((step) => termAt(to + step, 'top', 'first', 'most') && termAt(to + step + 1, 'number'))

function vague(term: Term, field: Quantity): Made<'order'> {
  return { way: term, by: { field }, field, tag: 'vague', doubt: {} }
}

/** Orders and limits. Their parts may lie far apart, and are put together when the question is lowered. */
export const ORDERS = [
  way('descending', ['direction'], ([term]) => ({ way: term })),
  way('in reverse', ['reverse'], ([term]) => ({ way: { ...term, sign: 1 } })),
  way('reverse alphabetical', ['reverse', 'way'], ([, given]) => ({ ...given, isReversed: true })),
  way('descending alphabetical', ['direction', 'direction'], ([a, b]) => ({
    way: { ...a, ...b, words: `${a.words} ${b.words}`, sign: (a.isAlphabetical ? b : a).sign },
  })),
  way('high to low', [DEGREES, ['to', 'through'], DEGREES], ([term]) => ({ way: term })),
  way('newest first', [DEGREES, 'leading'], ([term, { sign }]) => ({ way: term, isReversed: sign! < 0 })),
  way(
    'starting from the newest',
    [['compare', 'textTest'], 'most'],
    ([{ words }, term]) => isStarting(words) && { way: term },
  ),
  way('ascending order', ['way', 'sort'], ([given]) => given),
  way('sorted descending', ['sort', 'way'], ([, given]) => given),

  order('sorted by price', ['sort', BASES], ([{ sign }, given]) => by(given, { form: sign ? 'by' : 'sort' })),
  order(
    'in date order',
    ['noun', 'sort'],
    ([given, { words }]) => wordsIn(words).length === 1 && !isVerbForm(words) && by(given, { form: 'sort' }),
  ),
  order('sorted by month', ['sort', 'period'], (_, { table }) =>
    guess(mainTimes(table), (field) => by({ field }, { form: 'sort' })),
  ),
  order('sorted', ['sort'], ([{ sign }]) => ({ form: sign ? 'by' : 'sort', tag: 'word' })),
  order('by price', ['by', BASES], ([, given]) => by(given, { form: 'by' })),
  order('by films', ['by', 'counted'], ([, given]) => !given.field && by(given, { form: 'basis' })),
  order(
    'on price',
    [['in', 'link'], BASES],
    ([, given]) => ('function' in given || given.field!.role === 'measure') && by(given, { form: 'basis' }),
  ),
  order('then name', [['and', 'comma'], 'noun'], ([, given]) => by(given, { form: 'further' })),
  order('price descending', [BASES, 'way'], ([given, how]) => by(given, how)),
  order('sorted by price, descending', ['order', 'comma', 'way'], ([given, , how]) => directed(given, how)),
  order('sorted by price descending', ['order', 'way'], ([given, how]) => directed(given, how)),
  order('descending order of price', ['way', BASES], ([how, given]) => by(given, how)),
  order('highest price first', [DEGREES, BASES, 'leading'], ([term, given, { sign }], at) => {
    const made = superlative(term, given, at)
    return made && { ...made, isReversed: sign! < 0 }
  }),
  order('cheapest first', ['way'], ([how], at) => guess(impliedBy(how.way, at), (field) => by({ field }, how))),
  order('in descending order', ['way'], ([how]) => ({ ...how, tag: 'open' })),
  order('at the top', ['leading'], ([{ sign }]) => sign! > 0 && { form: 'leading', tag: 'leading' }),

  order(
    'highest price',
    [PICKERS, BASES],
    ([term, given], at) => !term.operator && picking(superlative(term, given, at), at),
  ),
  order(
    'with the maximum price',
    ['aggregate', BASES],
    ([term, given], at) => term.sign && picking(by(given, { way: term }), at),
  ),
  order('top 5 prices', [PICKERS, 'number', BASES], ([term, size, given], at) => {
    const made = !term.operator && superlative(term, given, at)
    return made && limited({ ...made, picks: true }, sizeOf(size))
  }),
  order(
    'price is highest',
    [BASES, 'most'],
    ([given, term], at) =>
      // "The gross of the cheapest" is not the lowest gross.
      !at.termBefore(term.from - 1, 'of') && picking(superlative(term, given, at), at),
  ),
  order('the most films', ['mostOf', 'counted'], ([term, stat], at) => picking(by(stat, { way: term }), at)),
  order('worst rating to best', [DEGREES, BASES, 'to', DEGREES], ([term, given], at) => superlative(term, given, at)),
  order('most common', ['common'], ([term], at) => picking({ by: COUNT, way: term }, at)),
  order(
    'the cheapest',
    [PICKERS],
    ([term], at) =>
      // In "first name" the word belongs to the name.
      !(term.kind === 'first' && at.termAt(at.to, 'label', 'and', 'comma')) &&
      !opensNest(at) &&
      guess(
        impliedBy(term, at).filter(({ field }) => !term.operator || field.role === 'date'),
        (field) => ({
          by: { field },
          field,
          way: term,
          ...upcoming(term, field),
          // The `most` of "most urgent" says nothing about a number.
          doubt: at.termAt(at.from, 'mostOf')?.to === at.to ? {} : undefined,
          // The gross of the cheapest film is no reason to take it for its cost.
          because: isVague(term) || term.measures?.some(({ time }) => time) ? {} : { mentioned: 0 },
        }),
      ).flatMap((made) => picking(made, at)),
  ),
  order('the top', [PICKERS], ([term], at) => !term.operator && !opensNest(at) && picking({ way: term }, at)),
  order(
    'the cheapest of the top 10',
    ['most', 'of', 'order'],
    ([term, , inner], at) =>
      inner.limit &&
      !inner.shownBy &&
      guess(impliedBy(term, at), (field) => ({
        ...inner,
        shownBy: { way: term, by: { field } },
        tag: 'nested',
        because: { nested: true },
      })),
  ),
  order('cheapest 3', ['order', 'number'], ([given, size]) => limited(given, sizeOf(size))),
  order('3 cheapest', ['number', 'order'], ([size, given]) => size.number! < 1000 && limited(given, sizeOf(size))),
  order(
    'cheap',
    ['much'],
    ([term], { table }) =>
      !term.measures!.includes(QUANTITY) && guess(fieldsMeasuredBy(term, table), (field) => vague(term, field)),
  ),
  order('high price', ['much', 'noun'], ([term, { field }]) => field.role === 'measure' && vague(term, field)),

  cut(
    'limit 5',
    ['limit', 'number'],
    ([, size], { pieces, from }) =>
      sizeOf(size) && (!isYearLike(size) || pieces[from + 1]!.type === 'digits') && { limit: size.number! },
  ),
  cut(
    '5 films',
    ['number', 'record'],
    ([size]) =>
      sizeOf(size) &&
      size.number! < 1000 && { limit: size.number!, tag: 'rows', because: { 'odd size': isOdd(size.number!) } },
  ),
  cut(
    'the 5',
    ['number'],
    ([size], { pieces, from }) =>
      sizeOf(size) &&
      !isOdd(size.number!) && { limit: size.number!, needsOrder: !asksToSee(pieces[from - 1]?.key), tag: 'bare' },
  ),
]
