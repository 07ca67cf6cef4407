import { everyRow, type Scope } from '../model/scope.js'
import { copyPlain } from '../support/collections.js'

/** A scope that has a condition. */
export type Bounds = Exclude<Scope, typeof everyRow>

/**
 * Gives one source its way to add a scope to those it is inside. `[]` adds none, as `everyRow` does, but it is also what
 * an empty list of teams maps to, so the first use of it logs a warning.
 */
export function scopeAdder(): (scopes: readonly Bounds[], scope: Scope) => readonly Bounds[] {
  let hasWarned = false
  return (scopes, scope) => {
    if (scope === everyRow) return scopes
    if (!Array.isArray(scope) || scope.length > 0) return [...scopes, copyPlain(scope)]
    if (!hasWarned) {
      console.warn(
        '[frxt] The scope [] shows every row. If that is meant, pass everyRow. For a list of ids that may be empty, pass { field: ids }.',
      )
    }
    hasWarned = true
    return scopes
  }
}
