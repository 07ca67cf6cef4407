import type { ConditionalContext } from '../../model/options.js'
import type { FieldFunction, RecordId } from '../../model/records.js'
import { RecentMap } from '../../support/collections.js'
import { Live } from '../../support/live.js'
import { finish } from '../../support/work.js'
import { Cells } from './cells.js'
import { Column } from './column.js'
import { isFew } from './edits.js'
import type { Declaration } from './infer-type.js'
import type { Rows } from './row-sets.js'
import type { Table } from './table.js'

/** One way to read a field: its cells, and whatever has been built from them. */
export class Reading {
  private built = new Map<unknown, unknown>()
  private readonly columns = new WeakSet<Live<Column>>()

  constructor(
    readonly cells: Cells,
    readonly table: Table,
    readonly context: ConditionalContext,
  ) {}

  /** Keeps what `make` gives for as long as the cells and settings hold. */
  keep<T>(key: unknown, make: () => T): T {
    if (!this.built.has(key)) this.built.set(key, make())
    return this.built.get(key) as T
  }

  column(declaration: Declaration = {}): Live<Column> {
    const { table, cells, context } = this
    const { declared, order } = declaration
    const build = () => Column.build(table.size, cells, context, declaration)
    return this.keep(order ? JSON.stringify(order) : declared, () => {
      const column = new Live(table.log, build, (built, rows) => built.patch(rows))
      this.columns.add(column)
      return column
    })
  }

  /**
   * The rows whose value has changed unannounced, or undefined where that can't be told. Only one column is compared, and
   * whatever else was built may have read the records at another time, so that is dropped.
   */
  staleRows(): number[] | undefined {
    const isColumn = (kept: unknown): kept is Live<Column> =>
      this.columns.has(kept as Live<Column>) && (kept as Live<Column>).isBuilt
    const [key, column] = (!this.cells.hasOverride && [...this.built].find(([, kept]) => isColumn(kept))) || []
    if (!isColumn(column)) return
    this.built = new Map([[key, column]])
    return finish(column.get()).values.staleRows(this.table.allRows)
  }
}

/** Three steps with a function each, a profile's three, and room to switch profiles and back. */
const READINGS_PER_FIELD = 8
/** Typed paths can name any number of fields beyond the records' own. */
const PATHS_KEPT = 64

/** The readings of a table's fields. Steps that use the same function share one. */
export class Columns {
  private readonly fields: RecentMap<string, RecentMap<unknown, Reading>>

  constructor(
    readonly table: Table,
    readonly context: ConditionalContext,
    readonly fieldCount: number,
  ) {
    this.fields = new RecentMap(fieldCount + PATHS_KEPT)
  }

  reading(field: string, override?: FieldFunction<object>): Reading {
    return this.readingsOf(field).remember(override, () => this.over(new Cells(this.table, field, override)))
  }

  private readingsOf(field: string) {
    return this.fields.remember(field, () => new RecentMap(READINGS_PER_FIELD))
  }

  private over(cells: Cells): Reading {
    return new Reading(cells, this.table, this.context)
  }

  private get readings(): Reading[] {
    return [...this.fields.values()].flatMap((readings) => [...readings.values()])
  }

  get hasOverrides(): boolean {
    return this.readings.some(({ cells }) => cells.hasOverride)
  }

  /** Makes the overrides run again for these rows. */
  forget(rows: Rows): void {
    for (const { cells } of this.readings) cells.refresh(this.table, rows)
  }

  /** Compares the records with what was read of them, and gives the rows that differ. It drops what it can't compare. */
  verify(): Set<number> {
    const changed = new Set<number>()
    for (const readings of this.fields.values()) {
      for (const [override, reading] of readings) {
        const stale = reading.cells.failure ? undefined : reading.staleRows()
        if (stale && isFew(stale.length, this.table)) for (const row of stale) changed.add(row)
        else readings.delete(override)
      }
    }
    return changed
  }

  /** Takes over the overrides' results for all but the changed records, if the rows are still the same ones. */
  inherit(earlier: Columns, changedIds: readonly RecordId[]): void {
    const [before, now] = [earlier.table, this.table]
    const changedRows = changedIds.flatMap((id) => now.rowOf(id) ?? [])
    const changed = new Set(changedRows)
    const isKept = (record: object, row: number) =>
      changed.has(row) || (record === before.records[row] && now.idAt(row) === before.idAt(row))
    if (now.size !== before.size || before.count !== before.size || !now.records.every(isKept)) return

    for (const [field, readings] of earlier.fields) {
      for (const [override, { cells }] of readings) {
        cells.refresh(now, changedRows)
        this.readingsOf(field).set(override, this.over(cells))
      }
    }
  }
}
