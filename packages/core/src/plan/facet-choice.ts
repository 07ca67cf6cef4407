import { facetInput } from '../language/choices.js'
import { readMeasure } from '../language/notations/measures.js'
import { hasHistogram, isListType } from '../language/types/field-types.js'
import type { Expression } from '../model/expression.js'
import type { Field } from '../model/records.js'
import { referenceIn } from '../model/reference.js'
import { clauseOf, conjunctsOf, join } from '../model/tree.js'

/** What a column's facet shows as chosen: some values and perhaps the blanks, or a range with its ends included. */
export interface FacetChoice {
  values?: string[]
  blanks?: boolean
  min?: number | string
  max?: number | string
}

type FacetField = Pick<Field, 'name' | 'type' | 'kind' | 'unit'>

/** An end of a range as the facet's bins give it: `1.5 GB` is a number there. */
export function rangeEnd(end: number | string, field: FacetField): number | string {
  const number = typeof end === 'string' ? readMeasure(end, field) : NaN
  return Number.isNaN(number) ? end : number
}

/** The choice that one part of a filter spells, if it is one that the facet could have written. */
function choiceIn(node: Expression, field: FacetField): FacetChoice | undefined {
  if (node.type === 'or') {
    const parts = node.operands.map((operand) => choiceIn(operand, field))
    if (!parts.every((part) => part?.values ?? part?.blanks)) return
    return { values: parts.flatMap((part) => part!.values ?? []), blanks: parts.some((part) => part!.blanks) }
  }
  if (node.type !== 'clause' || node.field !== field.name || node.function !== 'identity' || referenceIn(node)) return
  const { conditional } = node
  const inputs = [node.input].flat() as (number | string)[]
  // Amounts that are written as text, such as `5 GB`, are listed too, and ticked as that text.
  const isTicked =
    field.type === 'number' && ['eq', 'in'].includes(conditional) && inputs.every((input) => typeof input === 'string')
  if (hasHistogram(field) && !isTicked) {
    const [a, b] = inputs
    if (conditional === 'between')
      return rangeEnd(a!, field) <= rangeEnd(b!, field) ? { min: a, max: b } : { min: b, max: a }
    return conditional === 'gte' ? { min: a } : conditional === 'lte' ? { max: a } : undefined
  }
  if (conditional === 'empty') return { blanks: true }
  const picksValues = ['eq', 'in'].includes(conditional) || (conditional === 'ss' && isListType(field.type))
  return picksValues ? { values: inputs.map(String) } : undefined
}

/** Parts a filter into a field's facet choice and everything else. */
export function splitChoice(expression: Expression | null, field: FacetField) {
  const operands = conjunctsOf(expression)
  const place = operands.findLastIndex((operand) => choiceIn(operand, field))
  const replace = (replacement: Expression | null) =>
    join('and', place < 0 ? [...operands, replacement] : operands.with(place, replacement!))
  return {
    choice: place < 0 ? {} : choiceIn(operands[place]!, field)!,
    others: replace(null),
    /** The filter with another choice in this one's place. */
    choose: (choice: FacetChoice) => replace(expressionOf(choice, field)),
  }
}

function expressionOf({ values = [], blanks, min, max }: FacetChoice, field: FacetField): Expression | null {
  const clause = (conditional: string, input?: unknown) => clauseOf(field.name, conditional, input)
  if (min !== undefined) return max === undefined ? clause('gte', min) : clause('between', [min, max])
  if (max !== undefined) return clause('lte', max)
  const inputs = values.map((value) => facetInput(value, field.type))
  const chosen = inputs.length > 1 ? clause('in', inputs) : inputs.length ? clause('eq', inputs[0]) : null
  return join('or', [chosen, blanks ? clause('empty') : null])
}
