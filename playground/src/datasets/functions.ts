import type { FieldFunction, FunctionLookup, Profile, UnknownRecord } from '@frxt/core'

const ofNumber =
  (convert: (value: number) => unknown): FieldFunction<UnknownRecord> =>
  (_id, field, record) =>
    typeof record[field] === 'number' ? convert(record[field]) : null

export function formatted(options: Intl.NumberFormatOptions = {}, { by = 1, suffix = '' } = {}) {
  const { format } = new Intl.NumberFormat('en', options)
  return ofNumber((value) => format(value / by) + suffix)
}

export const DOLLARS = { style: 'currency', currency: 'USD', maximumFractionDigits: 0 } as const

/** The code that the profiles name. */
export const functionLookup: FunctionLookup<UnknownRecord> = {
  scaled: ({ by }: { by: number }) => ofNumber((value) => value / by),
  formatted: (params: { format: Intl.NumberFormatOptions; by: number; suffix: string }) =>
    formatted(params.format, params),
  count: () => (_id, field, record) => (Array.isArray(record[field]) ? record[field].length : 0),
}

/** A profile that shows, filters and sorts a number in a larger unit. */
export function inUnit(by: number, suffix: string, format: Intl.NumberFormatOptions): Profile {
  const scaled = { functionName: 'scaled', params: { by } }
  return {
    renderConfig: { functionName: 'formatted', params: { by, suffix, format } },
    filterConfig: scaled,
    sortByConfig: scaled,
  }
}

const count = { functionName: 'count' }
export const asCount: Profile = { renderConfig: count, filterConfig: count, sortByConfig: count }
