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

/** A day on the wall's calendar, and its first and last moments as the field would hold them. */
type Day = Record<'wall' | 'first' | 'last', Date>

/**
 * Gives a test of whether the filter's own dates leave a numbered period out, so that its having no rows says nothing.
 * Under `ordered in (2025-01, 2025-03) and region is east`, February is left out, whatever the regions did.
 * It is undefined where the filter says nothing of the key's field.
 */
export function leftOutTest(filter: Expression | null, key: KeyPlan, isCalendar: boolean, language: Language) {
  if (!filter || !fieldsIn(filter).has(key.field)) return
  const testOf = perObject((clause: Clause) => {
    const part = partOf(language, clause.function)
    const isOfDay = part ? part.part !== 'hour' : clause.function === 'identity'
    const comparesDays = isBuiltInConditional(language, clause.conditional) && !readsText(clause.conditional, 'date')
    if (clause.field !== key.field || referenceIn(clause) || !isOfDay || !comparesDays) return
    const { conditional, arity = 1 } = language.conditionals.get(clause.conditional)!
    const inputs = operandsOf(clause, { type: part ? 'number' : 'date', isCalendar }, language)
    const test = (value: unknown) => conditional(value, arity > 1 ? inputs : inputs[0], language)
    return ({ wall, first, last }: Day) => {
      if (part) return test(part.read(wall))
      return test(first) === test(last) ? test(first) : undefined
    }
  })

  /** Whether rows of a day pass. Undefined where that depends on more than the day. */
  function passes(node: Expression, day: Day): boolean | undefined {
    if (isGroup(node)) {
      const deciding = node.type === 'or'
      let isSure = true
      for (const operand of node.operands) {
        const result = passes(operand, day)
        if (result === deciding) return deciding
        isSure &&= result !== undefined
      }
      return isSure ? !deciding : undefined
    }
    if (node.type !== 'not') return node.type === 'clause' ? testOf(node)?.(day) : undefined
    const result = passes(node.operand, day)
    return result === undefined ? result : !result
  }

  const momentAt = (wall: number) => new Date(isCalendar ? wall : toInstant(wall, language.timeZone))
  const dayAt = (wall: number): Day => ({ wall: new Date(wall), first: momentAt(wall), last: momentAt(wall + DAY - 1) })

  return memoize((period: number) => {
    const { first, last } = describePeriod(period, key.by as Period, key.firstDay)
    const end = +spanOf(last, language, true).end
    for (let day = +spanOf(first, language, true).start; day < end; day += DAY)
      if (passes(filter, dayAt(day)) !== false) return false
    return true
  }, 10_000)
}
