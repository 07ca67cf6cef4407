import { isEquality } from '../../language/conditionals/traits.js'
import { CYCLES } from '../../language/date-parts.js'
import type { Span } from '../../model/expression.js'
import { limits } from '../../model/limits.js'
import { filterProblem, isProblem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import type { FieldType } from '../../model/records.js'
import { FIELD_WORD, STATISTICS, type Reference } from '../../model/reference.js'
import type { GroupKey } from '../../model/summary.js'
import { PERIOD_NAMES } from '../../values/periods.js'
import type { Grammar } from '../grammar.js'
import type { Scanner } from '../scanner.js'
import { checkSingleKey, isPercent } from './group-key.js'
import { unknownField } from './unknown-field.js'

const plainFieldAt = (scanner: Scanner, at: number, endsWell: (next: number) => boolean) =>
  scanner
    .subjectsAt(at)
    .find(({ functionId, fields, next }) => functionId === 'identity' && fields.length === 1 && endsWell(next))

/**
 * Reads a statistic from just inside its bracket. The words and numbers in it are the same in every locale:
 *
 *     average(rating)    percentile(gross, 90)    average(rating per genre, released by year)    median(total per day by week from 7)
 */
function statisticAt(scanner: Scanner, from: number, aggregate: Reference['aggregate']) {
  let at = from
  const isAtEnd = (next: number) => [')', ',', 'per', 'by', 'from'].includes(scanner.keyAt(next)!)
  const take = (key: string) => scanner.keyAt(at) === key && !!++at
  function field(): string | undefined {
    const named = plainFieldAt(scanner, at, isAtEnd)
    at = named?.next ?? at
    return named?.fields[0]
  }
  function word(): string {
    const start = at
    while (scanner.keyAt(at) !== undefined && !isAtEnd(at)) at++
    return at > start ? scanner.slice(start, at) : ''
  }
  function key(): string | GroupKey | undefined {
    const name = field()
    if (name === undefined || !take('by')) return name
    const typed = word()
    const by = [...PERIOD_NAMES, ...Object.keys(CYCLES)].find((one) => one.toLowerCase() === typed.toLowerCase())
    return {
      field: name,
      by: (by ?? Number(typed)) as GroupKey['by'],
      ...(take('from') && { firstDay: Number(word()) }),
    }
  }

  const measured = field()
  const percent = aggregate === 'percentile' && take(',') ? Number(word() || NaN) : undefined
  const per: ReturnType<typeof key>[] = []
  if (take('per'))
    do per.push(key())
    while (take(','))
  if (measured === undefined || per.includes(undefined) || !take(')')) return
  const value = {
    field: measured,
    aggregate,
    ...(percent !== undefined && { percent }),
    ...(per.length > 0 && { per }),
  }
  return { value: value as Reference, next: at }
}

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
  const call = scanner.functionAt(from)
  const aggregate = STATISTICS.find((name) => name === call?.id)
  const isCalled = (word: string) => scanner.keyAt(from) === word && scanner.keyAt(from + 1) === '('
  if (aggregate && call!.isCall) return statisticAt(scanner, call!.fieldFrom, aggregate)
  if (isCalled('percentile')) return statisticAt(scanner, from + 2, 'percentile')
  if (isCalled(FIELD_WORD)) {
    const named = plainFieldAt(scanner, from + 2, (next) => scanner.keyAt(next) === ')')
    return named && { value: { field: named.fields[0]! }, next: named.next + 1 }
  }
  if (!allowsBare) return
  const named = plainFieldAt(scanner, from, (next) => !!scanner.boundaryAt(next))
  if (named?.isWholeName && !scanner.quotedAt(from)) return { value: { field: named.fields[0]! }, next: named.next }
  return aggregate && scanner.boundaryAt(call!.fieldFrom)
    ? { value: { field: own, aggregate }, next: call!.fieldFrom }
    : undefined
}

/** A sound reference with nothing but its own parts, since a clause is written out and sent on. */
export function copyOfReference({ field, aggregate, percent, per }: Reference): Reference {
  const keys = per?.map((key) => {
    if (typeof key === 'string') return key
    const { by, firstDay } = key
    return { field: key.field, ...(by && { by }), ...(by === 'week' && Number.isInteger(firstDay) && { firstDay }) }
  })
  return {
    field,
    ...(aggregate && { aggregate }),
    ...(aggregate === 'percentile' && { percent }),
    ...(!!keys?.length && { per: keys }),
  }
}

/** Why a clause whose values have `type` can't be compared with a reference, if it can't. */
export function referenceFault(
  { field, aggregate, percent, per = [] }: Reference,
  subject: { field: string; conditionalId: string; type: FieldType },
  at: Partial<Span>,
  grammar: Grammar,
): Problem | undefined {
  const { schema, vocabulary, isScope } = grammar
  const { fields } = vocabulary
  if (!fields.has(field) && schema.findPath(field) !== field) return unknownField(field, at, vocabulary)
  if (aggregate && isScope) return filterProblem('invalid-filter_statistic', [], at)
  if (aggregate === 'percentile' && !isPercent(percent)) return filterProblem('invalid-summary_percent', [], at)
  if (!Array.isArray(per)) return filterProblem('invalid-filter', [], at)
  if (per.length > limits.groupKeys) return filterProblem('too-long_summary', [limits.groupKeys, 'per'], at)
  const keyFault = per.map((key) => checkSingleKey(key, 'per', grammar)).find(isProblem)
  if (keyFault) return { ...keyFault, source: 'filter', start: at.start ?? 0, end: at.end ?? 0 }
  const types = [subject.type, schema.typeOf(field, 'identity')].filter((type) => type !== 'undefined')
  const comparesText = !isScope && isEquality(subject.conditionalId)
  const allowed = aggregate ? ['number'] : ['number', 'date', ...(comparesText ? ['string', 'boolean'] : [])]
  const suits = types.every((type) => type === types[0] && allowed.includes(type))
  return suits
    ? undefined
    : filterProblem('type-mismatch_fields', [fields.titleOf(subject.field), fields.titleOf(field)], at)
}
