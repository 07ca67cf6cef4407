import { isRecord } from './json-values.js'

function dateOf(value: unknown): unknown {
  if (typeof value === 'string') return value
  const date = new Date(typeof value === 'number' ? value : Number.NaN)
  return Number.isNaN(+date) ? undefined : date.toISOString()
}

/** A number with more digits than a double holds stays text. */
function exactNumberOf(value: unknown): unknown {
  if (typeof value !== 'string') return typeof value === 'number' ? value : undefined
  if (value === 'NaN') return null
  const number = Number(value)
  const digits = value.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length
  const isExact = digits <= 15 || (/^-?\d+$/.test(value) && Number.isSafeInteger(number))
  return value.trim() && !Number.isNaN(number) && isExact ? number : value
}

const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined)

/** What each wrapper stands for, or `undefined` if it holds something that MongoDB doesn't write. */
const WRAPPERS = new Map<string, (inner: unknown) => unknown>([
  ['$oid', textOf],
  ['$uuid', textOf],
  ['$symbol', textOf],
  ['$code', textOf],
  ['$date', dateOf],
  ['$numberInt', exactNumberOf],
  ['$numberLong', exactNumberOf],
  ['$numberDecimal', exactNumberOf],
  ['$numberDouble', (inner) => (textOf(inner) && !Number.isNaN(Number(inner)) ? Number(inner) : exactNumberOf(inner))],
  ['$timestamp', (inner) => (isRecord(inner) && typeof inner.t === 'number' ? dateOf(inner.t * 1000) : undefined)],
  ['$undefined', () => null],
])

/** Replaces the wrappers of MongoDB's extended JSON, such as `{"$numberInt": "5"}`, by their values, in place. */
export function unwrapExtendedJson(document: unknown): { document: unknown; notes: string[] } {
  const found = new Set<string>()
  function unwrap(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(unwrap)
    if (!isRecord(value)) return value
    const keys = Object.keys(value)
    for (const key of keys) value[key] = unwrap(value[key])
    const plain = keys.length === 1 ? WRAPPERS.get(keys[0]!)?.(value[keys[0]!]) : undefined
    if (plain === undefined) return value
    found.add(keys[0]!)
    return plain
  }
  const unwrapped = unwrap(document)
  const notes = found.size ? [`MongoDB's wrappers (${[...found].join(', ')}) were read as the values in them.`] : []
  return { document: unwrapped, notes }
}
