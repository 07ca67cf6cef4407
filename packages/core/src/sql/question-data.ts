import type { Profiles } from '../model/query.js'
import type { QuestionData } from '../model/question.js'
import type { Vocabulary } from '../syntax/grammar.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import { countValues } from './count-values.js'
import { withLookUps } from './look-ups.js'
import { SqlRun } from './run-query.js'
import type { ScopedTable } from './scoped-table.js'

/** Shows a table, inside its scopes, to the reader of questions. */
export function sqlQuestionData(table: ScopedTable, vocabulary: Vocabulary, profiles?: Profiles): QuestionData {
  return {
    profiles,
    language: vocabulary.language,
    fields: () => table.fields,
    parse: (text) => withLookUps(table, vocabulary, (grammar) => readFilter(text, grammar)),
    totals: (aggregates) => new SqlRun(table, vocabulary).result({ aggregates, itemsPerPage: 1, lenient: true }),
    commonValues: (field, fragment, limit) => countValues(table, field, () => [], fragment, limit),
  }
}
