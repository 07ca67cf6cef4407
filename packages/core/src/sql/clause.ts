import type { PositiveId } from '../language/conditionals/definitions.js'
import { isDateSpan } from '../language/conditionals/tests.js'
import { asksForValue, isNegative, positiveOf } from '../language/conditionals/traits.js'
import {
  comparesWithReferences,
  isBuiltInConditional,
  isBuiltInFunction,
  isComparedExactly,
  partOf,
  preferredWord,
} from '../language/language.js'
import { isListType, valueTypeIdOf } from '../language/types/field-types.js'
import type { Clause } from '../model/expression.js'
import type { Language } from '../model/language.js'
import { limits } from '../model/limits.js'
import { filterProblem } from '../model/problems.js'
import type { Problem } from '../model/query.js'
import type { Field } from '../model/records.js'
import { referenceIn } from '../model/reference.js'
import { operandsOf } from '../plan/operands.js'
import { own } from '../support/collections.js'
import { equalityKey } from '../values/fold.js'
import { canBeStored, codeSpellings, exactTest, SCALAR_TESTS } from './conditionals.js'
import type { Database } from './database.js'
import { ELEMENT, type ListFunction, type Value } from './dialect.js'
import { sqlPattern } from './patterns.js'
import { all, any, blankTest, elementOf, type ClauseWriter } from './values.js'

/** Why a valid clause can't run in this database, if it can't. */
export function sqlFault(clause: Clause, fields: readonly Field[], database: Database): Problem | undefined {
  const { language, options } = database
  const { function: functionId, conditional } = clause
  const hasOwnFunction = own(options.functionSql, functionId) && language.functions.get(functionId)!.returns
  if (!hasOwnFunction && !isBuiltInFunction(language, functionId)) {
    return filterProblem('no-sql-form', [preferredWord(language.functionWords, functionId), 'functionSql'], clause)
  }
  // Only texts and numbers travel as one list.
  const isOfDates = fields.some(({ name, type }) => name === clause.field && type === 'date')
  if (isOfDates && functionId === 'identity' && [clause.input].flat().length > limits.sqlConditions * 5) {
    return filterProblem('too-long_dates', [limits.sqlConditions * 5, clause.field], clause)
  }
  const isPlain = [clause.input].flat().every((input) => typeof input !== 'object')
  if (referenceIn(clause) && comparesWithReferences(language, conditional)) return
  if (isPlain && own(options.conditionalSql, conditional)) return
  if (!isPlain || !isBuiltInConditional(language, conditional)) {
    return filterProblem(
      'no-sql-form',
      [preferredWord(language.conditionalWords, conditional), 'conditionalSql'],
      clause,
    )
  }
  const isForeign = conditional === 'matches' && sqlPattern(String(clause.input), language, database) === undefined
  return isForeign ? filterProblem('unsupported-regex_sql', [], clause) : undefined
}

export function applyFunction(id: string, value: Value, { dialect, language, options, zone }: ClauseWriter): Value {
  const ownForm = own(options.functionSql, id)
  if (ownForm) return { sql: `(${ownForm(value.sql)})`, type: language.functions.get(id)!.returns!, stored: 'unknown' }
  if (id === 'identity') return value
  const number = (sql: string): Value => ({ sql, type: 'number', stored: dialect.floatType, isComputed: true })
  const part = partOf(language, id)?.part
  if (part) return number(dialect.datePart(value, part, zone))
  // These three give one of the stored numbers, which then keeps its type and so all its digits.
  const isExact = valueTypeIdOf(value.type) === 'number' && dialect.storageOf(value) === 'exact'
  if (isExact && id === 'abs') return dialect.exactAbs(value)
  if (isExact && (id === 'min' || id === 'max'))
    return { ...elementOf(value), sql: dialect.aggregate(id, value.sql, ELEMENT), isComputed: true }
  if (id === 'abs') return number(`abs(${dialect.number(value)})`)
  if (id !== 'length') return number(dialect.aggregate(id as ListFunction, value.sql, dialect.number(elementOf(value))))
  const length = isListType(value.type) ? dialect.listLength(value.sql) : dialect.textLength(dialect.text(value.sql))
  return number(`CAST(${length} AS ${dialect.floatType})`)
}

/** All the ways in which a list's elements can spell the inputs, where those are few enough to look up in an index. */
function storedSpellings(list: Value, inputs: unknown[], isExact: boolean, language: Language): string[] | undefined {
  if (list.type === 'array:number') return /int/i.test(list.stored) ? inputs.map(String) : undefined
  if (isExact) return inputs.map(String).filter(canBeStored)
  if (list.stored === 'uuid') return inputs.map((input) => equalityKey(String(input), language))
  return list.isCode ? codeSpellings(inputs, language) : undefined
}

export function clauseTest(clause: Clause, field: Value, writer: ClauseWriter): string {
  const { dialect, language, options, bind } = writer
  const value = { ...applyFunction(clause.function, field, writer), isStrict: writer.isScope }
  const inputs = operandsOf(clause, { ...value, isCalendar: dialect.isCalendar(value) }, language)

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

  const id = positiveOf(language, clause.conditional) as PositiveId
  const isExact = writer.isScope && isComparedExactly(clause, value.type, language)
  const scalarTest = (id: PositiveId, value: Value) =>
    isExact ? exactTest(id, value, inputs.map(String), writer) : SCALAR_TESTS[id](value, inputs, writer)
  const isOnElements = isListType(value.type) && id !== 'empty'
  const spellings =
    isOnElements && asksForValue(id, value.type) ? storedSpellings(value, inputs, !!isExact, language) : undefined
  const test = isOnElements
    ? ((spellings && dialect.hasStored?.(value, spellings, bind)) ??
      dialect.anyElement(value.sql, scalarTest(id === 'ss' ? 'eq' : id, elementOf(value))))
    : scalarTest(id, value)
  return isNegative(language, clause.conditional) ? dialect.not(test) : test
}
