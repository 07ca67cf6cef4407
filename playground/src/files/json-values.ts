import type { UnknownRecord } from '@frxt/core'

export const isRecord = (value: unknown): value is UnknownRecord =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A name for an added field that hides none of the records' own. */
export function freeName(wanted: string, records: UnknownRecord[]): string {
  let name = wanted
  while (records.some((record) => Object.hasOwn(record, name))) name = `_${name}`
  return name
}
