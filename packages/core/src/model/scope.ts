import type { Query } from './query.js'

/** The scope of a caller who may see all rows. */
export const everyRow: unique symbol = /* @__PURE__ */ Symbol.for('frxt.everyRow')

export type ScopeValue = string | number | bigint | boolean

/**
 * The rows that a caller may see: `everyRow`, a filter, or `{ field: values }`. There each field must hold one of its
 * values, so that no values mean no rows.
 */
export type Scope =
  typeof everyRow | NonNullable<Query['filter']> | Readonly<Record<string, ScopeValue | readonly ScopeValue[]>>
