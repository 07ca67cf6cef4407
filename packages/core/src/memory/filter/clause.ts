import { is } from '../../language/conditionals/tests.js'
import {
  askingOf,
  asksForValue,
  isContainment,
  isNegative,
  isOrdering,
  positiveOf,
  readsText,
} from '../../language/conditionals/traits.js'
import { isBuiltInConditional } from '../../language/language.js'
import type { Clause } from '../../model/expression.js'
import type { Language } from '../../model/language.js'
import { reasonOf } from '../../model/problems.js'
import { operandsOf } from '../../plan/operands.js'
import { rankTest } from '../../plan/ranks.js'
import { inSlices, type Work } from '../../support/work.js'
import { comparable } from '../../values/fold.js'
import { innerTexts } from '../../values/nested.js'
import type { Failure } from '../store/cells.js'
import type { Column } from '../store/column.js'
import { distinctOf, entriesWith } from '../store/distinct.js'
import { entryCounts } from '../store/encode.js'
import { PACKED_SLICE } from '../store/packed-texts.js'
import type { Rows } from '../store/row-sets.js'
import { keepInRanges, keepMarked, mark, type RangeTest } from '../store/rows.js'
import { entriesMatching } from './patterns.js'
import { rangeOf } from './ranges.js'

/** One in so many. */
const FEW_ROWS = 200

/** Among times of day, `between 22:00 and 2:00` is the night. */
const passesMidnight = (id: string, [first, last]: unknown[], { notation }: Column) =>
  id === 'between' && notation?.kind === 'time' && Number(first) > Number(last)

/** The clause as a range of numbers, where it is one. */
export function* rangeTest(clause: Clause, column: Column, language: Language): Work<RangeTest | undefined> {
  const id = clause.conditional
  const isPlain = column.isNumeric && isBuiltInConditional(language, id)
  const inputs = isPlain ? operandsOf(clause, column, language) : []
  const range = passesMidnight(positiveOf(language, id), inputs, column)
    ? undefined
    : rangeOf(positiveOf(language, id), inputs)
  return (
    range && { values: yield* column.numbers.get(), low: range[0], high: range[1], isDenied: isNegative(language, id) }
  )
}

/** Those of `rows` that pass. `column` holds the values after the clause's function. */
export function* filterByClause(
  clause: Clause,
  column: Column,
  rows: Rows,
  language: Language,
  onFailure: (failure: Failure) => void,
): Work<Rows> {
  const id = clause.conditional
  const inputs = operandsOf(clause, column, language)
  if (isBuiltInConditional(language, id)) {
    const wanted = Number(!isNegative(language, id))
    const range = yield* rangeTest(clause, column, language)
    if (range) return yield* keepInRanges(rows, [range])
    const passing = yield* rowsByOtherReading(clause, column, rows, language)
    if (passing)
      return wanted ? passing : yield* keepMarked(rows, mark(new Uint8Array(column.size), passing), undefined, 0)
    // A few rows, as after a change, are quicker to test one by one.
    const isFewRows = rows.length * FEW_ROWS < column.entries.length && inputs.length < FEW_ROWS
    const marks = isFewRows ? undefined : yield* entriesAsked(positiveOf(language, id), inputs, column)
    if (marks) return yield* keepMarked(rows, marks, column.codes, wanted)
    const test = builtInTest(positiveOf(language, id), inputs, column)
    if (test) return yield* keepPassing(rows, column, test, wanted)
  }

  const config = language.conditionals.get(id)!
  const input = (config.arity ?? 1) > 1 ? inputs : inputs[0]
  const wantsText = column.isNumeric && readsText(id, column.type)
  return yield* keepPassing(rows, column, (entry) => {
    const value = column.typed(entry)
    if (value === undefined) return !!config.matchesBlank
    try {
      return !!config.conditional(wantsText ? column.text(entry) : value, input, column.context)
    } catch (thrown) {
      onFailure({ row: column.codes?.indexOf(entry) ?? entry, reason: reasonOf(thrown) })
      return !!config.matchesBlank
    }
  })
}

/**
 * Where a column can be read in a second way, the rows that pass the positive of a built-in clause: `price is "$5"` looks
 * at the cells' text, and `labels includes bug` at the values inside objects.
 */
function* rowsByOtherReading(clause: Clause, column: Column, rows: Rows, language: Language): Work<Rows | undefined> {
  const id = positiveOf(language, clause.conditional)
  const { type, notation, context } = column
  const inputs = operandsOf(clause, column, language)
  const isSought = asksForValue(id, type)
  const test = language.conditionals.get(id)!.conditional
  const isAmong = (value: unknown, among: unknown[]) =>
    value !== undefined && among.some((input) => is(value, input, context))

  if (column.isNumeric) {
    const texts = inputs.filter((input) => typeof input === 'string')
    const values = notation?.isAlsoText ? inputs.filter((input) => typeof input !== 'string') : inputs
    if (!notation || !isSought || !texts.length) return
    return yield* keepPassing(
      rows,
      column,
      (entry) => isAmong(column.asText.typed(entry), texts) || isAmong(column.typed(entry), values),
    )
  }
  if (!column.hasKeys || !(isSought || readsText(id, type) || isContainment(id))) return
  return yield* keepPassing(rows, column, (entry) => {
    const texts = innerTexts(column.entries[entry], context)
    return isSought
      ? isAmong(texts, inputs) || isAmong(column.typed(entry), inputs)
      : texts.some((text) => test(text, inputs[0], context))
  })
}

type EntryTest = (entry: number) => boolean

/** Tests that prepare their input once, where the conditional's own code would do so for every value. */
function builtInTest(id: string, inputs: unknown[], column: Column): EntryTest | undefined {
  const { type, entries, notation } = column
  if (id === 'empty') return (entry) => column.isEmpty(entry)
  if (passesMidnight(id, inputs, column)) {
    const [first, last] = inputs as [number, number]
    return (entry) => Number(column.typed(entry)) >= first || Number(column.typed(entry)) <= last
  }
  if (notation?.ranking && isOrdering(id)) {
    const passes = rankTest(id, inputs, notation.ranking)
    return (entry) => passes((column.typed(entry) as string | undefined) ?? '')
  }
  if (id !== 'in' || type !== 'number' || !(entries instanceof Float64Array)) return
  const numbers = new Set(inputs)
  return (entry) => numbers.has(entries[entry])
}

/** Answers a clause on text from the column's distinct values, as a mark for each entry that passes. */
function* entriesAsked(id: string, inputs: unknown[], column: Column): Work<Uint8Array | undefined> {
  const { type, context } = column
  const isWhole = asksForValue(id, type)
  const text = comparable(String(inputs[0]), context)
  const isPart = (isContainment(id) || askingOf(id) === 'affix') && text !== ''
  if (type !== 'string' && type !== 'array:string') return
  if (id === 'matches' && type === 'string') return yield* entriesMatching(String(inputs[0]), column)
  if (!isWhole && !isPart) return

  const distinct = yield* distinctOf(column).get()
  const { values } = distinct
  const memberMarks = new Uint8Array(values.size + 1)
  const marks = memberMarks.subarray(1)
  if (isWhole) for (const input of inputs) marks[values.indexOf(String(input))] = 1
  else {
    const find = values.texts.finder({ text, atStart: id === 'startsWith', atEnd: id === 'endsWith' }, marks)
    yield* inSlices(values.size, find, PACKED_SLICE)
  }
  return yield* entriesWith(distinct, memberMarks)
}

/** Tests each distinct value once, or only the given rows if they are fewer. */
export function* keepPassing(rows: Rows, column: Column, test: EntryTest, wanted = 1): Work<Rows> {
  const { codes, entries } = column
  const isByEntry = !!codes && entries.length <= rows.length
  const marks = new Uint8Array(entries.length)
  // An entry that no row has any more must not reach an app's own test, which may throw on it.
  const counts = isByEntry && column.values.rowLog.version ? entryCounts(column) : undefined
  yield* inSlices(isByEntry ? entries.length : rows.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const entry = isByEntry ? i : codes ? codes[rows[i]!]! : rows[i]!
      if (!counts || counts[entry]) marks[entry] = +test(entry)
    }
  })
  return yield* keepMarked(rows, marks, codes, wanted)
}
