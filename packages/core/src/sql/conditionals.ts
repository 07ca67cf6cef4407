import type { PositiveId } from '../language/conditionals/definitions.js'
import { isDateSpan } from '../language/conditionals/tests.js'
import type { DateSpan } from '../model/options.js'
import { rankTest } from '../plan/ranks.js'
import { comparable, equalityKey } from '../values/fold.js'
import { isPlainNumber, storedNumber } from '../values/numbers.js'
import { isBeyondExact, wholeDifference, wholeOf } from '../values/whole-numbers.js'
import type { Operator, Value } from './dialect.js'
import { patternTest, sqlPattern } from './patterns.js'
import { all, any, blankTest, keyOf, like, shownText, type ClauseWriter } from './values.js'

type ScalarTest = (value: Value, inputs: unknown[], writer: ClauseWriter) => string

const PLACES = { ss: 'anywhere', startsWith: 'start', endsWith: 'end' } as const

const filled = (text: string, test: string) => all([test, `${text} <> ''`])

/** A number, a boolean, or the digits of a whole number that a double would round. */
function numberTest(value: Value, operator: Operator, input: unknown, { dialect, bind }: ClauseWriter): string {
  const number = Number(input)
  if (!isBeyondExact(number)) return dialect.compare(value, operator, number, bind)
  if (dialect.storageOf(value) === 'exact') return dialect.compareWhole(value, operator, String(wholeOf(input)), bind)
  // No double lies between the input and the one nearest to it.
  const excess = wholeDifference(input, number)
  if (excess === 0) return dialect.compare(value, operator, number, bind)
  if (operator === '=') return any([])
  const [above, below] = excess > 0 ? (['>', '<='] as const) : (['>=', '<'] as const)
  return dialect.compare(value, operator.startsWith('>') ? above : below, number, bind)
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

const among: ScalarTest = (value, inputs, writer) => {
  if (value.type !== 'string') return any(inputs.map((input) => comparison(value, '=', input, writer)))
  const text = shownText(value, writer)
  const keys = inputs.map((input) => writer.bind(equalityKey(String(input), writer.language), 'text'))
  return filled(text, `${keyOf(text, writer)} IN (${keys.join(', ')})`)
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
    return any([fromTo(a, b), fromTo(b, a)])
  }),
  ss: part('ss'),
  startsWith: part('startsWith'),
  endsWith: part('endsWith'),
  matches: (value, [input], writer) => patternTest(shownText(value, writer), String(input), writer.language, writer),
  empty: (value, _, writer) => blankTest(value, writer),
}

/** A driver would send half a surrogate pair, or a zero byte, as some other character. No stored text has either. */
const canBeStored = (text: string) => !/[\p{Cs}\0]/u.test(text)

/** A scope's test, as `filterExactly` in memory/filter/exact.ts. */
export function exactTest(id: PositiveId, value: Value, given: string[], writer: ClauseWriter): string {
  const { dialect, bind } = writer
  const inputs = given.filter(canBeStored)
  const isWhole = id === 'eq' || id === 'in'
  const isStoredAsText = value.type === 'number' && dialect.storageOf(value) === 'other'
  if (isWhole && value.type === 'number' && !isStoredAsText) {
    return any(inputs.filter(isPlainNumber).map((input) => numberTest(value, '=', input, writer)))
  }
  if (!inputs.length) return any([])
  const text = dialect.bytewise(isStoredAsText ? dialect.text(value.sql) : shownText(value, writer))
  if (isWhole) return filled(text, `${text} IN (${inputs.map((input) => bind(input, 'text')).join(', ')})`)
  if (id === 'matches')
    return filled(text, dialect.matches(text, bind(sqlPattern(inputs[0]!, { caseSensitive: true }, writer)!, 'text')))
  return filled(text, like(text, inputs[0]!, PLACES[id as keyof typeof PLACES], bind))
}
