import { isObject } from '../support/collections.js'
import { asList, cellText, isBlank, writesItself } from './cells.js'

const MOST_VALUES = 200
const MOST_LEVELS = 4

/** Whether a value is an object that is shown key by key. */
export const isKeyed = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !asList(value) && !writesItself(value)

/** The texts of the values inside a cell, without the names of their keys. It goes as deep as the cell is shown. */
export function innerTexts(cell: unknown, zone: { readonly timeZone: string }): string[] {
  const texts: string[] = []
  let left = MOST_VALUES
  function visit(value: unknown, parents: unknown[]) {
    const list = asList(value)
    if (!list && !isKeyed(value)) {
      if (!isBlank(value)) texts.push(cellText(value, zone))
      return
    }
    if (parents.includes(value) || parents.length >= MOST_LEVELS) return
    for (const item of list ?? (value instanceof Map ? value.values() : Object.values(value as object))) {
      if (!parents.length || left-- > 0) visit(item, [...parents, value])
    }
  }
  try {
    visit(cell, [])
  } catch {
    // A getter threw. The cell shows nothing of what follows it either.
  }
  return texts
}

/** A cell's text as the search reads it. A key's name is in every row, so finding it would find them all. */
export function searchedText(cell: unknown, zone: { readonly timeZone: string }): string {
  const hasKeys = typeof cell === 'object' && (isKeyed(cell) || asList(cell)?.some(isObject))
  return hasKeys ? innerTexts(cell, zone).join(', ') : cellText(cell, zone)
}
