import { hasRow } from './row-sets.js'

function getterNames(record: object): string[] {
  const prototype = Object.getPrototypeOf(record) as object | null
  if (!prototype || !Object.getPrototypeOf(prototype)) return []
  const getters = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { get }]) => get)
  return [...getters.map(([name]) => name), ...getterNames(prototype)]
}

/** The records' keys and their classes' getters, each with the first row that has it. It stops once it has `most`. */
export function collectKeys(
  records: readonly object[],
  order?: ArrayLike<number>,
  most = Infinity,
): Map<string, number> {
  const firstRows = new Map<string, number>()
  // Records mostly repeat the keys of the one before, and comparing with those is far cheaper than the map.
  const lastKeys: string[] = []
  let lastClass: unknown = Object
  for (let at = 0; at < (order ?? records).length && firstRows.size < most; at++) {
    const row = order ? order[at]! : at
    const record = records[row]!
    let position = 0
    for (const key in record) {
      if (lastKeys[position] !== key && !firstRows.has((lastKeys[position] = key))) firstRows.set(key, row)
      position++
    }
    if (record.constructor !== lastClass) {
      lastClass = record.constructor
      for (const name of getterNames(record)) if (!firstRows.has(name)) firstRows.set(name, row)
    }
  }
  return firstRows
}

interface Ordered {
  records: readonly object[]
  sequence: Uint32Array
  isReordered: boolean
}

/** The same after some rows changed. Only a change to where a key is first met means looking at other rows. */
export function keysAfter(before: Map<string, number>, changed: Uint32Array, table: Ordered): Map<string, number> {
  const now = collectKeys(table.records, changed)
  const isFirstElsewhere = [...now].every(([key, row]) => !table.isReordered && (before.get(key) ?? Infinity) < row)
  if (isFirstElsewhere && ![...before.values()].some((row) => hasRow(changed, row))) return before
  return collectKeys(table.records, table.sequence, new Set([...before.keys(), ...now.keys()]).size)
}
