import type { Expression, TextMatch } from '../../model/expression.js'
import { filterProblem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import { literalMatcher } from '../../plan/search/matcher.js'
import type { Work } from '../../support/work.js'
import type { Lens } from '../lens.js'
import { search } from '../search/search.js'
import type { Failure } from '../store/cells.js'
import type { Column } from '../store/column.js'
import type { Reading } from '../store/columns.js'
import { hasRow, withChanges, type Rows } from '../store/row-sets.js'
import { clauseTests } from './clause-tests.js'
import { evaluate } from './evaluate.js'

/** What bare words were tested on, and one row that shows whether they found any. */
interface WordsOutcome {
  witness?: number
  isFound: boolean
}

/** The rows that pass a filter, and what it met on the way. */
export class Filtered {
  rows!: Rows
  /** By field, the first time that a function or conditional threw. */
  readonly failures = new Map<string, Failure>()
  private readonly words = new Map<TextMatch, WordsOutcome>()
  /** Each column that was read, with the way to find it now. */
  private readonly columns = new Map<Column, () => Work<Column>>()

  private constructor(
    private readonly expression: Expression | null,
    private readonly lens: Lens,
    private readonly shown: readonly Reading[],
  ) {}

  static *build(expression: Expression | null, lens: Lens, shown: readonly Reading[]): Work<Filtered> {
    const filtered = new Filtered(expression, lens, shown)
    filtered.rows = yield* filtered.among(lens.dataset.table.allRows, filtered.words)
    return filtered
  }

  get warnings(): Problem[] {
    const unfound = [...this.words].filter(([, { witness, isFound }]) => witness !== undefined && !isFound)
    return unfound.map(([words]) => filterProblem('unknown-value_words', [words.text], words))
  }

  private *among(rows: Rows, outcomes: Map<TextMatch, WordsOutcome>): Work<Rows> {
    const { expression, lens, shown, columns } = this
    if (!expression) return rows
    return yield* evaluate(expression, rows, {
      ...clauseTests(lens, this.failures, { onColumn: (column, find) => columns.set(column, find) }),
      *words(words, rows) {
        const matched = yield* search(rows, shown, literalMatcher(words.text, lens.dataset.language.locale))
        outcomes.set(words, { witness: matched[0] ?? rows[0], isFound: matched.length > 0 })
        return matched
      },
    })
  }

  /** Tests the changed rows again. Undefined where the others may now have another fate, or the messages may differ. */
  *patch(changed: Rows): Work<Filtered | undefined> {
    const { table } = this.lens.dataset
    if (!this.expression) return Object.assign(this, { rows: table.allRows })
    const present = table.present(changed)
    for (const [column, find] of [...this.columns]) if ((yield* find()) !== column) return
    if (this.failures.size) return
    const outcomes = new Map<TextMatch, WordsOutcome>()
    const kept = yield* this.among(present, outcomes)
    for (const [words, now] of outcomes) {
      const before = this.words.get(words)!
      const isWitnessGone = before.witness !== undefined && hasRow(changed, before.witness)
      if (now.isFound || before.witness === undefined || (!before.isFound && now.witness !== undefined))
        this.words.set(words, now)
      else if (isWitnessGone) return
    }
    this.rows = withChanges(this.rows, changed, kept)
    return this.failures.size ? undefined : this
  }
}
