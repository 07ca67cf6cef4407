import { expect, test } from 'vitest'
import { createEngine } from '@frxt/core'

/** Records a, b, c… with one field. */
export const column = (field, ...values) =>
  Object.fromEntries(values.map((value, at) => [String.fromCharCode(97 + at), { [field]: value }]))

export const up = (field) => ({ field, isAscending: true })
export const down = (field) => ({ field, isAscending: false })

/**
 * Makes a test of each `[query, want]`. `want` lists the ids in order, or has `error` or `warning` (a code), `at` (the
 * text that it marks), `fixed` (the filter once its suggestion is applied), `ids`, and any other parts of the result.
 */
export function checkAll(records, options, checks) {
  const engine = createEngine(records, options)
  for (const [given, wanted] of checks) {
    test(typeof given === 'string' ? given || '(empty)' : JSON.stringify(given), () => {
      const query = typeof given === 'string' ? { filter: given } : given
      const { error, warning, at, fixed, ids, ...rest } = typeof wanted === 'string' ? { ids: wanted } : wanted
      const result = engine.query(query)
      if (error) expect(result.errors.map(({ code }) => code)).toContain(error)
      else expect(result.errors).toEqual([])
      if (warning) expect(result.warnings.map(({ code }) => code)).toContain(warning)
      const found = [...result.errors, ...result.warnings].find(({ code }) => code === (error ?? warning))
      if (at !== undefined) expect(query.filter.slice(found.start, found.end)).toBe(at)
      if (fixed !== undefined) {
        expect(query.filter.slice(0, found.start) + found.suggestion + query.filter.slice(found.end)).toBe(fixed)
      }
      if (ids !== undefined) expect(result.ids.join(' ')).toBe(ids)
      expect(result).toMatchObject(rest)
    })
  }
}
