import { isComparedExactly } from '../language/language.js'
import type { Expression } from '../model/expression.js'
import { problem } from '../model/problems.js'
import { fieldsIn, join } from '../model/tree.js'
import type { Bounds } from '../plan/scope-adder.js'
import { faultyScope, planScope } from '../plan/scope.js'
import { perObject, RecentMap, unique } from '../support/collections.js'
import { perVersion } from '../support/live.js'
import { finish, type Work } from '../support/work.js'
import { copyOptions, Dataset } from './dataset.js'
import { clauseTests } from './filter/clause-tests.js'
import { evaluate } from './filter/evaluate.js'
import { filterExactly, searchExactly } from './filter/exact.js'
import { Lens } from './lens.js'
import { resultKey } from './result-key.js'
import { tieBreakers } from './sort/keys.js'
import { selectSorted } from './sort/select.js'
import type { Failure } from './store/cells.js'
import type { Rows } from './store/row-sets.js'
import { Table } from './store/table.js'

/** What a kept scope costs beside its rows, counted in rows. */
const OVERHEAD = 100

/** The same records with case and accents told apart, and with the fields that `fieldOrder` leaves out. */
function exactTwinOf({ table, options, profileResolver }: Dataset): Dataset {
  const fieldOrder = options.fieldOrder && [...options.fieldOrder, ...table.fieldNames]
  return new Dataset(table, copyOptions(options, { fieldOrder, caseSensitive: true }), profileResolver)
}

const keptFor = /* @__PURE__ */ perObject((dataset: Dataset) =>
  perVersion(dataset.table.log, () => ({
    twin: exactTwinOf(dataset),
    // Room for every tenant at once, and as much again for scopes that overlap.
    scoped: new RecentMap<string, Dataset>(
      dataset.table.size * 2 + OVERHEAD * 1000,
      ({ table }) => table.size + OVERHEAD,
    ),
  })),
)

/**
 * A dataset of just the rows that are in all the scopes. It finds its fields, types and paths in those rows alone, so
 * it can't tell of any other. It is kept for the next request, with all that has been built on it.
 */
export function datasetWithin(dataset: Dataset, scopes: readonly Bounds[]): Dataset {
  // With no records there are no fields to check a scope against, and nothing to hide.
  // It is a copy, so that records which come later are in no scope by default.
  if (!dataset.table.count) return new Dataset(new Table([]), dataset.options, dataset.profileResolver)
  const { twin, scoped } = keptFor(dataset)()
  if (!scopes.length)
    return scoped.remember(
      '',
      () =>
        new Dataset(
          new Table(dataset.table.asGiven, dataset.options.idField, dataset.table),
          dataset.options,
          dataset.profileResolver,
        ),
    )
  const lens = Lens.of(twin)
  const plans = scopes.map((scope) => finish(lens.withGrammar((grammar) => planScope(scope, grammar, lens))))
  const filter = join('and', plans)!

  function build(): Dataset {
    const { table, options, profileResolver } = dataset
    const inScope = finish(rowsInScope(filter, lens))
    const rows = finish(selectSorted(inScope, tieBreakers(table), 0, inScope.length))
    const records = new Map(Array.from(rows, (row) => [table.idAt(row), table.records[row]!]))
    // With no rows to find fields in, every filter and sort would be an error. The declared ones are no secret.
    const declared = Object.keys({ ...options.fieldTypes, ...options.configFieldMap })
    const fieldOrder =
      options.fieldOrder ??
      (records.size ? undefined : unique([...declared, ...fieldsIn(filter)]).filter((name) => name !== undefined))
    return new Dataset(new Table(records), copyOptions(options, { fieldOrder }), profileResolver, undefined, dataset)
  }
  const key = resultKey(filter, dataset.language)
  return key ? scoped.remember(key, build) : build()
}

function* rowsInScope(filter: Expression, lens: Lens): Work<Rows> {
  const { table, language, fields } = lens.dataset
  const failures = new Map<string, Failure>()
  const usual = clauseTests(lens, failures, { isScope: true })
  const rows = yield* evaluate(filter, table.allRows, {
    size: table.size,
    *clause(clause, rows) {
      const { type } = yield* lens.columnFor({ ...clause, function: 'identity' }, true)
      if (!isComparedExactly(clause, type, language)) return yield* usual.clause(clause, rows)
      const kept = yield* filterExactly(clause, type, rows, lens)
      const { failure } = lens.reading('filter', clause.field).cells
      if (failure) failures.set(clause.field, failure)
      return kept
    },
    words: ({ text }, rows) =>
      searchExactly(
        text,
        fields.map(({ name }) => lens.reading('render', name)),
        rows,
      ),
  })
  // A cell on which the app's code threw is blank, and so would pass a negative.
  for (const [field, { row, reason }] of failures) {
    throw faultyScope(problem('filter', 'override-failed', [field, table.idAt(row), reason]).message)
  }
  return rows
}
