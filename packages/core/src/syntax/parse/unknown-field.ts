import type { Span } from '../../model/expression.js'
import { filterProblem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import type { Vocabulary } from '../grammar.js'

export function unknownField(typed: string, at: Partial<Span> | undefined, { fields }: Vocabulary): Problem {
  const near = fields.nearest(typed)
  if (near !== undefined)
    return filterProblem('unknown-field_near', [typed, fields.titleOf(near)], at, fields.titleOf(near))
  const titles = fields.names.map((name) => fields.titleOf(name)).join(', ')
  return filterProblem(titles && titles.length <= 120 ? 'unknown-field' : 'unknown-field_words', [typed, titles], at)
}
