import { comparesWithReferences } from '../language/language.js'
import type { Expression } from '../model/expression.js'
import { limits } from '../model/limits.js'
import { referenceIn, type Reference } from '../model/reference.js'
import { leavesOf } from '../model/tree.js'
import { aggregateOf, isPerGroup, statisticKey } from './group-statistics.js'
import type { ScopedTable } from './scoped-table.js'
import { readTotals } from './summary.js'

/** The statistics over all rows that one request's filters compare with. Each is read once, and then travels as a plain number. */
export class Statistics {
  private readonly asked = new Map<string, Promise<void>>()

  constructor(private readonly table: ScopedTable) {}

  /** Gives the table those of some filters, reading the ones that are not yet known together. */
  async read(filters: (Expression | null)[]): Promise<void> {
    const { table, asked } = this
    const wanted = new Map<string, Reference>()
    for (const leaf of filters.flatMap((filter) => leavesOf(filter))) {
      const isCompared = leaf.type === 'clause' && comparesWithReferences(table.database.language, leaf.conditional)
      const reference = isCompared && referenceIn(leaf)
      if (reference && reference.aggregate && !isPerGroup(reference)) wanted.set(statisticKey(reference), reference)
    }

    const missing = [...wanted].filter(([key]) => !asked.has(key))
    while (missing.length) {
      const batch = missing.splice(0, limits.aggregates)
      const aggregates = batch.map(([, reference]) => aggregateOf(reference))
      const read = readTotals(table, { aggregates }, () => []).then(({ totals }) =>
        batch.forEach(([key], at) => table.statistics.set(key, totals[at] as number | null)),
      )
      for (const [key] of batch) asked.set(key, read)
    }
    await Promise.all([...wanted.keys()].map((key) => asked.get(key)))
  }
}
