/** Reads an app's map without meeting `constructor` or anything else that objects inherit. */
export function own<T>(entries: Readonly<Record<string, T>> | null | undefined, key: string): T | undefined {
  return entries && Object.hasOwn(entries, key) ? entries[key] : undefined
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

export function unique<T>(values: Iterable<T>): T[] {
  return [...new Set(values)]
}

/** Keeps the most recently used entries. */
export class RecentMap<K, V> extends Map<K, V> {
  constructor(private readonly limit: number) {
    super()
  }

  remember(key: K, make: () => V): V {
    const value = this.has(key) ? (this.get(key) as V) : make()
    this.delete(key)
    this.set(key, value)
    if (this.size > this.limit) this.delete(this.keys().next().value as K)
    return value
  }
}

/** Keeps the results of a function of one key, up to `limit` of them. */
export function memoize<K, V>(make: (key: K) => V, limit = 32): (key: K) => V {
  const results = new Map<K, V>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined && !results.has(key)) {
      if (results.size >= limit) results.clear()
      results.set(key, (result = make(key)))
    }
    return result as V
  }
}
