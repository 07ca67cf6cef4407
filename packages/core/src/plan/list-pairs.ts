import { isListType } from '../language/types/field-types.js'
import { limits } from '../model/limits.js'
import { problem } from '../model/problems.js'
import type { Problem } from '../model/query.js'
import { unique } from '../support/collections.js'
import type { SummaryPlan } from './summary.js'

/**
 * The list fields whose lengths multiply in a grouping, if any do. A row is in a group for each combination of its `keys`'
 * elements, and in each of those groups every element of its `values` is read. So its cost is the product of the keys'
 * lengths, times the sum of the values' lengths, with 1 for each that is empty.
 */
export function multiplyingLists({ keys, aggregates }: SummaryPlan): { keys: string[]; values: string[] } | undefined {
  const lists = {
    keys: keys.flatMap(({ field, type }) => (isListType(type) ? field : [])),
    values: unique(aggregates.flatMap((one) => (one && isListType(one.type) ? one.field! : []))),
  }
  return lists.keys.length + Math.min(1, lists.values.length) > 1 ? lists : undefined
}

/** The refusal of a grouping that costs `pairs` over so many rows, if that is too much. */
export function listPairsFault(pairs: number, rows: number): Problem | undefined {
  const most = Math.min(limits.listPairs, Math.max(limits.listPairs / 100, rows * limits.listPairsPerRow))
  return pairs > most ? problem('summary', 'too-long_lists', [most]) : undefined
}
