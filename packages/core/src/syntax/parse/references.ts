import { isEquality } from '../../language/conditionals/traits.js'
import type { Span } from '../../model/expression.js'
import { filterProblem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import type { FieldType } from '../../model/records.js'
import { FIELD_WORD, STATISTICS, type Reference } from '../../model/reference.js'
import type { Grammar } from '../grammar.js'
import type { Scanner } from '../scanner.js'
import { unknownField } from './unknown-field.js'

/**
 * Finds another field or a statistic in a value's place. `field("budget")` and `average(gross)` work everywhere. A bare
 * `budget` or `average` works only where `allowsBare` says that the words could be no value, as after a number's field.
 */
export function referenceAt(
  scanner: Scanner,
  from: number,
  own: string,
  allowsBare: boolean,
): { value: Reference; next: number } | undefined {
  const plainFieldAt = (at: number, endsWell: (next: number) => boolean) =>
    scanner
      .subjectsAt(at)
      .find(({ functionId, fields, next }) => functionId === 'identity' && fields.length === 1 && endsWell(next))
  const call = scanner.functionAt(from)
  const aggregate = STATISTICS.find((name) => name === call?.id)

  if (aggregate ? call!.isCall : scanner.keyAt(from) === FIELD_WORD && scanner.keyAt(from + 1) === '(') {
    const named = plainFieldAt(aggregate ? call!.fieldFrom : from + 2, (next) => scanner.keyAt(next) === ')')
    return named && { value: { field: named.fields[0]!, ...(aggregate && { aggregate }) }, next: named.next + 1 }
  }
  if (!allowsBare) return
  const named = plainFieldAt(from, (next) => !!scanner.boundaryAt(next))
  if (named?.isWholeName && !scanner.quotedAt(from)) return { value: { field: named.fields[0]! }, next: named.next }
  return aggregate && scanner.boundaryAt(call!.fieldFrom)
    ? { value: { field: own, aggregate }, next: call!.fieldFrom }
    : undefined
}

/** Why a clause whose values have `type` can't be compared with a reference, if it can't. */
export function referenceFault(
  { field, aggregate }: Reference,
  subject: { field: string; conditionalId: string; type: FieldType },
  at: Partial<Span>,
  { schema, vocabulary, isScope }: Grammar,
): Problem | undefined {
  const { fields } = vocabulary
  if (!fields.has(field) && schema.findPath(field) !== field) return unknownField(field, at, vocabulary)
  if (aggregate && isScope) return filterProblem('invalid-filter_statistic', [], at)
  const types = [subject.type, schema.typeOf(field, 'identity')].filter((type) => type !== 'undefined')
  const comparesText = !isScope && isEquality(subject.conditionalId)
  const allowed = aggregate ? ['number'] : ['number', 'date', ...(comparesText ? ['string', 'boolean'] : [])]
  const suits = types.every((type) => type === types[0] && allowed.includes(type))
  return suits
    ? undefined
    : filterProblem('type-mismatch_fields', [fields.titleOf(subject.field), fields.titleOf(field)], at)
}
