import { hasHistogram, scalarTypeOf } from '../../language/types/field-types.js'
import type { FacetOptions, Facets } from '../../model/assist.js'
import { facetLimit } from '../../plan/paging.js'
import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import { scaleOf } from '../../values/bins.js'
import type { Column } from '../store/column.js'
import { distinctOf, valueCounts } from '../store/distinct.js'
import { entryCounts } from '../store/encode.js'
import type { Rows } from '../store/row-sets.js'
import { ValueList } from '../store/value-list.js'

/**
 * Text that is read as something more, such as `5 GB` or `yes`, is still listed in the words that the cells have. A kind
 * that the values alone have shown comes from text too, even where most are bare digits such as `007`.
 */
const isListedAsWritten = ({ notation, declaration, isNumeric }: Column) =>
  notation?.isAlsoText || (isNumeric && notation?.kind && !declaration.declared)

/** Counts a column's values among `rows`. */
export function* countValues(
  column: Column,
  rows: Rows,
  options: FacetOptions,
): Work<Pick<Facets, 'blanks' | 'values' | 'histogram'>> {
  const written = isListedAsWritten(column) ? yield* countValues(column.asText, rows, options) : undefined
  if (hasHistogram(column)) return { ...written, ...(yield* histogramOf(column, rows)) }
  if (written) return written
  const counts = entryCounts(column, rows)

  const { containing = '' } = options
  if (column.type === 'boolean') {
    const values = new ValueList({})
    for (const [entry, count] of counts.entries()) {
      const value = column.typed(entry)
      if (value !== undefined) values.add(String(value), count)
    }
    const blanks = values.counts.reduce((left, count) => left - count, rows.length)
    return { blanks, values: values.matching(containing, facetLimit(options)) }
  }
  const distinct = yield* distinctOf(column).get()
  const { totals, blanks } = valueCounts(distinct, counts)
  return { blanks, values: distinct.values.matching(containing, facetLimit(options), totals) }
}

function* histogramOf(column: Column, rows: Rows): Work<Pick<Facets, 'blanks' | 'histogram'>> {
  const numbers = yield* column.numbers.get()
  const { min, max, blanks } = spreadOf(numbers, rows)
  const scale = scaleOf(scalarTypeOf(column.type)!.bins!, min, max, column.context)
  const edges = Float64Array.from(scale.edges)
  const counts = new Uint32Array(edges.length)
  const highests = new Float64Array(edges.length).fill(-Infinity)
  if (edges.length)
    yield* inSlices(rows.length, (from, to) => countBins(numbers, rows, from, to, edges, counts, highests), WIDE_SLICE)
  return { blanks, histogram: scale.histogram(counts, highests) }
}

function spreadOf(numbers: Float64Array, rows: Rows) {
  let blanks = 0
  let min = Infinity
  let max = -Infinity
  for (let i = 0; i < rows.length; i++) {
    const value = numbers[rows[i]!]!
    blanks += +(value !== value)
    if (value < min && value > -Infinity) min = value
    if (value > max && value < Infinity) max = value
  }
  return { min, max, blanks }
}

function countBins(
  numbers: Float64Array,
  rows: Rows,
  from: number,
  to: number,
  edges: Float64Array,
  counts: Uint32Array,
  highests: Float64Array,
) {
  const lastBin = edges.length - 2
  const perUnit = (lastBin + 1) / (edges[lastBin + 1]! - edges[0]!)
  for (let i = from; i < to;) {
    let highest = numbers[rows[i++]!]!
    if (!Number.isFinite(highest)) continue
    // Months differ in length, and division rounds, so the edges have the last word.
    let bin = Math.min(lastBin, ((highest - edges[0]!) * perUnit) | 0)
    while (bin > 0 && highest < edges[bin]!) bin--
    while (bin < lastBin && highest >= edges[bin + 1]!) bin++
    // Most values of a real column share one bin, and a run of them is counted at once.
    const low = edges[bin]!
    const high = edges[bin + 1]!
    const first = i - 1
    for (let value; i < to && (value = numbers[rows[i]!]!) >= low && value < high; i++)
      if (value > highest) highest = value
    counts[bin]! += i - first
    if (highest > highests[bin]!) highests[bin] = highest
  }
}
