import type { Clause, Expression } from '../../model/expression.js'
import type { Language } from '../../model/language.js'
import { clauseOf, join } from '../../model/tree.js'
import { asMoment, namesMoment } from '../../values/numbered-moments.js'
import { spanOf } from '../../values/spans.js'
import type { FieldFacts } from './field-facts.js'

/**
 * What a question may know of a field of numbers whose name, least and greatest value all say that it holds dates. The
 * least may also be 0 or -1, which apps write for "never".
 */
export function asDates(field: FieldFacts): Partial<FieldFacts> | undefined {
  if (field.type !== 'number' || field.kind || ![field.name, field.title].some(namesMoment)) return
  const hasNever = field.min === 0 || field.min === -1
  const [first, last] = [asMoment(field.min), asMoment(field.max)]
  if (last && (hasNever || first?.numbering === last.numbering))
    return { role: 'date', numbering: last.numbering, hasNever, min: first?.time ?? 0, max: last.time }
}

/** `is 2026` is from the first number of that year, up to the first of the next. */
function inNumbers(
  { field, conditional, input }: Clause,
  { numbering, hasNever }: FieldFacts,
  language: Language,
): Expression {
  const numberOf = (date: Date) =>
    numbering === 'digits'
      ? Number(date.toISOString().slice(0, 10).replaceAll('-', ''))
      : +date / (numbering === 'seconds' ? 1000 : 1)
  const spans = ([input].flat() as string[]).map((text) => spanOf(text, language, numbering === 'digits'))
  const from = (date: Date) => clauseOf(field, 'gte', numberOf(date))
  const before = (date: Date) => clauseOf(field, 'lt', numberOf(date))
  const { start, end } = spans[0]!
  const edge = /gt$|lte/.test(conditional) ? end : start
  if (conditional.startsWith('gt')) return from(edge)
  if (conditional.startsWith('lt')) return join('and', [hasNever ? clauseOf(field, 'gt', 0) : null, before(edge)])!
  if (conditional === 'between') return join('and', [from(start), before(spans[1]!.end)])!
  const within = join(
    'or',
    spans.map((span) => join('and', [from(span.start), before(span.end)])),
  )!
  return conditional.startsWith('n') ? { type: 'not', operand: within } : within
}

/** A clause with its dates written as the numbers that its field holds. */
export const withNumberedDates = (clause: Clause, field: FieldFacts, language: Language) =>
  field.numbering && typeof [clause.input].flat()[0] === 'string' ? inNumbers(clause, field, language) : undefined
