export function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

/** A deep copy of plain objects and arrays. Making it reads every part, so a watcher sees changes made in place. */
export function snapshot<T>(value: T): T {
  if (Array.isArray(value)) return value.map(snapshot) as T
  if (!isPlain(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item)])) as T
}

/** Whether two values say the same. A literal in a template is a new object on every render, and no news. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]))
  if (isPlain(a) && isPlain(b)) return isSame(Object.entries(a), Object.entries(b))
  if (a instanceof RegExp && b instanceof RegExp) return String(a) === String(b)
  return a instanceof Date && b instanceof Date && +a === +b
}

/** For a computed value that should be the same object for as long as it says the same. */
export const keptIfSame = <T>(now: T, before: T | undefined): T => (isSame(now, before) ? (before as T) : now)

/** Reads a map keyed by field without meeting `constructor` or anything else that objects inherit. */
export function entryOf<T>(entries: Readonly<Record<string, T>> | null | undefined, key: string): T | undefined {
  return Object.entries(entries ?? {}).find(([name]) => name === key)?.[1]
}
