import type { TableFacts } from './facts.js'
import { answersOf } from './look-up.js'

const sum = <Item>(items: readonly Item[], weigh: (item: Item) => number) =>
  items.reduce((total, item) => total + weigh(item), 0)

/** Roughly the memory that is held for a table, with the values that questions have looked up since. It errs high. */
export function bytesOf(table: TableFacts): number {
  const indexed = table.fields.flatMap((field) => table.values.valuesOf(field))
  return (
    table.fields.length * 4000 +
    sum(indexed, ({ value, words }) => 400 + value.length * 6 + words.length * 350) +
    sum(
      [...answersOf(table)],
      ([name, values]) => 200 + name.length * 2 + sum(values, ({ value }) => 80 + value.length * 2),
    )
  )
}
