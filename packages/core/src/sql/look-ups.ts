import { isListType } from '../language/types/field-types.js'
import type { CountedValue } from '../model/assist.js'
import type { KnownValues } from '../model/schema.js'
import { clauseOf } from '../model/tree.js'
import { declaredGrammar, type Grammar, type Vocabulary } from '../syntax/grammar.js'
import { equalityKey } from '../values/fold.js'
import { clauseTest } from './clause.js'
import { SCALAR_TESTS } from './conditionals.js'
import { countValues } from './count-values.js'
import type { ScopedTable } from './scoped-table.js'
import { elementOf, keyOf } from './values.js'

/** Longer unquoted text is not looked up. */
const LONGEST_VALUE = 100
const MOST_KEYS = 1000
const MOST_LISTS = 6
const MOST_ROUNDS = 8

/**
 * Runs `read`, which is the parser or the suggester, against values that are in a database. Each round answers its
 * questions from what has been fetched and notes the others, until it has none left.
 */
export async function withLookUps<T>(
  table: ScopedTable,
  vocabulary: Vocabulary,
  read: (grammar: Grammar) => T,
  /** Gets the first round's result, if there will be others. */
  onGuess?: (guess: T) => void,
): Promise<T> {
  const keyed = (text: string) => equalityKey(text, vocabulary.language)
  const present = new Map(table.fields.map(({ name }) => [name, new Map<string, boolean | undefined>()]))
  const lists = new Map<string, CountedValue[] | (() => Promise<CountedValue[]>)>()

  function commonValues(field: string, fragment: string, limit: number): CountedValue[] {
    const name = JSON.stringify([field, keyed(fragment), limit])
    if (!lists.has(name) && lists.size < MOST_LISTS)
      lists.set(name, () => countValues(table, field, () => [], fragment, limit))
    const list = lists.get(name)
    if (!Array.isArray(list)) return []
    for (const { value } of list) present.get(field)!.set(keyed(value), true)
    return list
  }

  function valuesOf(field: string): KnownValues | undefined {
    if (!table.valueOf(field).type.endsWith('string')) return
    const keys = present.get(field)!
    return {
      longest: LONGEST_VALUE,
      has(text) {
        if (!keys.has(keyed(text)) && keys.size < MOST_KEYS) keys.set(keyed(text), undefined)
        return keys.get(keyed(text)) ?? false
      },
      matching: (fragment, limit) => commonValues(field, fragment, limit),
      spelledLike: (typed) => commonValues(field, typed.trim().slice(0, 1), 500).map(({ value }) => value),
    }
  }

  async function fetchPresent(field: string, keys: Map<string, boolean | undefined>, asked: string[]) {
    const value = table.valueOf(field)
    const rows = await table.select((writer, from) => {
      const { dialect } = writer
      const isList = isListType(value.type)
      const single = isList ? elementOf(value, 'frxt_value') : value
      const test = SCALAR_TESTS.in(single, asked, writer)
      // Where an index can find the lists that have such a value, only those are opened.
      const lists = () => from(...(value.isCode ? [clauseTest(clauseOf(field, 'in', asked), value, writer)] : []))
      const source = isList
        ? `FROM (SELECT ${dialect.elements(value.sql)} AS frxt_value ${lists()}) AS frxt_source WHERE ${test}`
        : from(test)
      // One value is found at its first row, unless DISTINCT has the database read them all first.
      return [
        [`${asked.length > 1 ? 'DISTINCT ' : ''}${keyOf(dialect.text(single.sql), writer)}`],
        `${source} LIMIT ${asked.length}`,
      ]
    })
    const found = new Set(rows.map(([key]) => key))
    for (const key of asked) keys.set(key, found.has(key))
  }

  const grammar = declaredGrammar(table.fields, vocabulary, { valuesOf, commonValues, notationOf: table.notationOf })
  for (let round = 1; ; round++) {
    const result = read(grammar)
    const fetches = [...present].flatMap(([field, keys]) => {
      const asked = [...keys].flatMap(([key, isPresent]) => (isPresent === undefined ? key : []))
      return asked.length && round < MOST_ROUNDS ? fetchPresent(field, keys, asked) : []
    })
    // Lists are dearer, and are mostly asked for only because a value has not been found yet.
    for (const [name, list] of lists) if (fetches.length && !Array.isArray(list)) lists.delete(name)
    const pending = [...lists].filter(
      (entry): entry is [string, () => Promise<CountedValue[]>] => !Array.isArray(entry[1]),
    )
    if (round === MOST_ROUNDS || !(fetches.length || pending.length)) return result
    if (round === 1) onGuess?.(result)
    await Promise.all([...fetches, ...pending.map(async ([name, fetch]) => lists.set(name, await fetch()))])
  }
}
