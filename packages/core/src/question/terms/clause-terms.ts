import { isBuiltInConditional } from '../../language/language.js'
import type { Clause, Expression } from '../../model/expression.js'
import type { Language } from '../../model/language.js'
import { isGroup } from '../../model/tree.js'
import type { TableFacts } from '../table/facts.js'
import type { Piece } from '../tokens.js'
import { keysOf, type Term } from './term.js'

/** Whether a clause says something that words alone can't: a function, a pattern, or anything that the app added. */
function isSpecial(clause: Clause, language: Language): boolean {
  const { conditional, typed } = clause
  return (
    clause.function !== 'identity' ||
    !!typed ||
    // `matches` is also a plain word, which plain words follow.
    (conditional === 'matches' && !/^[\p{L}\s,'?]*[\s,][\p{L}\s,'?]*$/u.test(String(clause.input))) ||
    !isBuiltInConditional(language, conditional)
  )
}

/** Keeps such clauses of the strict language inside a question: "dramas with length(title) > 20". */
export function clauseTerms(node: Expression | null, pieces: readonly Piece[], table: TableFacts): Term[] {
  if (!node) return []
  if (isGroup(node)) return node.operands.flatMap((operand) => clauseTerms(operand, pieces, table))
  // In `x is not even`, the denial lies inside the clause's own words.
  const clause = node.type === 'not' ? node.operand : node
  if (node.type === 'not' && clause.start !== node.start) return clauseTerms(clause, pieces, table)
  if (clause.type !== 'clause' || !isSpecial(clause, table.language)) return []
  const [from, last] = [
    pieces.findIndex(({ start }) => start === node.start),
    pieces.findLastIndex(({ end }) => end === node.end),
  ]
  const field = table.fields.find(({ name }) => name === clause.field)
  if (from < 0 || last < from) return []
  return [
    {
      kind: 'clause',
      expression: node,
      field,
      from,
      to: last + 1,
      gain: (last + 1 - from) * 1.3,
      words: keysOf(pieces, from, last + 1),
    },
  ]
}
