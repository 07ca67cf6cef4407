import { isListType } from '../language/types/field-types.js'
import type { CountedValue, Suggestion } from '../model/assist.js'
import { limits } from '../model/limits.js'
import type { ParseResult } from '../model/query.js'
import type { ValuesAsked } from '../model/question.js'
import type { KnownValues } from '../model/schema.js'
import { clauseOf, leavesOf, type Leaf } from '../model/tree.js'
import { unique } from '../support/collections.js'
import { declaredGrammar, type Grammar } from '../syntax/grammar.js'
import { tokenize } from '../syntax/lexer.js'
import { equalityKey } from '../values/fold.js'
import { clauseTest } from './clause.js'
import { SCALAR_TESTS } from './conditionals.js'
import type { ScopedTable } from './scoped-table.js'
import { selectEach } from './select-each.js'
import { ValueLists } from './value-lists.js'
import { elementOf, keyOf } from './values.js'

/** Longer unquoted text is not looked up. */
const LONGEST_VALUE = 100
const MOST_KEYS = 1000
const MOST_LISTS = 6
const MOST_ROUNDS = 8

/** Until it is found, `War and Peace` reads as a clause and a bare value. So only a leaf that is more than a value counts. */
const isWholeClause = (leaf: Leaf) => leaf.type === 'clause' && !(leaf.end! - leaf.start! <= String(leaf.input).length)

const hasTooManyConditions = (result: ParseResult | Suggestion[]) =>
  !Array.isArray(result) && leavesOf(result.expression).filter(isWholeClause).length > limits.sqlConditions

interface Foresight {
  lists?: ValueLists
  /** A short text that is being read. All that later rounds might ask about it is fetched at once, to save those. */
  text?: string
}

/** `a b c` gives `a`, `a b`, `a b c`, `b`, `b c` and `c`. */
function stretchesOf(text: string): string[] {
  const tokens = tokenize(text)
  return tokens.flatMap(({ start }, at) =>
    tokens.slice(at).flatMap(({ end }) => (end - start <= LONGEST_VALUE ? text.slice(start, end) : [])),
  )
}

const spelledLike = (field: string, typed: string) => ({ field, fragment: typed.trim().slice(0, 1), limit: 500 })

/** The parser mends only its first few unknown values, and which those are can change as the lists come. */
const listsForFixes = ({ warnings }: ParseResult): ValuesAsked[] =>
  warnings.flatMap(({ messageKey, field, messageValues: [typed = ''] }) =>
    messageKey === 'unknown-value' && field ? [spelledLike(field, typed), { field, fragment: typed, limit: 1 }] : [],
  )

/**
 * Runs `read`, which is the parser or the suggester, against values that are in a database. Each round answers its
 * questions from what has been fetched, and fetches the others with one statement, until it has none left.
 */
export async function withLookUps<T extends ParseResult | Suggestion[]>(
  table: ScopedTable,
  read: (grammar: Grammar) => T,
  /** Gets the first round's result, if there will be others. */
  onGuess?: (guess: T) => void,
  { lists = new ValueLists(table), text = '' }: Foresight = {},
): Promise<T> {
  const { vocabulary } = table
  const keyed = (value: string) => equalityKey(value, vocabulary.language)
  const present = new Map(table.fields.map(({ name }) => [name, new Map<string, boolean | undefined>()]))
  const wanted = new Map<string, ValuesAsked>()
  let listsLeft = MOST_LISTS

  function listOf(asked: ValuesAsked): CountedValue[] {
    const { field, fragment, limit } = asked
    const list = lists.peek(asked)
    if (!list && wanted.size < listsLeft) wanted.set(JSON.stringify([field, keyed(fragment), limit]), asked)
    for (const { value } of list ?? []) present.get(field)!.set(keyed(value), true)
    return list ?? []
  }

  function valuesOf(field: string): KnownValues | undefined {
    if (!table.valueOf(field).type.endsWith('string')) return
    const keys = present.get(field)!
    return {
      longest: LONGEST_VALUE,
      has(value) {
        const key = keyed(value)
        // A value that was not learnt may have come since, so the database still has the last word on it.
        if (!keys.has(key) && keys.size < MOST_KEYS) keys.set(key, lists.wasLearnt(field, key) || undefined)
        return keys.get(key) ?? false
      },
      matching: (fragment, limit) => listOf({ field, fragment, limit }),
      spelledLike: (typed) => listOf(spelledLike(field, typed)).map(({ value }) => value),
    }
  }

  const grammar = declaredGrammar(table.fields, vocabulary, {
    valuesOf,
    notationOf: table.notationOf,
    commonValues: (field, fragment, limit) => listOf({ field, fragment, limit }),
  })
  for (let round = 1; ; round++) {
    wanted.clear()
    const result = read(grammar)
    const asked = new Map<string, string[]>()
    for (const [field, keys] of present) {
      const unknown = [...keys].flatMap(([key, isPresent]) => (isPresent === undefined ? key : []))
      if (unknown.length) asked.set(field, unknown)
    }
    if (round === MOST_ROUNDS || !(asked.size || wanted.size)) return result
    // Such a filter will be refused. Read without the data, it gets no warning that its values are unknown.
    if (asked.size > limits.sqlConditions || hasTooManyConditions(result)) return read(table.grammar)
    if (round === 1) onGuess?.(result)

    // Lists are dearer, and are mostly asked for only because a value has not been found yet.
    if (asked.size) {
      const likely = round === 1 ? stretchesOf(text).map(keyed) : []
      for (const [field, keys] of asked) asked.set(field, unique([...keys, ...likely]))
      const found = await findKeys(table, asked)
      for (const [field, keys] of asked)
        for (const key of keys) present.get(field)!.set(key, found.get(field)!.has(key))
    } else {
      listsLeft -= wanted.size
      if (text && !Array.isArray(result)) lists.expect(listsForFixes(result))
      await Promise.all([...wanted.values()].map((list) => lists.get(list)))
    }
  }
}

/** Which of some keys each field has. */
async function findKeys(table: ScopedTable, asked: Map<string, string[]>): Promise<Map<string, Set<unknown>>> {
  const fields = [...asked.keys()]
  const rows = await selectEach(table, fields, ['frxt_field', 'frxt_key'], (field, writer) => {
    const { dialect, from } = writer
    const [value, keys] = [table.valueOf(field), asked.get(field)!]
    const isList = isListType(value.type)
    const single = isList ? elementOf(value, 'frxt_value') : value
    const test = SCALAR_TESTS.in(single, keys, writer)
    // Where an index can find the lists that have such a value, only those are opened.
    const lists = () => from(...(value.isCode ? [clauseTest(clauseOf(field, 'in', keys), value, writer)] : []))
    const source = isList
      ? `FROM (SELECT ${dialect.elements(value.sql)} AS frxt_value ${lists()}) AS frxt_source WHERE ${test}`
      : from(test)
    const cells = `${fields.indexOf(field)} AS frxt_field, ${keyOf(dialect.text(single.sql), writer)} AS frxt_key`
    // One value is found at its first row, unless DISTINCT has the database read them all first.
    return `SELECT ${keys.length > 1 ? 'DISTINCT ' : ''}${cells} ${source} LIMIT ${keys.length}`
  })
  const found = new Map(fields.map((field) => [field, new Set<unknown>()]))
  for (const [at, key] of rows) found.get(fields[Number(at)]!)!.add(key)
  return found
}
