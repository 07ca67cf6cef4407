import { positiveOf } from '../language/conditionals/traits.js'
import { isDerivedNegative } from '../language/language.js'
import type { Facets } from '../model/assist.js'
import type { Clause, Expression } from '../model/expression.js'
import { filterProblem, problem } from '../model/problems.js'
import type { Findings, Problem, Query, SortField } from '../model/query.js'
import type { Field } from '../model/records.js'
import { leavesOf, mapLeaves, withoutInvalid } from '../model/tree.js'
import type { Vocabulary } from '../syntax/grammar.js'
import type { Settled } from '../syntax/parse/draft.js'
import { unknownField } from '../syntax/parse/unknown-field.js'
import { unplaced } from './aggregates.js'
import { splitChoice } from './facet-choice.js'
import type { FormulaPlan, FormulasPlan } from './formulas.js'
import { readSearch, type Matcher } from './search/matcher.js'
import { withoutSummary } from './summary-result.js'
import type { SummaryPlan } from './summary.js'

/** A query once it is checked and settled. A back end runs it as it stands, and decides nothing about its meaning. */
export interface Plan extends Findings {
  /** The filter as it was read, with its faulty parts. */
  read: Pick<Settled, 'expression' | 'pending'>
  /** The parts of the filter that apply. */
  filter: Expression | null
  search?: Matcher
  /** Set where an error is not overlooked. No row matches then, whatever `filter` and `search` say. */
  findsNothing: boolean
  /** The fields that the search and bare words look in. */
  shownFields: string[]
  sorts: SortField[]
  summary: SummaryPlan
  formulas: FormulaPlan[]
  /** The fields whose sum over all groups has been found to mean nothing. */
  withoutTotal: Set<string>
  /** For a draft: the plan to run instead if `filter` alone finds no rows. The search has no say in that. */
  fallback?: Plan
}

/** What planning needs to know about the place where a query will run. */
export interface Backend {
  vocabulary: Vocabulary
  /** Whether a program may name this field. */
  has(field: string): boolean
  profileErrors: readonly Problem[]
  /** The query's formulas, whose fields are among those of `vocabulary`. */
  formulas?: FormulasPlan
  /** Why it can't run a valid clause, if it can't. */
  refuseClause?(clause: Clause): Problem | undefined
  /** Whether it can't run a valid pattern in the search. */
  refusesPattern?(source: string): boolean
  mostConditions?: number
}

/** `read` and `summary` are from `readQueryFilter` and `planSummary`, which each back end calls against its own data. */
export function planQuery(query: Query, read: Settled, summary: SummaryPlan, backend: Backend): Plan {
  const { formulas = [], errors: formulaErrors = [] } = backend.formulas ?? {}
  const errors = [...backend.profileErrors, ...formulaErrors, ...read.errors, ...summary.errors]
  // A quotient has so many digits that nearly any number would be found in it.
  const searchable = backend.vocabulary.fields.names.filter((field) => !formulas.some(({ name }) => name === field))
  const shownFields = shownFieldsOf(query, searchable)
  const aggregates = planWheres(summary.aggregates, backend, errors)
  const filter = planFilter(read.expression, backend, errors)
  const search = planSearch(query.search, backend, errors)
  const findsNothing = errors.length > 0 && !query.lenient
  // A faulty sort changes no row's fate, so the rows still come.
  const sorts = planSorts(query.sortSpecification ?? [], backend, errors)
  return {
    read,
    filter,
    search,
    findsNothing,
    shownFields,
    sorts,
    summary: { ...summary, aggregates, shownFields },
    formulas,
    withoutTotal: new Set(),
    errors,
    warnings: [...read.warnings, ...(summary.warnings ?? [])],
    fallback: read.ifEmpty && planQuery(query, read.ifEmpty, summary, backend),
  }
}

/** The query that a field's facets count under. A choice changes which rows a limit keeps, so they look past that. */
export const queryForFacets = (query: Query): Query => ({ ...withoutSummary(query), sortSpecification: undefined })

/** A facet counts the rows that pass all but its own choice, so that the other choices stay on offer. */
export function withoutChoice(plan: Plan, field: Pick<Field, 'name' | 'type'>): Plan {
  return { ...plan, filter: splitChoice(plan.filter, field).others }
}

export function facetsOfUnknownField(field: string, { vocabulary }: Backend): Facets {
  const errors = [unknownField(String(field), undefined, vocabulary)]
  return { field, type: 'undefined', total: 0, blanks: 0, values: [], errors }
}

export function planFilter(expression: Expression | null, backend: Backend, errors: Problem[]): Expression | null {
  const { language } = backend.vocabulary
  const filter = mapLeaves(withoutInvalid(expression), (leaf) => {
    if (leaf.type !== 'clause') return leaf
    const isDenial = isDerivedNegative(language, leaf.conditional)
    const clause = isDenial ? { ...leaf, conditional: positiveOf(language, leaf.conditional) } : leaf
    const refusal = backend.refuseClause?.(clause)
    if (!refusal) return isDenial ? { type: 'not', operand: clause } : clause
    errors.push(refusal)
    return null
  })
  const { mostConditions = Infinity } = backend
  if (leavesOf(filter).length <= mostConditions) return filter
  errors.push(filterProblem('too-long_sql', [mostConditions], filter!))
  return null
}

/** An aggregate whose condition can't run whole is left out, since its figure would be that of other rows. */
function planWheres(given: SummaryPlan['aggregates'], backend: Backend, errors: Problem[]): SummaryPlan['aggregates'] {
  const { mostConditions = Infinity } = backend
  const hasTooMany = given.flatMap((one) => leavesOf(one?.where ?? null)).length > mostConditions
  if (hasTooMany) errors.push(problem('summary', 'too-long_sql', [mostConditions]))
  return given.map((one) => {
    if (!one?.where) return one
    if (hasTooMany) return
    const faults: Problem[] = []
    const where = planFilter(one.where, backend, faults)
    errors.push(...faults.map(unplaced))
    return faults.length ? undefined : { ...one, where: where! }
  })
}

function planSearch(text: Query['search'], backend: Backend, errors: Problem[]): Matcher | undefined {
  const { matcher, error } = readSearch(text, backend.vocabulary.language.locale)
  if (error) errors.push(error)
  if (!matcher?.pattern || !backend.refusesPattern?.(matcher.pattern.source)) return matcher
  errors.push(problem('search', 'unsupported-regex_sql', [], { end: text!.length }))
  return { literal: matcher.literal }
}

function planSorts(given: readonly SortField[], backend: Backend, errors: Problem[]): SortField[] {
  const sorts: SortField[] = []
  for (const { field, isAscending = true } of given) {
    if (!backend.has(field)) {
      errors.push({ ...unknownField(String(field), undefined, backend.vocabulary), source: 'sort', field })
    } else if (!sorts.some((sort) => sort.field === field)) sorts.push({ field, isAscending })
  }
  return sorts
}

/** Hiding every field hides none. */
function shownFieldsOf({ hiddenFields }: Query, names: string[]): string[] {
  const hidden = new Set(hiddenFields)
  const shown = names.filter((name) => !hidden.has(name))
  return shown.length ? shown : names
}
