import { writeNumber } from '@frxt/core'

// A facet spells a list's numbers as JavaScript does, whatever the locale. In German, its 1.125 is typed and shown as
// 1,125, and the text 1.125 means 1125.

/** A value of a facet of numbers, as a person types it. One that is no number stays as it is. */
export function typedFacetValue(value: string, locale: string): string {
  const isNumber = String(Number(value)) === value
  return isNumber ? writeNumber(Number(value), locale) : value
}

/** Part of a typed number, as a facet spells it. */
export function facetSpelling(typed: string, locale: string): string {
  const decimalMark = writeNumber(0.5, locale).slice(1, -1)
  const isNumeric = /^-?\d*$/.test(typed.replace(decimalMark, ''))
  return isNumeric ? typed.replace(decimalMark, '.') : typed
}
