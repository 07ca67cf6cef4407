import { asGroupKey, withoutAggregate, withoutGroupKey, type SummaryParts } from '../model/edit-summary.js'
import type { Expression } from '../model/expression.js'
import type { Formulas } from '../model/formula.js'
import type { Language } from '../model/language.js'
import type { Problem, SortField } from '../model/query.js'
import type { Field } from '../model/records.js'
import { mapLeaves } from '../model/tree.js'
import { planFormulas } from '../plan/formulas.js'
import { formatFormula } from '../syntax/formula/print.js'
import { declaredGrammar, Vocabulary } from '../syntax/grammar.js'
import { compactLayout, type ColumnLayout } from './columns.js'
import { likelyPath, nameReplacer, namesField, renamed, renamedFormulas } from './rename-formulas.js'

/** A table's formulas, and all that can name one. */
export interface FormulaUses {
  formulas: Formulas
  filter: Expression | null
  sortSpecification: SortField[]
  summary: SummaryParts
  columns: ColumnLayout
}

/** The table that they belong to. Its `fields` are without the formulas' own. */
interface FormulaTable {
  fields: readonly Field[]
  parse(text: string): Expression | null
}

/** A formula as a person edits it. A tree may come from a link, and so be any object. */
export function textOfFormula(formula: Formulas[string]): string {
  try {
    return typeof formula === 'string' ? formula : formatFormula(formula)
  } catch {
    return ''
  }
}

/** What is wrong with some formulas, as far as the fields alone can show. */
export function formulaFaults(formulas: Formulas, fields: Field[], language: Language): Problem[] {
  const grammar = declaredGrammar(fields, new Vocabulary(language, fields))
  const typeOf = (field: string) => fields.find(({ name }) => name === field)?.type ?? 'undefined'
  return planFormulas(formulas, { ...grammar, schema: { ...grammar.schema, typeOf, findPath: likelyPath } }).errors
}

/** A field can be found in a tree but not in text, so each `where` that names it becomes a tree. */
function withWhereTrees(summary: SummaryParts, name: string, { parse }: FormulaTable): SummaryParts {
  const aggregates = summary.aggregates.map((one) => {
    const where = typeof one.where === 'string' && parse(one.where)
    return where && namesField(where, name) ? { ...one, where } : one
  })
  return { ...summary, aggregates }
}

/** Adds a formula, or puts it in the place of the one that `was` there. What named that one follows. */
export function withFormula(
  uses: FormulaUses,
  { name, formula, was = name }: { name: string; formula: Formulas[string]; was?: string },
  table: FormulaTable,
): FormulaUses {
  if (was === name) return { ...uses, formulas: { ...uses.formulas, [name]: formula } }
  const renaming = new Map([[was, name]])
  const { widths = {}, ...lists } = uses.columns
  return {
    formulas: { ...renamedFormulas(uses.formulas, renaming, table.fields), [name]: formula },
    filter: renamed(uses.filter, renaming),
    sortSpecification: renamed(uses.sortSpecification, renaming),
    summary: renamed(withWhereTrees(uses.summary, was, table), renaming),
    columns: compactLayout({
      ...renamed(lists, renaming),
      widths: Object.fromEntries(Object.entries(widths).map(([field, width]) => [field === was ? name : field, width])),
    }),
  }
}

/** Without `profit`, which is `sales - cost`, the formula `profit / sales` becomes `(sales - cost) / sales`. */
function writtenOut(formulas: Formulas, name: string, fields: readonly Field[]): Formulas {
  const inner = textOfFormula(formulas[name]!).replace(/^\s*=?\s*/, '')
  const inText = nameReplacer(formulas, new Map([[name, `(${inner})`]]), fields)
  const others = Object.entries(formulas).filter(([other]) => other !== name)
  return Object.fromEntries(
    others.map(([other, formula]) => {
      const text = textOfFormula(formula)
      return [other, inText(text) === text ? formula : inText(text)]
    }),
  )
}

function summaryWithout(given: SummaryParts, name: string, sorts: readonly SortField[]): SummaryParts {
  const limitOrder = given.limitBy.length || given.groupBy.length ? given.limitBy : sorts
  // Such a limit would keep other rows.
  const isLimitLost = namesField({ limitOrder, limitPer: given.limitPer }, name)
  let summary = isLimitLost ? { ...given, limit: null, limitBy: [], limitPer: [] } : given
  // From the end, so that the earlier places still hold.
  for (const [at, one] of [...given.aggregates.entries()].reverse())
    if (namesField(one, name)) summary = withoutAggregate(summary, at)
  for (const [at, key] of [...given.groupBy.entries()].reverse())
    if (asGroupKey(key).field === name) summary = withoutGroupKey(summary, at)
  return summary
}

/** The conditions, sorts, groups and totals on a formula go with it. Other formulas that used it keep their values. */
export function withoutFormula(uses: FormulaUses, name: string, table: FormulaTable): FormulaUses {
  const { filter, sortSpecification, columns } = uses
  const others = (fields?: string[]) => fields?.filter((field) => field !== name)
  return {
    formulas: writtenOut(uses.formulas, name, table.fields),
    filter: namesField(filter, name) ? mapLeaves(filter, (leaf) => (namesField(leaf, name) ? null : leaf)) : filter,
    sortSpecification: sortSpecification.filter(({ field }) => field !== name),
    summary: summaryWithout(withWhereTrees(uses.summary, name, table), name, sortSpecification),
    columns: compactLayout({
      order: others(columns.order),
      hidden: others(columns.hidden),
      pinned: others(columns.pinned),
      widths: Object.fromEntries(Object.entries(columns.widths ?? {}).filter(([field]) => field !== name)),
    }),
  }
}
