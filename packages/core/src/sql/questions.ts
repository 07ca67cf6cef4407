import type { Expression } from '../model/expression.js'
import { limits } from '../model/limits.js'
import type { Profiles } from '../model/query.js'
import type { QuestionData, QuestionOptions, QuestionReading } from '../model/question.js'
import { piecesOfQuestion, readOver } from '../question/read.js'
import { valuesToCheck } from '../question/sound-filter.js'
import { learnTable, type TableFacts } from '../question/table/facts.js'
import { valuesToLookUp } from '../question/table/look-up.js'
import { bytesOf } from '../question/table/weight.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import { perObject } from '../support/collections.js'
import { unlessAborted } from '../support/work.js'
import type { Database } from './database.js'
import { withLookUps } from './look-ups.js'
import { cacheKey, QuestionCache } from './question-cache.js'
import { SqlRun } from './run-query.js'
import { ScopedTable } from './scoped-table.js'
import { ValueLists } from './value-lists.js'

const cacheOf = /* @__PURE__ */ perObject(({ options: { questionCacheSeconds } }: Database) =>
  questionCacheSeconds ? new QuestionCache(questionCacheSeconds, bytesOf) : undefined,
)

const describing = new WeakMap<Database, Promise<void>>()

/** As `database.ready`, but questions that come together share it, so none of them can cancel it. */
function readyTogether(database: Database): Promise<void> {
  const ready = describing.get(database) ?? database.ready().finally(() => describing.delete(database))
  describing.set(database, ready)
  return ready
}

/** Reads a question against the rows that are in `scopes`. */
export async function readInScope(
  database: Database,
  scopes: readonly Expression[],
  text: string,
  options: QuestionOptions = {},
): Promise<QuestionReading> {
  const { signal, formulas } = options
  signal?.throwIfAborted()
  // A profile that has no SQL changes no value, and must not let a caller fill the cache.
  const profiles = Object.fromEntries(
    Object.entries(options.profiles ?? {}).filter(([field, name]) => database.profileOf(field, name)),
  )
  const cache = cacheOf(database)
  const key = cache && cacheKey(scopes, profiles, formulas)
  const kept = key ? cache.find(key) : undefined
  // How the columns are stored is checked again only when the rest is learnt again.
  if (!kept) await (cache ? unlessAborted(readyTogether(database), signal) : database.ready(signal))

  const known = kept?.facts
  const data = dataOf(new ScopedTable(database, scopes, { profiles, formulas }, signal), profiles, known)
  if (!key) return readOver(data, text, options)
  if (known && text.length <= limits.questionLength)
    data.expect(valuesToLookUp(known, piecesOfQuestion(text, database.language, options)))
  // It has no signal, since the next key cancels a draft and then needs the same facts.
  const learn = () => learnTable(dataOf(new ScopedTable(database, scopes, { profiles, formulas }), profiles))
  try {
    return await readOver(data, text, options, () => known ?? unlessAborted(cache.remember(key, learn), signal))
  } finally {
    cache.reweigh(key)
  }
}

/** Shows a table to the reader. The values of fields that `known` lists in full take no statement. */
function dataOf(table: ScopedTable, profiles: Profiles, known?: TableFacts) {
  const { language } = table.database
  const lists = new ValueLists(table, (name) => {
    const field = known?.fields.find((one) => one.name === name)
    return field?.type.endsWith('string') && !field.isLarge ? known!.values.valuesOf(field) : undefined
  })
  return {
    profiles,
    language,
    fields: () => table.fields,
    parse: (text) =>
      withLookUps(
        table,
        (grammar) => {
          const parsed = readFilter(text, grammar)
          lists.expect(valuesToCheck(text, parsed, language, table.fields))
          return parsed
        },
        undefined,
        { lists, text: known && text.length <= limits.questionLength ? text : undefined },
      ),
    totals: (aggregates) => new SqlRun(table).result({ aggregates, window: { from: 0, to: 0 }, lenient: true }),
    commonValues: (field, fragment, limit) => lists.get({ field, fragment, limit }),
    expect: (asks) => lists.expect(asks),
  } satisfies QuestionData
}
