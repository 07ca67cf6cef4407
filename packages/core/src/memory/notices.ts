import { asksForValue, isOrdering } from '../language/conditionals/traits.js'
import { functionSeesText } from '../language/notations/as-text.js'
import type { Clause } from '../model/expression.js'
import type { Language } from '../model/language.js'
import type { Doubt } from '../model/notation.js'
import { currencyFieldOf, NAMED_CURRENCIES, noteCurrencies, summedFields } from '../plan/currencies.js'
import { textComparedWith, valueUses, warnAbout, type ValueUse } from '../plan/notices.js'
import { operandsOf } from '../plan/operands.js'
import type { Plan } from '../plan/plan.js'
import { inSlices, WIDE_SLICE, type Work } from '../support/work.js'
import { storedNumber } from '../values/numbers.js'
import { countValues } from './facets/count.js'
import { keepPassing } from './filter/clause.js'
import type { Lens } from './lens.js'
import { perColumn, type Column } from './store/column.js'
import { hasRow, type Rows } from './store/row-sets.js'

/** Whether a row has a value for which its column's type, or its order, has a place. In plain text, that is a number. */
function* fitTest(column: Column): Work<(row: number) => boolean> {
  const numbers = column.isNumeric ? yield* column.numbers.get() : undefined
  const ranking = column.notation?.ranking
  return (row) => {
    if (numbers) return !Number.isNaN(numbers[row])
    const text = column.text(column.entryOf(row))
    return ranking ? ranking.has(text) : !Number.isNaN(storedNumber(text))
  }
}

/** A row that fits, and one that is not empty and does not, if there are such rows. */
interface Witnesses {
  fitting?: number
  misfit?: number
}

function look(witnesses: Witnesses, row: number, fits: (row: number) => boolean, column: Column): void {
  if (fits(row)) witnesses.fitting ??= row
  else if (witnesses.misfit === undefined && !column.isEmpty(column.entryOf(row))) witnesses.misfit = row
}

const witnessesOf = /* @__PURE__ */ perColumn<Witnesses>(
  function* (column) {
    const found: Witnesses = {}
    if (column.entries instanceof Float64Array && column.type === 'number') return found
    const { size } = column
    const fits = yield* fitTest(column)
    const lookAt = (from: number, to: number) => {
      for (let row = from; row < to && (found.fitting === undefined || found.misfit === undefined); row++)
        look(found, row, fits, column)
    }
    yield* inSlices(size, lookAt, column.isNumeric ? WIDE_SLICE : undefined)
    return found
  },
  function* (column, found, rows) {
    if ([found.fitting, found.misfit].some((row) => row !== undefined && hasRow(rows, row))) return
    const fits = yield* fitTest(column)
    for (const row of rows) look(found, row, fits, column)
    return found
  },
)

function* misfitOf(column: Column): Work<{ text?: string; fitsNone: boolean }> {
  const { fitting, misfit } = yield* witnessesOf(column).get()
  return {
    text: misfit === undefined ? undefined : column.text(column.entryOf(misfit)),
    fitsNone: fitting === undefined,
  }
}

function* doubtsAbout({ source, field, clause }: ValueUse, lens: Lens): Work<(Doubt | undefined)[]> {
  const { language } = lens.dataset
  const stored = yield* lens.column(source === 'sort' ? 'sortBy' : 'filter', field).get()
  const isIdentity = clause?.function === 'identity'
  const seesText = clause && functionSeesText(stored.notation, clause.function, language)
  const column = isIdentity ? yield* lens.columnFor(clause) : seesText ? stored.asText : stored
  const { type, notation, declaration } = column

  if (!column.isNumeric && !notation?.ranking) {
    const compared = isIdentity && type === 'string' && textComparedWith(clause, language)
    const { text } = compared ? yield* misfitOf(column) : {}
    const anyText = () => column.text(column.entries.findIndex((_, entry) => !column.isEmpty(entry)))
    const example = compared === 'other' ? (text ?? anyText()) : text
    return [example === undefined ? undefined : ['text-comparison_value', example]]
  }
  const { text, fitsNone } = yield* misfitOf(column)
  if (text !== undefined && fitsNone && declaration.declared)
    return [['skipped-values_declared', text, declaration.declared]]
  if (source === 'records' || (clause && isIdentity && !comparesValues(clause, column, language))) return []
  // As numbers, 1.10 comes before 1.9.
  const mayBeVersions = type === 'number' && !declaration.declared && /version|release/i.test(field)
  const version =
    mayBeVersions &&
    (column.entries as unknown[]).find((value) => /^\d+\.\d\d$/.test(value as string) && typeof value === 'string')
  if (version) return [['assumed-format_number', version]]
  if (text === undefined) return [notation?.doubt]
  // A sort skips nothing: it puts such values last.
  if (source === 'sort') return [notation?.doubt]
  return [notation?.doubt, [notation?.kind === 'ranked' ? 'skipped-values_order' : 'skipped-values', text]]
}

/** Whether a clause goes by what values stand for. `is empty`, `contains 5` and `is "n/a"` don't. */
function comparesValues(clause: Clause, column: Column, language: Language): boolean {
  const { conditional } = clause
  if (isOrdering(conditional)) return true
  if (!column.isNumeric || !asksForValue(conditional, column.type)) return false
  return operandsOf(clause, column, language).some((input) => typeof input !== 'string')
}

/** Adds a warning for whatever the query assumes about a field's values, and for the values that it passes over. */
export function* addNotices(plan: Plan, lens: Lens, isShown = false): Work<void> {
  if (plan.findsNothing) return
  // A table that is shown has read all its fields, so it costs nothing to check each declared type.
  const declared = isShown ? Object.keys(lens.dataset.options.fieldTypes ?? {}).filter((field) => lens.has(field)) : []
  for (const use of [...valueUses(plan), ...declared.map((field) => ({ source: 'records' as const, field }))]) {
    const title = lens.vocabulary.fields.titleOf(use.field)
    for (const doubt of yield* doubtsAbout(use, lens)) if (doubt) warnAbout(plan, use, title, doubt)
  }
}

/** Looks at the currencies of the rows whose amounts are added up, where a field of their own names them. */
export function* addCurrencyNotices(plan: Plan, lens: Lens, rows: Rows): Work<void> {
  for (const name of summedFields(plan)) {
    const amount = yield* lens.describe({ name, title: lens.vocabulary.fields.titleOf(name) })
    const currency = currencyFieldOf(amount, lens.dataset.fields)
    if (!currency) continue
    const amounts = yield* lens.column('filter', name).get()
    const filled = yield* keepPassing(rows, amounts, (entry) => !amounts.isEmpty(entry))
    const column = yield* lens.column('filter', currency.name).get()
    if (column.type !== 'string') continue
    const { values = [] } = yield* countValues(column, filled, { limit: NAMED_CURRENCIES })
    noteCurrencies(plan, amount, currency, values)
  }
}
