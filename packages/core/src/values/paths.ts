import { isObject } from '../support/collections.js'
import { fold } from './fold.js'

function readKey(holder: object, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(holder, key) ? undefined : (holder as Record<string, unknown>)[key]
}

/** A step into a list takes that key of every element, unless it is an index. */
function step(holder: unknown, key: string): unknown {
  if (!isObject(holder)) return
  if (!Array.isArray(holder)) return readKey(holder, key)
  if (/^\d+$/.test(key)) return holder[+key]
  const found = holder.flatMap((element) => (isObject(element) ? (readKey(element, key) ?? []) : []))
  return found.length ? found : undefined
}

/** Reads a field of a record: the key of that name if there is one, else the path. */
export function valueReader(field: string): (record: object) => unknown {
  if (field.includes('.')) {
    const keys = field.split('.')
    return (record) => (field in record ? readKey(record, field) : keys.reduce(step, record))
  }
  if (field in Object.prototype) return (record) => readKey(record, field)
  return (record) => (record as Record<string, unknown>)[field]
}

/** The path as the records spell it, if any record has it. Case and accents don't matter. */
export function findPath(records: readonly object[], path: string): string | undefined {
  const wanted = path.split('.')
  const folded = wanted.map(fold)
  const spell = (holder: unknown, depth: number): string[] | undefined => {
    if (depth === wanted.length) return []
    const sample: unknown = Array.isArray(holder) && !/^\d+$/.test(wanted[depth]!) ? holder.find(isObject) : holder
    if (!isObject(sample)) return
    const isExact = readKey(sample, wanted[depth]!) !== undefined
    const key = isExact ? wanted[depth] : Object.keys(sample).find((name) => fold(name) === folded[depth])
    const rest = key === undefined ? undefined : spell(step(holder, key), depth + 1)
    return rest && [key!, ...rest]
  }
  for (const record of records) {
    try {
      const keys = spell(record, 0)
      if (keys) return keys.join('.')
    } catch {
      // A getter that throws says nothing about the path; another record may.
    }
  }
}
