import { comparesWithReferences } from '../language/language.js'
import type { Expression } from '../model/expression.js'
import { referenceIn, type Reference } from '../model/reference.js'
import type { SummaryValue } from '../model/summary.js'
import { leavesOf } from '../model/tree.js'
import type { ScopedTable } from './scoped-table.js'
import { readTotals } from './summary.js'

const keyOf = ({ aggregate, field }: Reference) => `${aggregate} ${field}`

/** The statistics that one request's filters compare with. Each is read once, and then travels as a plain number. */
export class Statistics {
  private readonly known = new Map<string, Promise<SummaryValue | undefined>>()

  constructor(private readonly table: ScopedTable) {}

  /** Reads those of a filter that are not yet known, in one statement. */
  async of(filter: Expression | null): Promise<(reference: Reference) => number | null> {
    const { table, known } = this
    const wanted = new Map<string, Reference>()
    for (const leaf of leavesOf(filter)) {
      const isCompared = leaf.type === 'clause' && comparesWithReferences(table.database.language, leaf.conditional)
      const reference = isCompared && referenceIn(leaf)
      if (reference && reference.aggregate) wanted.set(keyOf(reference), reference)
    }

    const missing = [...wanted.values()].filter((reference) => !known.has(keyOf(reference)))
    if (missing.length) {
      const aggregates = missing.map(({ field, aggregate }) => {
        return {
          function: aggregate!,
          field,
          type: table.valueOf(field).type,
          returns: 'number' as const,
          title: field,
        }
      })
      const read = readTotals(table, aggregates, () => [])
      for (const [at, reference] of missing.entries())
        known.set(
          keyOf(reference),
          read.then(({ totals }) => totals[at]),
        )
    }
    const values = new Map(
      await Promise.all([...wanted.keys()].map(async (key) => [key, await known.get(key)] as const)),
    )
    return (reference) => values.get(keyOf(reference)) as number | null
  }
}
