import { AGGREGATES, RELATIONS } from '../../language/aggregates.js'
import type { JsonSchema } from '../../model/question.js'

// Strict modes want every property required and no others, and differ over nulls, unions and bounds. So this has none of
// those, and an empty text, an empty list, 0 or `none` stands for a part that is not used.

const record = (properties: Record<string, JsonSchema>): JsonSchema => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
})
const listOf = (properties: Record<string, JsonSchema>): JsonSchema => ({ type: 'array', items: record(properties) })
const oneOf = (names: readonly string[]): JsonSchema => ({ type: 'string', enum: [...names] })

/** The shape of a model's reply. It is the same for every table. */
export function replySchema(): JsonSchema {
  const [text, number] = [{ type: 'string' }, { type: 'number' }] as const
  const [whole, flag] = [{ type: 'integer' }, { type: 'boolean' }] as const
  return record({
    canAnswer: flag,
    formulas: listOf({ name: text, formula: text }),
    filter: text,
    groupBy: listOf({ field: text, by: text }),
    aggregates: listOf({
      function: oneOf(Object.keys(AGGREGATES)),
      field: text,
      where: text,
      percent: number,
      of: whole,
      to: whole,
      as: oneOf(['none', ...Object.keys(RELATIONS)]),
    }),
    having: listOf({ aggregate: whole, conditional: oneOf(['eq', 'neq', 'gt', 'gte', 'lt', 'lte']), input: number }),
    sortSpecification: listOf({ field: text, isAscending: flag }),
    groupSort: listOf({ of: oneOf(['aggregate', 'key']), index: whole, isAscending: flag }),
    limit: whole,
    limitPer: listOf({ field: text, by: text }),
  })
}
