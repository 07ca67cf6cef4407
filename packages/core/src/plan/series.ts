import { isCycle } from '../language/date-parts.js'
import { isBuiltInConditional, partOf } from '../language/language.js'
import type { Clause, Expression } from '../model/expression.js'
import type { Language } from '../model/language.js'
import { referenceIn } from '../model/reference.js'
import type { Period } from '../model/summary.js'
import { fieldsIn } from '../model/tree.js'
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

/** The place of the key that a series goes along: the first that is a period, or else the last. */
export const keyAlong = (keys: readonly KeyPlan[]) =>
  keys.some(isPeriodKey) ? keys.findIndex(isPeriodKey) : keys.length - 1

/** Whether a period with no rows has the value 0, and not a blank. */
export const isZeroWithoutRows = ({ function: id }: AggregatePlan) =>
  id === 'count' || id === 'distinct' || id === 'sum'

/**
 * Gives a test of whether the filter's own dates leave a numbered period out, so that its having no rows says nothing.
 * Under `ordered in (2025-01, 2025-03) and region is east`, February is left out, whatever the regions did.
 * It is undefined where the filter says nothing of the key's field.
 */
export function leftOutTest(filter: Expression | null, key: KeyPlan, isCalendar: boolean, language: Language) {
  if (!filter || !fieldsIn(filter).has(key.field)) return
  const inputsOf = perObject((clause: Clause) =>
    operandsOf(clause, { type: clause.function === 'identity' ? 'date' : 'number', isCalendar }, language),
  )

  /** Whether rows of a day pass. Undefined where that depends on more than the day. */
  function passes(node: Expression, day: number): boolean | undefined {
    if (node.type === 'and' || node.type === 'or') {
      const results = node.operands.map((operand) => passes(operand, day))
      const deciding = node.type === 'or'
      return results.includes(deciding) ? deciding : results.includes(undefined) ? undefined : !deciding
    }
    if (node.type === 'not') {
      const result = passes(node.operand, day)
      return result === undefined ? result : !result
    }
    if (node.type !== 'clause' || node.field !== key.field || referenceIn(node)) return
    const part = partOf(language, node.function)
    const isOfDay = part ? part.part !== 'hour' : node.function === 'identity'
    if (!isOfDay || !isBuiltInConditional(language, node.conditional)) return
    const { conditional, arity = 1 } = language.conditionals.get(node.conditional)!
    const [first, last] = [day, day + DAY - 1].map((wall) => {
      const value = part ? part.read(new Date(wall)) : new Date(isCalendar ? wall : toInstant(wall, language.timeZone))
      return conditional(value, arity > 1 ? inputsOf(node) : inputsOf(node)[0], language)
    })
    return first === last ? first : undefined
  }

  return memoize((period: number) => {
    const { first, last } = describePeriod(period, key.by as Period, key.firstDay)
    const end = +spanOf(last, language, true).end
    for (let day = +spanOf(first, language, true).start; day < end; day += DAY)
      if (passes(filter, day) !== false) return false
    return true
  }, 10_000)
}
