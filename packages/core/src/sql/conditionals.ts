import type { PositiveId } from '../language/conditionals/definitions.js'
import { isDateSpan } from '../language/conditionals/tests.js'
import type { Language } from '../model/language.js'
import type { DateSpan } from '../model/options.js'
import { rankTest } from '../plan/ranks.js'
import { unique } from '../support/collections.js'
import { comparable, equalityKey } from '../values/fold.js'
import { isPlainNumber, storedNumber } from '../values/numbers.js'
import { isBeyondExact, wholeDifference, wholeOf } from '../values/whole-numbers.js'
import { boundAt, isWholeText } from './bounds.js'
import { SEPARATOR, type Operator, type Value } from './dialect.js'
import { patternTest, sqlPattern } from './patterns.js'
import { all, any, blankTest, isLongList, isOneOf, keyOf, like, shownText, type ClauseWriter } from './values.js'

type ScalarTest = (value: Value, inputs: unknown[], writer: ClauseWriter) => string

const PLACES = { ss: 'anywhere', startsWith: 'start', endsWith: 'end' } as const

const filled = (text: string, test: string) => all([test, `${text} <> ''`])

/** A number, a boolean, or the digits of a whole number that a double would round. */
function numberTest(value: Value, operator: Operator, input: unknown, { dialect, bind }: ClauseWriter): string {
  const number = Number(input)
  if (!isBeyondExact(number)) return dialect.compare(value, operator, number, bind)
  if (dialect.storageOf(value) === 'exact') return dialect.compareWhole(value, operator, String(wholeOf(input)), bind)
  // No double lies between the input and the one nearest to it.
  const bound = boundAt(operator, wholeDifference(input, number), 0)
  return bound ? dialect.compare(value, bound, number, bind) : any([])
}

function spanTest(value: Value, operator: Operator, { start, end }: DateSpan, { dialect, bind }: ClauseWriter): string {
  const compare = (side: Operator, moment: Date) => dialect.compare(value, side, +moment, bind)
  if (operator === '=') return all([compare('>=', start), compare('<', end)])
  if (operator === '>=' || operator === '<') return compare(operator, start)
  return compare(operator === '>' ? '>=' : '<', end)
}

function textOrderTest(value: Value, operator: Operator, input: unknown, writer: ClauseWriter): string {
  const { dialect, language, options, bind } = writer
  const text = shownText(value, writer)
  const [key, inputKey] = [keyOf(text, writer), equalityKey(String(input), language)]
  const number = storedNumber(inputKey)
  if (!Number.isNaN(number)) return `${dialect.textAsNumber(key)} ${operator} ${bind(number, 'float')}`
  return filled(text, `${dialect.collated(key, options.collation)} ${operator} ${bind(inputKey, 'text')}`)
}

function comparison(value: Value, operator: Operator, input: unknown, writer: ClauseWriter): string {
  if (value.type === 'string') return textOrderTest(value, operator, input, writer)
  return isDateSpan(input) ? spanTest(value, operator, input, writer) : numberTest(value, operator, input, writer)
}

function amongNumbers(value: Value, inputs: unknown[], writer: ClauseWriter): string {
  const { dialect, bind } = writer
  const isListed = (input: unknown) =>
    value.type === 'number' && !isBeyondExact(Number(input)) && !Number.isNaN(Number(input))
  const texts = inputs.filter(isListed).map(String)
  const eachOf = (some: unknown[]) => some.map((input) => comparison(value, '=', input, writer))
  const isExact = value.type === 'number' && dialect.storageOf(value) === 'exact'
  // A function is written, and worked out, once for all of its inputs.
  const isWorthList = (list: string[]) => (value.isComputed ? list.length > 1 : isLongList(list))
  const isLong = (input: unknown) => isBeyondExact(Number(input))
  const wholes = isExact ? [...texts, ...inputs.filter(isLong).map((input) => String(wholeOf(input)))] : []
  const fitsBigint = (input: unknown) => !isLong(input) || isWholeText(String(wholeOf(input)))
  const ofWholes = isWorthList(wholes) ? dialect.isStoredAs(value, wholes, bind) : undefined
  if (ofWholes) return any([ofWholes, ...eachOf(inputs.filter((input) => !fitsBigint(input)))])
  if (!isWorthList(texts)) return any(eachOf(inputs))
  return any([
    dialect.isAmong(dialect.number(value), bind(texts.join(SEPARATOR), 'text'), 'float'),
    ...eachOf(inputs.filter((input) => !isListed(input))),
  ])
}

/** The ways in which a field of codes may spell what was typed: `paid`, `PAID` and `Paid`. */
export function codeSpellings(inputs: unknown[], language: Language): string[] {
  const keys = inputs.map((input) => equalityKey(String(input), language))
  if (language.caseSensitive) return keys
  return unique(keys.flatMap((key) => [key, key.toUpperCase(), key.charAt(0).toUpperCase() + key.slice(1)]))
}

const among: ScalarTest = (value, inputs, writer) => {
  if (value.type !== 'string') return amongNumbers(value, inputs, writer)
  const { dialect, language, bind } = writer
  const keys = unique(inputs.map((input) => equalityKey(String(input), language)))
  const hasKey = (text: string) => filled(text, isOneOf(keyOf(text, writer), keys, writer))
  if (value.isEnum && dialect.hasLabel) return dialect.hasLabel(value, hasKey)
  // A uuid or a whole number has only the one spelling.
  const isCanonical = /\b(uuid|(small|big|u)?int(eger|\d*))\b/i.test(value.stored)
  const spellings = isCanonical ? keys : value.isCode ? codeSpellings(inputs, language) : undefined
  const indexed = spellings && dialect.isStoredAs(value, spellings, bind)
  if (indexed) return indexed
  const text = shownText(value, writer)
  return value.lacksFoldedIndex && keys.length < 20 ? withShortCuts(text, keys, hasKey(text), writer) : hasKey(text)
}

/**
 * Folding is slow, so a text is first settled by what is quick: it is a key as it stands, or it starts with a plain letter
 * that no key starts with. PostgreSQL has no statistics for any of this. It takes a bare CASE to pass half the rows, and so
 * reads a page off the sort's index, but takes `= 1` to pass few.
 */
function withShortCuts(text: string, keys: string[], test: string, writer: ClauseWriter): string {
  if (!keys.every((key) => /^[!-~]/.test(key))) return test
  const starts = unique(keys.map((key) => key.charCodeAt(0) | 32)).map((code) => writer.bind(code, 'integer'))
  const startsOtherwise = `ascii(${text}) BETWEEN 48 AND 122 AND (ascii(${text}) | 32) NOT IN (${starts.join(', ')})`
  const settled = `(CASE WHEN ${isOneOf(writer.dialect.bytewise(text), keys, writer)} THEN true WHEN ${startsOtherwise} THEN false ELSE ${test} END)`
  return writer.isDense ? settled : `${settled}::int = 1`
}

/** On ranked words, a comparison of order is a list of those that pass. */
const orRanked =
  (id: PositiveId, usual: ScalarTest): ScalarTest =>
  (value, inputs, writer) => {
    const ranking = value.notation?.ranking
    if (!ranking?.words) return usual(value, inputs, writer)
    const passing = ranking.words.filter(rankTest(id, inputs, ranking))
    return passing.length ? among(value, passing, writer) : any([])
  }

const ordering = (id: PositiveId, operator: Operator) =>
  orRanked(id, (value, [input], writer) => comparison(value, operator, input, writer))

const part =
  (id: keyof typeof PLACES): ScalarTest =>
  (value, [input], writer) => {
    const text = shownText(value, writer)
    const wanted = comparable(String(input), writer.language)
    return filled(text, like(keyOf(text, writer), wanted, PLACES[id], writer.bind))
  }

/** Each built-in conditional on a single value, or on one element of a list. */
export const SCALAR_TESTS: Record<PositiveId, ScalarTest> = {
  eq: among,
  in: among,
  lt: ordering('lt', '<'),
  lte: ordering('lte', '<='),
  gt: ordering('gt', '>'),
  gte: ordering('gte', '>='),
  between: orRanked('between', (value, [a, b], writer) => {
    const fromTo = (low: unknown, high: unknown) =>
      all([comparison(value, '>=', low, writer), comparison(value, '<=', high, writer)])
    const passesMidnight = value.notation?.kind === 'time' && Number(a) > Number(b)
    if (passesMidnight) return any([comparison(value, '>=', a, writer), comparison(value, '<=', b, writer)])
    // One range can be read from an index in order, and two cannot.
    if (typeof a === 'number' && typeof b === 'number') return fromTo(Math.min(a, b), Math.max(a, b))
    if (isDateSpan(a) && isDateSpan(b)) {
      return spanTest(
        value,
        '=',
        { start: a.start < b.start ? a.start : b.start, end: a.end > b.end ? a.end : b.end },
        writer,
      )
    }
    return any([fromTo(a, b), fromTo(b, a)])
  }),
  ss: part('ss'),
  startsWith: part('startsWith'),
  endsWith: part('endsWith'),
  matches: (value, [input], writer) => patternTest(shownText(value, writer), String(input), writer.language, writer),
  empty: (value, _, writer) => blankTest(value, writer),
}

/** A driver would send half a surrogate pair, or a zero byte, as some other character. No stored text has either. */
export const canBeStored = (text: string) => !/[\p{Cs}\0]/u.test(text)

/** A scope's test, as `filterExactly` in memory/filter/exact.ts. */
export function exactTest(id: PositiveId, value: Value, given: string[], writer: ClauseWriter): string {
  const { dialect, bind } = writer
  const inputs = given.filter(canBeStored)
  const isWhole = id === 'eq' || id === 'in'
  const isStoredAsText = value.type === 'number' && dialect.storageOf(value) === 'other'
  if (isWhole && value.type === 'number' && !isStoredAsText) {
    return amongNumbers(value, inputs.filter(isPlainNumber), writer)
  }
  if (!inputs.length) return any([])
  const indexed = isWhole ? dialect.isStoredAs(value, inputs, bind) : undefined
  if (indexed) return indexed
  const text = dialect.bytewise(isStoredAsText ? dialect.text(value.sql) : shownText(value, writer))
  if (isWhole) return filled(text, isOneOf(text, inputs, writer))
  if (id === 'matches')
    return filled(text, dialect.matches(text, bind(sqlPattern(inputs[0]!, { caseSensitive: true }, writer)!, 'text')))
  return filled(text, like(text, inputs[0]!, PLACES[id as keyof typeof PLACES], bind))
}
