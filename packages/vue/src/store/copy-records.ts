import { isPlain } from '../support/plain.js'

type Values = Record<string, unknown>

/** As deep as a cell shows. */
const LEVELS = 4

/** Copies of records that edits in place don't reach. `fields` are the getters to read on instances of a class. */
export function copyRecords(records: readonly Values[], fields: readonly string[]): Values[] {
  /** Records often share an object, which is then copied once. */
  const known = new Map<object, unknown>()

  function copyParts(copy: Values, level: number): Values {
    for (const key in copy) {
      const part = copy[key]
      if (typeof part === 'object' && part !== null && Object.hasOwn(copy, key)) copy[key] = copyOf(part, level + 1)
    }
    return copy
  }

  function copyOf(value: unknown, level: number): unknown {
    if (typeof value !== 'object' || value === null || level > LEVELS) return value
    if (value instanceof Date) return new Date(value)
    if (value instanceof Set) return new Set(value)
    if (value instanceof Map) return new Map(value)
    if (!known.has(value)) {
      // A record that leads back to itself must stay circular, and not become a long chain.
      known.set(value, value)
      if (Array.isArray(value))
        known.set(
          value,
          value.map((item) => copyOf(item, level + 1)),
        )
      else if (isPlain(value)) known.set(value, copyParts({ ...value }, level))
    }
    return known.get(value)
  }

  function withClassOf(record: Values, copy: Values): Values {
    for (const field of fields) if (field in record && !(field in copy)) copy[field] = record[field]
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(record) as object) as Values
  }

  return records.map((record) => {
    try {
      const isLiteral = Object.getPrototypeOf(record) === Object.prototype
      return copyParts(isLiteral ? { ...record } : withClassOf(record, { ...record }), 1)
    } catch {
      // The engine reports a getter that throws, with its field and record.
      return record
    }
  })
}
