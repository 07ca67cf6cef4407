import type { Clause, Expression, TextMatch } from '../../model/expression.js'
import type { Work } from '../../support/work.js'
import type { Rows } from '../store/row-sets.js'
import { keepInRanges, keepMarked, mark, type RangeTest } from '../store/rows.js'

export interface LeafTests {
  /** The number of rows in the table. */
  size: number
  range?(clause: Clause): Work<RangeTest | undefined>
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
    case 'and': {
      // Ranges are the cheapest, so they go first and together.
      const ranges: RangeTest[] = []
      const others: Expression[] = []
      for (const operand of node.operands) {
        const range = operand.type === 'clause' && tests.range ? yield* tests.range(operand) : undefined
        if (range) ranges.push(range)
        else others.push(operand)
      }
      if (ranges.length) rows = yield* keepInRanges(rows, ranges)
      for (const operand of others) rows = yield* evaluate(operand, rows, tests)
      return rows
    }
    case 'or': {
      const matched = new Uint8Array(tests.size)
      let undecided = rows
      for (const [at, operand] of node.operands.entries()) {
        mark(matched, yield* evaluate(operand, undecided, tests))
        if (at < node.operands.length - 1) undecided = yield* keepMarked(undecided, matched, undefined, 0)
      }
      return yield* keepMarked(rows, matched)
    }
  }
}
