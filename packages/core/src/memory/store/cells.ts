import { reasonOf } from '../../model/problems.js'
import type { FieldFunction } from '../../model/records.js'
import { valueReader } from '../../values/paths.js'
import { GONE, type Table } from './table.js'

/** The first time that some of an app's code threw. */
export interface Failure {
  row: number
  reason: string
}

/** One field's values under one field function, which runs at most once for each record. */
export class Cells {
  private readonly read: (record: object) => unknown
  /** What the override gave, with `null` for `undefined` so that a gap means "not asked yet". */
  private results?: unknown[]
  private readonly failures = new Map<number, string>()

  constructor(
    public table: Table,
    readonly field: string,
    private readonly override?: FieldFunction<object>,
  ) {
    this.read = valueReader(field)
  }

  at(row: number): unknown {
    const record = this.table.records[row]!
    try {
      if (!this.override) return this.read(record)
      if (record === GONE) return null
      const results = (this.results ??= new Array<unknown>(this.table.size))
      if (results[row] === undefined) {
        results[row] = null
        results[row] = this.override(this.table.idAt(row), this.field, record) ?? null
      }
      return results[row]
    } catch (thrown) {
      this.failures.set(row, reasonOf(thrown))
      return null
    }
  }

  get hasOverride(): boolean {
    return !!this.override
  }

  get failure(): Failure | undefined {
    // The lowest row, so that the report does not depend on the order in which rows were asked for.
    let first: Failure | undefined
    for (const [row, reason] of this.failures) if (!first || row < first.row) first = { row, reason }
    return first
  }

  /** Moves to a new reading of the same rows, forgetting what it knew of the changed ones. */
  refresh(table: Table, changedRows: Iterable<number>): void {
    this.table = table
    for (const row of changedRows) {
      if (this.results) this.results[row] = undefined
      this.failures.delete(row)
    }
  }
}
