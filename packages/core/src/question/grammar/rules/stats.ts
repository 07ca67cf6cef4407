import { aggregatesFor } from '../../../language/aggregates.js'
import { join } from '../../../model/tree.js'
import { NAMED } from '../../english/measures.js'
import { rowsNotSum } from '../../english/phrasing.js'
import { mayCount } from '../../english/word-classes.js'
import { isPlural, wordsIn } from '../../english/word-forms.js'
import { hasWord, isTime } from '../../table/field-facts.js'
import {
  fieldsMeasuredBy,
  isPosition,
  isVague,
  mainTimes,
  naturalAggregate,
  repeatedKeyOf,
  signOn,
} from '../../table/likely-fields.js'
import type { Term } from '../../terms/term.js'
import { elapsed, mainAmounts } from '../formulas.js'
import type { Condition, Quantity, Stat } from '../meanings.js'
import { guess, making, UNUSUAL, type Made, type Place } from '../rule.js'
import { amountsFor } from './nouns.js'

const [functions, counted, stat, related] = [making('functions'), making('counted'), making('stat'), making('related')]

export const COUNT: Stat = { function: 'count' }

const isAmount = (field: Quantity) => field.role === 'measure' && !isPosition(field)

function suits({ function: name }: Stat, field: Quantity): boolean {
  if (name === 'min' || name === 'max') return aggregatesFor(field.type).includes(name)
  return field.type === 'number' && field.role !== 'id' && (name !== 'sum' || isAmount(field) || !!field.flag)
}

/** Each of some functions, of one field. */
function applied(stats: Stat[], field: Quantity, earlier: Stat[] = []): Made<'stat'> | undefined {
  if (!stats.every((one) => suits(one, field))) return
  const all = [...earlier, ...stats.map((one) => ({ ...one, field }))]
  const tag = all.length > 1 ? 'list' : /min|max/.test(stats[0]!.function!) ? 'extreme' : undefined
  const because = {
    'sum of ratings': isSum(stats) && naturalAggregate(field) === 'mean',
    unordered: field.role === 'id' || field.role === 'text',
  }
  const doubt = isSum(stats) && hasWord(field, NAMED.rating) ? {} : undefined
  return { ...all.at(-1), ...(all.length > 1 && { others: all.slice(0, -1) }), tag, because, doubt }
}

const percentile = ({ number = NaN }: Term) =>
  number > 0 && number < 100 && { stats: [{ function: 'percentile' as const, percent: number }] }
const isSum = (stats: Stat[]) => stats.length === 1 && stats[0]!.function === 'sum'
const extreme = (term: Term, field: Quantity): Stat => ({ function: signOn(term, field) > 0 ? 'max' : 'min' })

/** Where each row already counts things, "how many women" may well mean their sum. */
function countOfRows({ table, to, termAt }: Place): Made<'stat'> {
  const tally = table.fields.find(
    ({ role, names }) => role === 'measure' && wordsIn(NAMED.tally).includes(names[0]!.map(({ key }) => key).join()),
  )
  return { ...COUNT, tag: 'count', doubt: tally && !termAt(to, 'record') ? { as: rowsNotSum(tally.title) } : undefined }
}

const share = ({ expression }: Condition, field?: Quantity): Made<'stat'> | false =>
  (!field || field.role === 'measure') && { function: 'share', where: expression, field, tag: 'share' }

const ratio = (a: Condition, b: Condition): Made<'stat'> => ({
  function: 'ratio',
  where: a.expression,
  over: b.expression,
  tag: 'share',
  because: { likely: 0.5 },
})

/** Counts, sums and other aggregates. */
export const STATS = [
  functions('average', ['aggregate'], ([{ aggregate, percent }]) => ({ stats: [{ function: aggregate, percent }] })),
  functions(
    '90th percentile',
    ['number', 'percentile'],
    ([amount, { words }]) => words.length > 1 && percentile(amount),
  ),
  functions('p90', ['percentile', 'number'], ([, amount]) => amount.number! >= 10 && percentile(amount)),
  functions(
    'highest',
    ['most'],
    ([term]) => isVague(term) && { stats: [{ function: term.sign! > 0 ? 'max' : 'min' }] },
  ),
  functions('range', ['extent'], () => ({ stats: [{ function: 'min' }, { function: 'max' }] })),
  functions(
    'min and max',
    ['functions', ['and', 'comma', 'or'], 'functions'],
    ([a, , b]) => b.stats.length === 1 && { stats: [...a.stats, ...b.stats] },
  ),
  functions(
    'min and max',
    ['functions', 'comma', 'and', 'functions'],
    ([a, , , b]) => b.stats.length === 1 && { stats: [...a.stats, ...b.stats] },
  ),

  stat('average price', ['functions', 'noun'], ([{ stats }, { field }]) => applied(stats, field)),
  stat(
    'shortest and longest stay',
    ['most', 'and', 'most', 'noun'],
    ([a, , b, { field }]) => a.sign !== b.sign && applied([extreme(a, field), extreme(b, field)], field),
  ),
  stat('price on average', ['noun', 'functions'], ([{ field }, { stats }]) => applied(stats, field)),
  stat('average dairy price', ['functions', 'condition', 'noun'], ([{ stats }, also, { field }]) => {
    const made = applied(stats, field)
    return made && { ...made, also }
  }),
  stat('average daily clicks', ['functions', 'periodic', 'noun'], ([{ stats }, , { field }]) => {
    const made = applied(stats, field)
    return made && { ...made, doubt: {} }
  }),
  stat('average price and weight', ['stat', ['and', 'comma'], 'noun'], ([{ others = [], ...last }, , { field }]) => {
    const earlier = [...others, last]
    return (
      last.function &&
      last.field &&
      field.role === 'measure' &&
      applied(
        earlier.filter((one) => one.field === last.field),
        field,
        earlier,
      )
    )
  }),
  stat(
    'average price per order',
    ['stat', 'each', 'record'],
    ([given, , { words }], { table }) =>
      given.field && !isPlural(words) && { ...given, because: { unusual: repeatedKeyOf(table)?.role === 'id' } },
  ),
  stat(
    'average claim',
    ['functions', 'record'],
    ([{ stats }, { words }], { table }) =>
      (!isPlural(words) || isSum(stats)) && guess(mainAmounts(table), (field) => applied(stats, field)),
  ),
  stat(
    'the total',
    ['functions'],
    ([{ stats }], { table, to, termAt }) =>
      !isPlural(termAt(to, 'record')?.words ?? '') &&
      guess(mainAmounts(table), (field) => applied(stats, field)).map((made) => ({ ...made, tag: 'guess' })),
  ),
  stat('on average', ['functions'], ([{ stats }]) => stats.length === 1 && { ...stats[0], isOpen: true, tag: 'open' }),
  stat(
    'latest date',
    [['most', 'first'], 'noun'],
    ([term, { field }]) =>
      (term.kind === 'first' ? isTime(field) : !isVague(term)) && applied([extreme(term, field)], field),
  ),
  stat(
    'how much',
    ['count'],
    ([term], at) =>
      term.text && guess(amountsFor(term, at), (field) => ({ function: 'sum' as const, field, tag: 'guess' })),
  ),
  stat(
    'how many units',
    ['count', 'noun'],
    ([word, { field }], { termAt }) =>
      isAmount(field) &&
      (word.text || !termAt(word.to, 'is')) && { function: field.ends ? 'mean' : 'sum', field, tag: 'many' },
  ),
  stat(
    'sales',
    ['noun'],
    ([{ field, addsUp }]) =>
      isAmount(field) && {
        field,
        addsUp,
        tag: 'bare',
        because: { 'adds up': addsUp || naturalAggregate(field) === 'sum' },
      },
  ),
  stat(
    'ratings',
    ['noun'],
    ([{ field }]) =>
      isAmount(field) &&
      !field.formula && {
        field,
        function: naturalAggregate(field) === 'sum' ? 'mean' : 'sum',
        tag: 'bare',
        ...UNUSUAL,
      },
  ),
  stat(
    'who spends more',
    ['noun', 'more'],
    ([{ field }, adjective]) => field.role === 'measure' && isVague(adjective) && { field, tag: 'compared' },
  ),
  stat(
    'who has more sales',
    ['more', 'noun'],
    ([adjective, { field }]) => field.role === 'measure' && isVague(adjective) && { field, tag: 'compared' },
  ),
  stat('how long on average', [['much', 'more'], 'functions'], ([adjective, { stats }], { table }) =>
    guess(fieldsMeasuredBy(adjective, table), (field) => applied(stats, field)),
  ),
  stat(
    'days since the last',
    ['timer', 'since', ['first', 'most']],
    ([{ unit }, , { sign }], { table }) =>
      sign! > 0 &&
      guess(mainTimes(table), (start) => {
        const field = elapsed({ start }, table, unit)
        return field && { function: 'min' as const, field }
      }),
  ),

  stat(
    'days since the last order',
    ['timer', 'since', ['first', 'most'], 'noun'],
    ([{ unit }, , { sign }, { field }], { table }) => {
      const lapse = sign! > 0 && elapsed({ start: field }, table, unit)
      return lapse && { function: 'min', field: lapse }
    },
  ),

  counted('films counted', ['record'], () => COUNT),
  counted('dramas counted', ['condition'], ([also]) => ({ ...COUNT, also })),
  counted('drama films counted', ['condition', 'counted'], ([also, inner]) => ({ ...inner, also })),
  counted(
    'directors counted',
    ['noun'],
    ([{ field, isVerb }]) =>
      field.role !== 'measure' &&
      !field.flag &&
      !isVerb &&
      (field.isUnique && !field.blanks
        ? COUNT
        : { function: 'distinct', field, because: { repeated: !field.isUnique } }),
  ),
  counted('different directors', ['distinct', 'noun'], ([, { field }]) => ({ function: 'distinct', field })),
  counted('different dog breeds', ['distinct', 'condition', 'noun'], ([, also, { field }]) => ({
    function: 'distinct',
    field,
    also,
  })),
  counted('different films', ['distinct', 'record'], (_, { table }) => {
    const field = repeatedKeyOf(table)
    return field ? { function: 'distinct', field } : COUNT
  }),
  stat(
    'how many',
    ['count'],
    ([{ text }], at) => (!text || isPlural(at.termAt(at.to, 'record')?.words ?? '')) && countOfRows(at),
  ),
  stat(
    'how many were sold',
    ['count', 'record', 'noun'],
    ([, , { field, isVerb }]) => isVerb && field.role === 'measure' && { function: 'sum', field, tag: 'many' },
  ),
  stat('how many directors', ['count', 'counted'], ([{ text }, given]) => !text && { ...given, tag: given.function }),
  stat('film count', ['record', 'count'], () => ({ ...COUNT, tag: 'count' })),
  stat('unique donors', ['distinct', 'noun'], ([, { field }]) => ({
    function: 'distinct',
    field,
    tag: 'distinct',
    ...UNUSUAL,
  })),
  stat(
    'total number of films',
    ['functions', 'stat'],
    ([{ stats }, given]) =>
      isSum(stats) && /count|distinct/.test(given.function ?? '') && { ...given, tag: given.function },
  ),
  stat(
    'total films',
    ['functions', 'counted'],
    ([{ stats }, given], { pieces, from, to }) =>
      isSum(stats) && mayCount(pieces[from]!.key) && isPlural(pieces[to - 1]!.key) && { ...given, tag: given.function },
  ),
  stat('average orders', ['functions', ['record', 'stat']], ([{ stats }, given]) => {
    const inner =
      'words' in given ? isPlural(given.words) && COUNT : /count|distinct/.test(given.function ?? '') && given
    return (
      !isSum(stats) &&
      !/min|max/.test(stats[0]!.function!) &&
      inner && { ...inner, tag: 'nested', doubt: { key: 'unread-words_nested' } }
    )
  }),

  stat('share that are free', ['share', 'condition'], ([, part], { pieces, to, termAt }) => {
    const goesOn = pieces.some((_, at) => at >= to && termAt(at, 'is', 'with'))
    return { ...(share(part) as Stat), tag: 'share', because: { 'goes on': goesOn } }
  }),
  stat('share of dramas that are free', ['share', 'condition', 'condition'], ([, also, part]) => ({
    ...(share(part) as Stat),
    tag: 'share',
    also,
  })),
  stat('share that are free and new', ['share', 'condition', 'and', 'condition'], ([, a, , b]) =>
    share({ expression: join('and', [a.expression, b.expression])! }),
  ),
  stat('share of revenue from Europe', ['share', 'noun', 'condition'], ([, { field }, part]) => share(part, field)),
  stat('failure rate', ['condition', ['rate', 'share']], ([part]) => share(part)),
  stat('rate of failure', ['rate', 'of', 'condition'], ([, , part]) => share(part)),
  stat("Europe's share of revenue", ['condition', 'share', 'noun'], ([part, , { field }]) => share(part, field)),
  stat('men to women ratio', ['condition', ['to', 'operator'], 'condition', 'ratio'], ([a, , b]) => ratio(a, b)),
  stat('ratio of men to women', ['ratio', 'condition', ['to', 'versus'], 'condition'], ([, a, , b]) => ratio(a, b)),
  related('as a share', ['share'], () => ({ relation: 'share', tag: 'share' })),
  related('as a share of the total', ['share', 'whole'], () => ({ relation: 'share', tag: 'share' })),
  related('running total', ['relation'], ([{ relation }]) => ({ relation, tag: 'series' })),
]
