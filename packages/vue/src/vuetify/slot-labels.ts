import { toRaw } from 'vue'
import { valueAt } from '../support/value-at.js'
import type { DataColumn } from './data-columns.js'
import { textIn } from './slot-text.js'

type Code = string | number | boolean
type CellSlot = (scope: object) => unknown

const MOST_CODES = 30
/** How many other rows lend their other fields to each value. */
const MOST_LENDERS = 6
const LONGEST_LABEL = 40

const isCode = (value: unknown): value is Code =>
  typeof value === 'boolean' || (typeof value === 'number' ? Math.abs(value) < 1e6 : typeof value === 'string')

/** The first and the last row of each value, unless there are too many values for them to be codes. */
function samplesOf(items: readonly object[], { value: accessor }: DataColumn): Map<Code, object[]> | undefined {
  const samples = new Map<Code, object[]>()
  for (const item of items) {
    const value = valueAt(toRaw(item), accessor) ?? ''
    if (!isCode(value) || (!samples.has(value) && samples.size === MOST_CODES)) return
    if (samples.has(value)) samples.get(value)![1] = item
    else samples.set(value, [item])
  }
  return samples
}

/** A few rows that between them have the most different values in some fields. */
function lendersOf(items: readonly object[], keys: string[]): object[] {
  const lenders = keys.flatMap((key) => {
    const byValue = new Map<unknown, object>()
    for (const item of items) if (byValue.size < MOST_LENDERS) byValue.set(valueAt(toRaw(item), [key]), item)
    return { rows: [...byValue.values()] }
  })
  // A flag that one row has tells more than an id that differs in all.
  return lenders
    .sort((a, b) => a.rows.length - b.rows.length)
    .flatMap(({ rows }) => rows)
    .slice(0, MOST_LENDERS)
}

/**
 * The words that a cell's slot draws for a column's values, as `{ value: label }`. Each value is drawn in a few rows, and
 * then with the other fields of rows that differ in what the slot read. There are no labels unless it always gives one text.
 */
function labelsOf(slot: CellSlot, column: DataColumn, items: readonly object[]): Record<string, string> | undefined {
  const { key, value: accessor, title } = column
  const samples = samplesOf(items, column)
  const read = new Set<string>()
  function draw(record: object, index: number): string {
    const value = valueAt(toRaw(record), accessor)
    const item = new Proxy(toRaw(record), {
      get: (target, name) => (typeof name === 'string' && read.add(name), Reflect.get(target, name)),
    })
    const internalItem = { raw: item, index, columns: { [key]: value } }
    const scope = { item, value, text: String(value ?? ''), index, internalItem, column: { key, title } }
    return textIn(slot({ ...scope, isSelected: () => false, isExpanded: () => false }))
      .replace(/\s+/g, ' ')
      .trim()
  }

  const texts = new Map([...(samples ?? [])].map(([value, rows]) => [value, rows.map(draw)]))
  const others = [...read].filter((name) => name !== key && !name.startsWith('__v_'))
  // A value that is worked out, or lies deeper, can't be put into another row. It must then repeat, for its rows to tell.
  if (accessor !== key || /[.[]/.test(key)) {
    if (others.length > 1 && [...texts.values()].some(({ length }) => length < 2)) return
  } else {
    const lenders = lendersOf(items, others)
    for (const [value, list] of texts)
      list.push(
        ...lenders.map((row, at) => draw({ ...toRaw(row), [key]: valueAt(toRaw(samples!.get(value)![0]!), key) }, at)),
      )
  }

  const labels = [...texts].map(([value, [label = '', ...again]]) => ({
    value,
    label,
    isSteady: again.every((one) => one === label),
  }))
  // "$5.00" and "3 days ago" are the value in another form.
  const isWords = ({ label }: (typeof labels)[number]) => !/\d/.test(label) && label.length <= LONGEST_LABEL
  if (!labels.every((one) => one.isSteady && (isWords(one) || one.label === String(one.value)))) return
  const telling = labels.filter(({ value, label }) => /\p{L}/u.test(label) && label !== String(value))
  const isAlwaysSame = labels.length > 1 && labels.every(({ label }) => label === labels[0]!.label)
  return telling.length && !isAlwaysSame
    ? Object.fromEntries(telling.map(({ value, label }) => [value, label]))
    : undefined
}

/** The labels of all columns whose slots have some. */
export function learnLabels(
  columns: readonly DataColumn[],
  items: readonly object[],
  slotOf: (key: string) => CellSlot | undefined,
) {
  const entries = columns.flatMap((column) => {
    const slot = column.hasData ? slotOf(column.key) : undefined
    try {
      const labels = slot && labelsOf(slot, column, items)
      return labels ? [[column.key, labels] as const] : []
    } catch {
      return []
    }
  })
  return Object.fromEntries(entries)
}
