import { isDateSpan } from '../language/conditionals/tests.js'
import { readsText } from '../language/conditionals/traits.js'
import { isCycle } from '../language/date-parts.js'
import { isBuiltInConditional, partOf } from '../language/language.js'
import type { Clause, Expression } from '../model/expression.js'
import type { Language } from '../model/language.js'
import { referenceIn } from '../model/reference.js'
import type { Period } from '../model/summary.js'
import { fieldsIn, isGroup } from '../model/tree.js'
import { memoize, perObject } from '../support/collections.js'
import type { KeyPlan } from '../syntax/parse/group-key.js'
import { describePeriod } from '../values/periods.js'
import { spanOf } from '../values/spans.js'
import { DAY, toInstant } from '../values/zones.js'
import type { AggregatePlan } from './aggregates.js'
import { operandsOf } from './operands.js'

// `running`, `change` and `growth` go along one key, apart for each combination of the others. A group whose key along
// the way is blank has no place in that order, and gets none of the three.

export const isPeriodKey = ({ by }: KeyPlan) => typeof by === 'string' && !isCycle(by)

/** The place of the key that a series goes along: the first period, or else the first cycle, or else the last key. */
export function keyAlong(keys: readonly KeyPlan[]): number {
  const dateKey = keys.find(isPeriodKey) ?? keys.find(({ by }) => isCycle(by))
  return dateKey ? keys.indexOf(dateKey) : keys.length - 1
}

/** Whether a period with no rows has the value 0, and not a blank. */
export const isZeroWithoutRows = ({ function: id }: AggregatePlan) =>
  id === 'count' || id === 'distinct' || id === 'sum'

/** Some whole days: the first on the wall's calendar, and the moments that they run between as the field holds them. */
interface Stretch {
  wall: number
  start: number
  end: number
}

/** Whether rows pass. Undefined where that depends on more than their day. */
type Verdict = boolean | undefined
/** A period's verdict, or the way to each day's where those may differ. */
type Outcome = Verdict | ((day: Stretch) => Verdict)

const negated = (outcome: Outcome): Outcome =>
  typeof outcome === 'function' ? (day) => negated(outcome(day)) as Verdict : outcome === undefined ? outcome : !outcome

/** `deciding` is the verdict that one operand gives to all: true for `or`, and false for `and`. */
function joined(operands: Outcome[], deciding: boolean): Outcome {
  if (operands.includes(deciding)) return deciding
  const settled = operands.includes(undefined) ? undefined : !deciding
  const tests = operands.filter((operand) => typeof operand === 'function')
  return tests.length ? (day) => joined([settled, ...tests.map((test) => test(day))], deciding) as Verdict : settled
}

/** Gives a clause's outcome in a period. It can change only where one of its own dates begins or ends. */
function clauseTest(clause: Clause, isCalendar: boolean, language: Language): (period: Stretch) => Outcome {
  const part = partOf(language, clause.function)
  const isOfDay = part ? part.part !== 'hour' : clause.function === 'identity'
  const comparesDays = isBuiltInConditional(language, clause.conditional) && !readsText(clause.conditional, 'date')
  if (referenceIn(clause) || !isOfDay || !comparesDays) return () => undefined
  const { conditional, arity = 1 } = language.conditionals.get(clause.conditional)!
  const inputs = operandsOf(clause, { type: part ? 'number' : 'date', isCalendar }, language)
  const test = (value: unknown, given = inputs) => conditional(value, arity > 1 ? given : given[0], language)
  if (part) {
    const testOnce = memoize(test)
    return () => (day) => testOnce(part.read(new Date(day.wall)))
  }

  const spans = inputs.filter(isDateSpan)
  return (period) => {
    const near = spans.filter(({ start, end }) => +start < period.end && +end > period.start)
    const edges = near.flatMap(({ start, end }) => [+start, +end])
    const isCut = ({ start, end }: Stretch) => edges.some((edge) => edge > start && edge < end)
    const verdictOn = ({ start }: Stretch) => test(new Date(start), arity > 2 ? near : inputs)
    return isCut(period) ? (day) => (isCut(day) ? undefined : verdictOn(day)) : verdictOn(period)
  }
}

/**
 * Gives a test of whether the filter's own dates leave a numbered period out, so that its having no rows says nothing.
 * Under `ordered in (2025-01, 2025-03) and region is east`, February is left out, whatever the regions did.
 * It is undefined where the filter says nothing of the key's field.
 */
export function leftOutTest(filter: Expression | null, key: KeyPlan, isCalendar: boolean, language: Language) {
  if (!filter || !fieldsIn(filter).has(key.field)) return
  const testOf = perObject((clause: Clause) => clauseTest(clause, isCalendar, language))
  function outcomeOf(node: Expression, period: Stretch): Outcome {
    if (node.type === 'not') return negated(outcomeOf(node.operand, period))
    if (!isGroup(node)) return node.type === 'clause' && node.field === key.field ? testOf(node)(period) : undefined
    const operands = node.operands.map((operand) => outcomeOf(operand, period))
    return joined(operands, node.type === 'or')
  }
  const momentAt = (wall: number) => (isCalendar ? wall : toInstant(wall, language.timeZone))
  const stretch = (from: number, to: number): Stretch => ({ wall: from, start: momentAt(from), end: momentAt(to) })

  return memoize((period: number) => {
    const { first, last } = describePeriod(period, key.by as Period, key.firstDay)
    const [from, to] = [+spanOf(first, language, true).start, +spanOf(last, language, true).end]
    const outcome = outcomeOf(filter, stretch(from, to))
    if (typeof outcome !== 'function') return outcome === false
    for (let day = from; day < to; day += DAY) if (outcome(stretch(day, day + DAY)) !== false) return false
    return true
  }, 10_000)
}
