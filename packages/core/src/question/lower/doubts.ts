import type { Clause } from '../../model/expression.js'
import { leavesOut, speaksOfAll } from '../english/word-classes.js'
import { isParticiple, isPlural } from '../english/word-forms.js'
import { fieldOf, termOf, treesIn, type Tree } from '../grammar/rule.js'
import { mainTimes } from '../table/likely-fields.js'
import type { Request } from './request.js'

const termsOf = (tree: Tree) => treesIn(tree).flatMap((one) => termOf(one) ?? [])
const conditionalOf = ({ meaning }: Tree<'condition'>) => (meaning.expression as Clause).conditional

/** "Customers with only paid orders" is about all of a customer's rows together, and a filter sees one row at a time. */
function isAboutSet(condition: Tree, { steps }: Request): boolean {
  const head = steps.find(({ rule }) => rule)!
  const [{ words = '', gain = 0 } = {}] = termsOf(head)
  const { role, isUnique } = fieldOf(head) ?? {}
  if (role !== 'text' || isUnique || !isPlural(words) || gain < 0.95 || head.type === 'condition') return false
  const between = steps.slice(steps.indexOf(head) + 1, steps.indexOf(condition) + 1).flatMap(termsOf)
  return fieldOf(condition) !== fieldOf(head) && between.some((term) => speaksOfAll(term.words))
}

/** Finds the conditions that are sound by themselves, but may say something else in their company. */
export function doubtConditions(request: Request): void {
  const trees = request.all('condition').map(({ tree }) => tree as Tree<'condition'>)
  for (const [at, tree] of trees.entries()) {
    const [field, next] = [fieldOf(tree), trees[at + 1]]
    // "Credits minus debits" is no filter: what is one is already not the other.
    const isIdle =
      field?.type === 'string' &&
      conditionalOf(tree) === 'neq' &&
      trees.slice(0, at).some((other) => fieldOf(other) === field && conditionalOf(other) === 'eq')
    // "Except unpaid ones from Leeds" may leave out just those that are both.
    const between = next && request.steps.slice(request.steps.indexOf(tree), request.steps.indexOf(next))
    const mayReachOn =
      leavesOut(termsOf(tree)[0]!.words) && between?.every(({ type }) => !['and', 'or', 'comma'].includes(type))
    // In "paid in March", none of the dates need be that of payment.
    const previous = trees[at - 1]
    const isOtherEvent =
      tree.tag === 'time' &&
      previous &&
      tree.from - previous.to < 2 &&
      fieldOf(previous)?.role !== 'date' &&
      isParticiple(termsOf(previous).at(-1)!.words) &&
      !tree.because!.mentioned &&
      mainTimes(request.table).length > 1
    if (isIdle || isOtherEvent || mayReachOn || isAboutSet(tree, request)) request.doubted.add(tree)
  }
}
