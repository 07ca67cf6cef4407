import { readDateText, showDate } from './dates.js'

/** Held by an object, so that only a date makes anyone look the zone up. */
type Zone = { readonly timeZone: string }

export function isBlank(value: unknown): boolean {
  if (typeof value !== 'object')
    return value === undefined || value === '' || value !== value || typeof value === 'function'
  if (value === null) return true
  return value instanceof Date ? Number.isNaN(value.getTime()) : asList(value)?.length === 0
}

/** The elements of an array, set or typed array. */
export function asList(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[]
  const isList = value instanceof Set || (ArrayBuffer.isView(value) && !(value instanceof DataView))
  return isList ? Array.from(value as Iterable<unknown>) : undefined
}

/** How many nested values one cell spells out. Objects can lead to the whole heap, or back to themselves. */
const NESTED_VALUES = 200
const NESTED_LEVELS = 4

/** Whether text may be an ISO timestamp, which is shown like a `Date`. */
function looksLikeTimestamp(text: string): boolean {
  return text.length >= 16 && text.charCodeAt(10) === 84 && text.charCodeAt(4) === 45
}

/** A value as it is shown and searched. */
export function cellText(value: unknown, zone: Zone): string {
  if (typeof value === 'string') {
    const date = looksLikeTimestamp(value) && readDateText(value)
    return date ? showDate(date, zone.timeZone) : value
  }
  if (isBlank(value)) return ''
  if (typeof value !== 'object') return String(value)
  try {
    return objectText(value as object, zone, [], { left: NESTED_VALUES })
  } catch {
    // A getter or toString inside the value threw.
    return '…'
  }
}

/** A value as the filter and the sort read it in a text field. */
export function plainText(value: unknown, zone: Zone): string {
  return typeof value === 'string' ? value : cellText(value, zone)
}

export const writesItself = (value: object) =>
  typeof value.toString === 'function' && value.toString !== Object.prototype.toString

function objectText(value: object, zone: Zone, parents: object[], budget: { left: number }): string {
  if (value instanceof Date) return showDate({ ms: value.getTime(), isInstant: true, unit: 'second' }, zone.timeZone)
  const list = asList(value)
  if (!list && writesItself(value)) return String(value)
  if (parents.includes(value) || parents.length >= NESTED_LEVELS) return '…'

  const parts: string[] = []
  const inside = [...parents, value]
  for (const [key, item] of (list ?? (value instanceof Map ? value : undefined))?.entries() ?? Object.entries(value)) {
    if (isBlank(item)) continue
    const isNested = typeof item === 'object' && !(item instanceof Date)
    if ((isNested || parents.length > 0) && budget.left-- <= 0) return [...parts, '…'].join(', ')
    const text = isNested ? objectText(item as object, zone, inside, budget) : cellText(item, zone)
    parts.push(list ? text : `${String(key)}: ${text}`)
  }
  return parents.length > 0 ? `(${parts.join(', ')})` : parts.join(', ')
}
