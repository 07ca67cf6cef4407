import type { Expression } from '../../model/expression.js'
import { clauseOf, join, mapLeaves } from '../../model/tree.js'
import { picksBlankLabel } from '../../syntax/reads-as-filter.js'
import type { Evidence } from '../table/look-up.js'
import { withNumberedDates } from '../table/numbered-dates.js'

/** Turns a filter on what people see into one on what the rows hold. */
export function asStored(filter: Expression | null, { fields, labelled, language }: Evidence): Expression | null {
  if (!labelled && !fields.some(({ numbering }) => numbering)) return filter
  return mapLeaves(filter, (leaf) => {
    const field = leaf.type === 'clause' && fields.find(({ name }) => name === leaf.field)
    if (!field) return leaf
    if (!picksBlankLabel(leaf, labelled?.labelsOf(field))) return withNumberedDates(leaf, field, language) ?? leaf
    const isDenial = leaf.conditional.startsWith('n')
    const blank = clauseOf(field.name, isDenial ? 'notEmpty' : 'empty')
    const inputs = [leaf.input].flat().filter((input) => input !== '')
    const values = inputs.length ? { ...leaf, input: Array.isArray(leaf.input) ? inputs : leaf.input } : null
    return join(isDenial ? 'and' : 'or', [values, blank])!
  })
}
