import { AGGREGATES, isFraction, isLikeField, isRowCount } from '../language/aggregates.js'
import { showMeasure } from '../language/notations/measures.js'
import { asGroupKey } from '../model/edit-summary.js'
import type { Cell, Query, QueryResult } from '../model/query.js'
import type { Field } from '../model/records.js'
import type { Aggregate, GroupKey, SummaryValue } from '../model/summary.js'
import { tidy, writeNumber } from '../values/numbers.js'
import { aggregateHeads } from './aggregate-heads.js'

/** One batch of a file, whatever its format. CSV takes a cell as it is shown, and JSON its own value. */
export interface Sheet {
  columns: Field[]
  rows: (Cell & { ownValue(): unknown })[][]
}

/** A grouped result with a column for each key, one for the count, and one for each other aggregate. */
export function sheetOfGroups(
  query: Query,
  { groups, display }: QueryResult<unknown>,
  locale: string,
  titles: readonly string[] = [],
): Sheet {
  const titleOf = (name: string) => display!.fields.find((field) => field.name === name)?.title ?? name
  const keys = (query.groupBy ?? []).map(asGroupKey)
  const aggregates = query.aggregates ?? []
  const heads = [
    ...keys.map(({ field, by }: GroupKey) => ({
      name: by ? `${field} (${by})` : field,
      title: titleOf(field) + (by ? ` (${by})` : ''),
    })),
    { name: 'count', title: AGGREGATES.count.title },
    ...aggregateHeads(aggregates, display!.fields),
  ]
  // A count of rows is there already.
  const isKept = (_: unknown, at: number) => at <= keys.length || !isRowCount(aggregates[at - keys.length - 1]!)
  const taken = new Set<string>()
  const columns = heads.map(({ name, title }, at): Field => {
    const unique = taken.has(name) ? `${name} ${at + 1}` : name
    taken.add(unique)
    return { name: unique, title: titles[at] ?? title, type: at < keys.length ? 'string' : 'number' }
  })

  const measured = [
    ...keys.map(({ field }) => field),
    undefined,
    ...aggregates.map((one) => (isLikeField(one) ? one.field : undefined)),
  ].map((name) => display!.fields.find((field) => field.name === name))
  function withUnit(value: SummaryValue, field: Field | undefined): string | undefined {
    const hasUnit = field?.unit || field?.kind === 'time'
    return hasUnit && typeof value === 'number'
      ? showMeasure(value, field, (number) => writeNumber(number, locale), true)
      : undefined
  }

  /** A spreadsheet reads `12.5%` as 0.125. */
  function asPercent(value: SummaryValue, aggregate: Aggregate | undefined): string | undefined {
    return aggregate && isFraction(aggregate) && typeof value === 'number'
      ? `${writeNumber(tidy(value * 100), locale)}%`
      : undefined
  }

  const rows = groups!.map(({ keys: keyValues, count, values }, row) => {
    const texts = display!.summary?.groups[row]
    const rendered = texts ? [...texts.keys, null, ...texts.values] : []
    const cells = [...keyValues, count, ...values]
    const shown = cells.map(
      (value, at) =>
        rendered[at] ?? withUnit(value, measured[at]) ?? asPercent(value, aggregates[at - keys.length - 1]),
    )
    return cells
      .map((value, at) => ({
        value: shown[at] ?? value,
        text: shown[at] ?? String(value ?? ''),
        ownValue: () => value,
      }))
      .filter(isKept)
  })
  return { columns: columns.filter(isKept), rows }
}
