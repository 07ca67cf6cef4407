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

/** Keeps the most recently used entries, up to a total weight of `limit`. The newest is kept whatever it weighs. */
export class RecentMap<K, V> extends Map<K, V> {
  constructor(
    private readonly limit: number,
    private readonly weigh?: (value: V) => number,
  ) {
    super()
  }

  remember(key: K, make: () => V): V {
    const isKnown = this.has(key)
    const value = isKnown ? (this.get(key) as V) : make()
    this.delete(key)
    this.set(key, value)
    while (!isKnown && this.size > 1 && this.weight > this.limit) this.delete(this.keys().next().value as K)
    return value
  }

  private get weight(): number {
    const { weigh } = this
    return weigh ? [...this.values()].reduce((total, value) => total + weigh(value), 0) : this.size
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

export function mapValues<Key extends string, From, To>(
  entries: Readonly<Record<Key, From>>,
  map: (value: From, key: Key) => To,
): Record<Key, To> {
  const mapped = Object.entries<From>(entries).map(([key, value]) => [key, map(value, key as Key)])
  return Object.fromEntries(mapped) as Record<Key, To>
}

/** A copy of plain objects and arrays, all the way down. Anything else is kept as it is. */
export function copyPlain<T>(value: T, copies = new Map<unknown, unknown>()): T {
  const isPlain = isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value))
  if (!isPlain && !Array.isArray(value)) return value
  if (copies.has(value)) return copies.get(value) as T
  const copy = Array.isArray(value) ? [] : {}
  copies.set(value, copy)
  for (const [key, part] of Object.entries(value as object)) {
    // Defined rather than assigned, so that a key named `__proto__` stays a key.
    Object.defineProperty(copy, key, {
      value: copyPlain(part, copies),
      enumerable: true,
      writable: true,
      configurable: true,
    })
  }
  return copy as T
}

/** Gives each object one companion, which is made when first asked for and lives as long as the object does. */
export function perObject<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const companions = new WeakMap<K, V>()
  return (key) => {
    if (!companions.has(key)) companions.set(key, make(key))
    return companions.get(key)!
  }
}

type Numbers = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array

/** The array with at least `length` places. It is a view of a buffer with room to spare, so growing by a few is cheap. */
export function lengthened<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array
  const Type = array.constructor as new (buffer: ArrayBufferLike, offset: number, length: number) => T
  const bytes = length * array.BYTES_PER_ELEMENT
  if (!array.byteOffset && bytes <= array.buffer.byteLength) return new Type(array.buffer, 0, length)
  const longer = new Type(new ArrayBuffer(Math.ceil(length * 1.125 + 16) * array.BYTES_PER_ELEMENT), 0, length)
  longer.set(array)
  return longer
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}
