import type { Rows } from '../jsonsql/table.js'
import type { Work } from '../support/work.js'
import type { Clause, Expression, TextMatch } from '../types/expression.js'
import { keepMarked, mark } from '../jsonsql/rows.js'

export interface LeafTests {
  /** The number of rows in the table. */
  size: number
  clause(clause: Clause, rows: Rows): Work<Rows>
  words(match: TextMatch, rows: Rows): Work<Rows>
}

/** Those of `rows` that match. Each operand sees only the rows that are still undecided. */
export function* evaluate(node: Expression, rows: Rows, tests: LeafTests): Work<Rows> {
  switch (node.type) {
    case 'clause':
      return yield* tests.clause(node, rows)
    case 'text':
      return yield* tests.words(node, rows)
    case 'invalid':
      return rows.subarray(0, 0)
    case 'not': {
      const matched = yield* evaluate(node.operand, rows, tests)
      return yield* keepMarked(rows, mark(new Uint8Array(tests.size), matched), undefined, 0)
    }
    case 'and':
      for (const operand of node.operands) rows = yield* evaluate(operand, rows, tests)
      return rows
    case 'or': {
      const matched = new Uint8Array(tests.size)
      let undecided = rows
      for (const operand of node.operands) {
        mark(matched, yield* evaluate(operand, undecided, tests))
        if (operand !== node.operands.at(-1)) undecided = yield* keepMarked(undecided, matched, undefined, 0)
      }
      return yield* keepMarked(rows, matched)
    }
  }
}
