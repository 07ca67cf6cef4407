import { isDateSpan } from '../language/conditionals/definitions.js'
import { isBuiltInConditional, isBuiltInFunction, preferredWord } from '../language/language.js'
import { isListType, isNegative, positiveOf, readsText } from '../language/conditionals/traits.js'
import { operandsOf } from '../memory/filter/clause.js'
import { own } from '../support/collections.js'
import { filterProblem } from '../model/problems.js'
import type { Clause } from '../model/expression.js'
import type { Problem } from '../model/query.js'
import { comparable, equalityKey } from '../values/fold.js'
import { storedNumber } from '../values/numbers.js'
import { foldPattern } from '../values/patterns.js'
import type { Database } from './database.js'
import type { Aggregate, Operator, Value } from './dialect.js'
import type { SqlTableOptions } from './types.js'
import { all, any, blankTest, elementOf, keyOf, like, shownText, type Writer } from './values.js'

export interface ClauseWriter extends Writer {
  options: SqlTableOptions
  /** Compares text byte for byte, as a scope does. */
  isExact?: boolean
}

const OPERATORS: Record<string, Operator> = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' }
const PLACES = { ss: 'anywhere', startsWith: 'start', endsWith: 'end' } as const

export const sqlPattern = (source: string, caseSensitive: boolean, { dialect }: Pick<Writer, 'dialect'>) =>
  dialect.pattern(caseSensitive ? source.normalize() : foldPattern(source), caseSensitive)

/** As `Pattern.test` in values/patterns.ts. */
export function patternTest(text: string, source: string, caseSensitive: boolean, writer: Writer): string {
  const { dialect, bind } = writer
  const [compared, pattern] = [
    dialect.comparable(text, caseSensitive),
    bind(sqlPattern(source, caseSensitive, writer)!, 'text'),
  ]
  const isLonger = `${dialect.textLength(compared)} > ${dialect.textLength(text)}`
  return all([
    `${text} <> ''`,
    any([dialect.matches(compared, pattern), all([dialect.matches(text, pattern), isLonger])]),
  ])
}

/** Why a valid clause can't run in this database, if it can't. */
export function sqlFault(clause: Clause, database: Database): Problem | undefined {
  const { language, options } = database
  const { function: functionId, conditional } = clause
  const hasOwnFunction = own(options.functionSql, functionId) && language.functions.get(functionId)!.returns
  if (!hasOwnFunction && !isBuiltInFunction(language, functionId)) {
    return filterProblem('no-sql-form', [preferredWord(language.functionWords, functionId), 'functionSql'], clause)
  }
  const isPlain = [clause.input].flat().every((input) => typeof input !== 'object')
  if (isPlain && own(options.conditionalSql, conditional)) return
  if (!isPlain || !isBuiltInConditional(language, conditional)) {
    return filterProblem(
      'no-sql-form',
      [preferredWord(language.conditionalWords, conditional), 'conditionalSql'],
      clause,
    )
  }
  const isForeign =
    conditional === 'matches' && sqlPattern(String(clause.input), language.caseSensitive, database) === undefined
  return isForeign ? filterProblem('unsupported-regex_sql', [], clause) : undefined
}

function applyFunction(id: string, value: Value, { dialect, language, options }: ClauseWriter): Value {
  const ownForm = own(options.functionSql, id)
  if (ownForm) return { sql: `(${ownForm(value.sql)})`, type: language.functions.get(id)!.returns!, stored: 'unknown' }
  if (id === 'identity') return value
  const number = (sql: string): Value => ({ sql, type: 'number', stored: dialect.floatType })
  if (id === 'abs') return number(`abs(${dialect.number(value)})`)
  if (id !== 'length') return number(dialect.aggregate(id as Aggregate, value.sql, dialect.number(elementOf(value))))
  const length = isListType(value.type) ? dialect.listLength(value.sql) : dialect.textLength(dialect.text(value.sql))
  return number(`CAST(${length} AS ${dialect.floatType})`)
}

export function clauseTest(clause: Clause, field: Value, writer: ClauseWriter): string {
  const { dialect, language, options, bind } = writer
  const value = applyFunction(clause.function, field, writer)
  const inputs = operandsOf(clause, { type: value.type, isCalendar: dialect.isCalendar(value) }, language)

  const ownForm = own(options.conditionalSql, clause.conditional)
  if (ownForm) {
    const ends = inputs.flatMap((input) =>
      isDateSpan(input) ? [input.start.toISOString(), input.end.toISOString()] : [input],
    )
    const test = `(${ownForm(value.sql, ...ends.map((end) => bind(String(end), typeof end === 'number' ? 'float' : 'text')))})`
    const blank = blankTest(value, writer)
    return language.conditionals.get(clause.conditional)!.matchesBlank
      ? any([blank, test])
      : all([dialect.not(blank), test])
  }

  const id = positiveOf(clause.conditional)
  let test: string
  if (id === 'empty') test = blankTest(value, writer)
  else if (!isListType(value.type)) test = scalarTest(id, value, inputs, writer)
  else test = dialect.anyElement(value.sql, scalarTest(id === 'ss' ? 'eq' : id, elementOf(value), inputs, writer))
  return isNegative(clause.conditional) ? dialect.not(test) : test
}

function scalarTest(id: string, value: Value, inputs: unknown[], writer: ClauseWriter): string {
  const { dialect, bind } = writer
  const each = (conditional: string, input: unknown) => scalarTest(conditional, value, [input], writer)
  if (id === 'between') {
    const [a, b] = inputs
    return any([all([each('gte', a), each('lte', b)]), all([each('gte', b), each('lte', a)])])
  }
  if (value.type === 'string' || readsText(id, value.type)) return textTest(id, value, inputs.map(String), writer)
  if (id === 'in') return any(inputs.map((input) => each('eq', input)))

  const [input] = inputs
  if (!isDateSpan(input)) return dialect.compare(value, OPERATORS[id]!, Number(input), bind)
  const [fromStart, beforeEnd] = [
    () => dialect.compare(value, '>=', +input.start, bind),
    () => dialect.compare(value, '<', +input.end, bind),
  ]
  if (id === 'eq') return all([fromStart(), beforeEnd()])
  if (id === 'gte' || id === 'lte') return id === 'gte' ? fromStart() : beforeEnd()
  return id === 'lt' ? dialect.compare(value, '<', +input.start, bind) : dialect.compare(value, '>=', +input.end, bind)
}

function textTest(id: string, value: Value, inputs: string[], writer: ClauseWriter): string {
  const { dialect, language, options, bind, isExact } = writer
  const { caseSensitive } = language
  const text = shownText(value, writer)
  if (id === 'matches') return patternTest(text, inputs[0]!, caseSensitive, writer)

  const key = isExact ? text : keyOf(text, writer)
  const keys = isExact ? inputs : inputs.map((input) => equalityKey(input, caseSensitive))
  const filled = (test: string) => all([test, `${text} <> ''`])
  if (id === 'eq' || id === 'in') return filled(`${key} IN (${keys.map((one) => bind(one, 'text')).join(', ')})`)
  if (id in PLACES)
    return filled(like(key, comparable(inputs[0]!, caseSensitive), PLACES[id as keyof typeof PLACES], bind))
  const number = storedNumber(keys[0])
  if (!Number.isNaN(number)) return `${dialect.textAsNumber(key)} ${OPERATORS[id]} ${bind(number, 'float')}`
  return filled(`${dialect.collated(key, options.collation)} ${OPERATORS[id]} ${bind(keys[0]!, 'text')}`)
}
