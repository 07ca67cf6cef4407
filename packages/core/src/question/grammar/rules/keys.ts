import type { Clause } from '../../../model/expression.js'
import type { GroupKey } from '../../../model/summary.js'
import { periodKey } from '../../../values/calendar.js'
import { DAY } from '../../../values/zones.js'
import { PEOPLE, PLACES } from '../../english/measures.js'
import { phrases } from '../../english/lexicon.js'
import { inYear, periodNamed } from '../../english/times.js'
import { isPlural } from '../../english/word-forms.js'
import type { TableFacts } from '../../table/facts.js'
import type { FieldFacts } from '../../table/field-facts.js'
import { mainTimes, namedBy } from '../../table/likely-fields.js'
import type { Term } from '../../terms/term.js'
import { picksValues } from '../logic.js'
import type { Condition, Key, Keys } from '../meanings.js'
import { guess, making, UNUSUAL, type Made, type Place } from '../rule.js'
import { boundOn } from '../tests.js'
import { hasHours } from '../time-tests.js'
import { impliedSubjects } from './comparisons.js'

const [grouping, keys, key, contrast] = [making('grouping'), making('keys'), making('key'), making('contrast')]

/** A field of years is its own key. */
export function groupKeyOf({ field, by }: Key, { language }: TableFacts): string | GroupKey {
  const width = field.role === 'year' ? (by === 'decade' ? 10 : undefined) : by
  return width ? periodKey(field.name, width, language.locale) : field.name
}

const periodOf = (field: FieldFacts, { period: by }: Term): Key | false =>
  ((field.type === 'date' && (by !== 'hour' || hasHours(field))) ||
    (field.role === 'year' && (by === 'year' || by === 'decade'))) && { field, by }
const each = (one: Key | false, more?: Partial<Keys>): Made<'key'> | false =>
  one && { keys: [one], field: one.field, isEach: true, tag: 'each', ...more }

/** A field of dates that is called `year` is grouped by years. */
function keyFor(field: FieldFacts, { pieces, to }: Place): Key {
  const isNamedSo = field.type === 'date' && field.names[0]!.length === 1 && field.words.has(pieces[to - 1]!.key)
  return {
    field,
    by: isNamedSo ? phrases.get(pieces[to - 1]!.key)?.find(({ kind }) => kind === 'period')?.period : undefined,
  }
}

/** The period that a date's spelling names: a year for `2019`, and a month for `2019-03`. */
export function periodOfClause({ input, function: id }: Clause): Key['by'] {
  if (id !== 'identity') return ({ monthOf: 'monthOfYear', weekdayOf: 'weekday', hourOf: 'hour' } as const)[id]
  return periodNamed(String([input].flat()[0]))
}

/** Sides that are single values of one field are its groups. */
function between(sides: Condition[]): Made<'contrast'> {
  const { field } = sides[0]!
  const clauses = sides.map(({ expression }) => expression as Clause)
  const isOfKey =
    field &&
    sides.every((side) => side.field === field) &&
    clauses.every((clause) => picksValues(clause) && clause.conditional === 'eq')
  const periods = field?.type === 'date' ? clauses.map(periodOfClause) : []
  const hasKey = isOfKey && periods.every((by) => by && by === periods[0])
  const by = periods[0] === 'monthOfYear' && field!.max - field!.min < 365 * DAY ? 'month' : periods[0]
  return {
    sides,
    field,
    key: hasKey ? { field, by } : undefined,
    because: { 'other fields': sides.some((side) => side.field !== field) },
  }
}

/** "Jan vs Feb 2015" gives the first month the year of the second. */
function inYearOf(first: Term, last: Term): Term {
  const [, year] = /(\d{4})/.exec(last.when?.first ?? '') ?? []
  return year && first.when?.months ? { ...first, when: inYear(first.when, +year) } : first
}

/** What rows are grouped by, and sides to compare. */
export const KEYS = [
  grouping(
    'genre',
    ['noun'],
    ([{ field, isLacking }], at) =>
      !field.formula &&
      !isLacking &&
      (field.role !== 'other' || field.type === 'array:number') && {
        ...keyFor(field, at),
        because: { 'many amounts': field.role === 'measure' && (field.distinct > 40 || field.isUnique) },
      },
  ),
  grouping('month', ['period'], ([term], { table }) => guess(mainTimes(table), (field) => periodOf(field, term))),
  grouping('order month', ['noun', 'period'], ([{ field }, term]) => periodOf(field, term)),
  grouping('month of birth', ['period', 'noun'], ([term, { field }]) => periodOf(field, term)),
  keys('one key', ['grouping'], ([one]) => ({ keys: [one], field: one.field })),
  keys(
    'genre and year',
    ['keys', ['and', 'comma', 'cross', 'versus'], 'grouping'],
    ([given, , next]) =>
      given.keys.length < 4 &&
      given.keys.every(({ field, by }) => field !== next.field || by !== next.by) && {
        keys: [...given.keys, next],
        field: next.field,
      },
  ),

  keys(
    'genre and whether it sold',
    ['keys', 'and', 'whether', 'noun'],
    ([given, , , { field }]) => field.flag && { keys: [...given.keys, { field }], field },
  ),
  key('per genre', ['each', 'keys'], ([, given]) => ({ ...given, isEach: true, tag: 'each' })),
  key('by genre', [['by', 'group'], 'keys'], ([, given]) => ({ ...given, isEach: true, tag: 'by' })),
  key('genre breakdown', ['keys', 'group'], ([given]) => ({ ...given, tag: 'by' })),
  key('split it by genre', ['group', 'key'], ([, given]) => ({ ...given, tag: 'by' })),
  key('by genre, a matrix', ['key', 'group'], ([given]) => ({ ...given, tag: 'by' })),
  key('split dramas by genre', ['group', 'condition', 'key'], ([, also, given]) => ({ ...given, also, tag: 'by' })),
  key(
    'genre by year',
    ['keys', 'key'],
    ([first, given]) =>
      given.isEach &&
      given.keys.length === 1 &&
      first.keys.length === 1 &&
      first.field !== given.field &&
      first.field!.role !== 'measure' && { keys: [...first.keys, ...given.keys], field: given.field, tag: 'two' },
  ),
  key('different genres', ['distinct', 'keys'], ([, given]) => ({ ...given, tag: 'distinct' })),
  key('genres', ['keys'], ([given], { pieces, to }) => {
    const { isUnique, isVaried, role } = given.field!
    return {
      ...given,
      because: { varied: isVaried },
      tag: isUnique
        ? 'unique'
        : role === 'measure'
          ? 'measure'
          : given.keys.length > 1
            ? 'list'
            : isPlural(pieces[to - 1]!.key)
              ? 'plural'
              : 'bare',
    }
  }),
  key('monthly', ['periodic'], ([term], { table, from, termBefore }) => {
    // "Average monthly sales" is one number.
    const doubt = termBefore(from, 'aggregate')?.aggregate === 'mean' ? {} : undefined
    return guess(mainTimes(table), (field) => each(periodOf(field, term), { relation: term.relation })).map((made) => ({
      ...made,
      doubt,
    }))
  }),
  key('shipped each month', ['noun', ['each', 'by'], 'period'], ([{ field }, , term]) => each(periodOf(field, term))),
  key('shipped monthly', ['noun', 'periodic'], ([{ field }, term]) =>
    each(periodOf(field, term), { relation: term.relation }),
  ),
  key('monthly shipments', ['periodic', 'noun'], ([term, { field }]) =>
    each(periodOf(field, term), { relation: term.relation }),
  ),
  key('who', ['ask'], ([{ text }], { table }) => {
    const options = table.fields
      .filter(({ role, isUnique }) => text && role === 'text' && !isUnique)
      .map((field) => ({ field, score: namedBy(field, text === 'place' ? PLACES : PEOPLE) }))
    return guess(
      options.filter(({ score }) => score),
      (field) => ({ keys: [{ field }], field, tag: 'asked', ...UNUSUAL }),
    )
  }),
  key(
    'the same name',
    ['same', 'keys'],
    ([, given], { to, termAt }) =>
      // "The same team as Ada" needs a second look at the table.
      !(termAt(to, 'link') && termAt(to + 1, 'value')) && { ...given, isSame: true, tag: 'same' },
  ),

  contrast('east vs west', ['condition', 'versus', 'condition'], ([a, , b]) => between([a, b])),
  contrast(
    'east vs west vs north',
    ['contrast', 'versus', 'condition'],
    ([{ sides }, , next]) => sides.length > 0 && sides.length < 6 && between([...sides, next]),
  ),
  contrast(
    'compare east and west',
    ['comparing', 'condition', ['and', 'with', 'to', 'or'], 'condition'],
    ([, a, , b]) => between([a, b]),
  ),
  contrast('east or west', ['condition', ['or', 'and'], 'condition'], ([a, , b], { pieces, termAt }) => {
    const isAsked = pieces.some((_, at) => termAt(at, 'comparing'))
    const made = a.field === b.field && between([a, b])
    return made && made.key && (isAsked ? { ...made, because: { likely: 1 } } : { ...made, tag: 'listed', ...UNUSUAL })
  }),
  contrast(
    'between east and west',
    ['between', 'condition', 'and', 'condition'],
    ([, a, , b]) => a.field === b.field && a.field?.role === 'text' && between([a, b]),
  ),
  contrast('the split of east vs west', [['group', 'difference'], 'contrast'], ([, given]) => given),
  contrast(
    'paid vs not',
    ['condition', 'versus', 'not'],
    ([{ field }]) => field?.flag && { field, sides: [], key: { field } },
  ),
  contrast('added in 2019 vs 2020', ['condition', 'versus', 'bound'], ([a, , bound], { table }) => {
    const b = boundOn(a.field, bound, table)
    return b && between([a, { field: b.field, expression: b.expression }])
  }),
  contrast('Jan vs Feb 2015', ['date', 'versus', 'date'], ([first, , last], { table }) => {
    const bounds = [inYearOf(first, last), last].map((term) => ({ operator: 'eq', operands: [term] }))
    return guess(impliedSubjects(bounds[1]!, table), (field) => {
      const sides = bounds
        .flatMap((bound) => boundOn(field, bound, table)?.expression ?? [])
        .map((expression) => ({ field, expression }))
      return sides.length === 2 && between(sides)
    })
  }),
]
