import { problem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import type { RecordId } from '../../model/records.js'

export const isId = (value: unknown): value is RecordId => typeof value === 'string' || Number.isFinite(value)

/** Ids that only rise are the common case, and need no set to be checked or found. */
export function areRising(ids: readonly unknown[], from = 0): boolean {
  let row = Math.max(1, from)
  while (row < ids.length && typeof ids[row] === 'number' && (ids[row] as number) > (ids[row - 1] as number)) row++
  return row >= ids.length && Number.isFinite(ids[0]) && Number.isFinite(ids.at(-1))
}

/** The row of the first id that is missing or repeated, or -1. `7` and `'7'` are the same id. */
export function firstBadId(ids: readonly unknown[]): number {
  if (areRising(ids)) return -1
  const isMixed = ids.some((id) => typeof id !== typeof ids[0])
  const seen = new Set()
  return ids.findIndex((id) => !isId(id) || seen.size === seen.add(isMixed ? String(id) : id).size)
}

const standIns = /* @__PURE__ */ new WeakMap<object, string>()
let standInCount = 0
/** Keeps a stand-in apart from real ids, and from those that an app has stored in an earlier run. */
let prefix: string | undefined

/** The id of a record that has none of its own. It belongs to that object for good, and is never given to another. */
export function standInIdOf(record: object): string {
  prefix ??= `frxt-${Math.random().toString(36).slice(2)}-`
  if (!standIns.has(record)) standIns.set(record, prefix + ++standInCount)
  return standIns.get(record)!
}

export const isStandInId = (id: unknown) => !!prefix && typeof id === 'string' && id.startsWith(prefix)

export const hasHadStandInId = (record: object | undefined) => !!record && standIns.has(record)

/** The record that had an id before the records changed. */
type HolderOf = (id: RecordId) => object | undefined

/**
 * What a field `id` is, where some records lack a value or repeat one:
 *
 *     1 2 3 – 3    `ids`, with a few faults
 *     1 – – – –    `ids` too, as the position 1 could be taken for that record
 *     a a b b      `shared`: an ordinary field, such as the patient in a list of visits
 *     a – – – –    `rare`
 *
 * Values that were ids before the records changed stay so, since the app holds them.
 */
export function roleOfIds(records: readonly object[], values: readonly unknown[], holderOf?: HolderOf) {
  const wasKnown = (record: object, at: number) =>
    (isId(values[at]) && holderOf!(values[at])) || (standIns.has(record) && holderOf!(standInIdOf(record)))
  if (holderOf && records.some(wasKnown)) return 'ids'
  const given = values.filter(isId)
  const distinct = [...new Set(given)]
  if (distinct.length * 2 > values.length) return 'ids'
  if (distinct.length * 2 <= given.length) return 'shared'
  return distinct.some((id) => /^\d+$/.test(String(id)) && Number(id) < values.length) ? 'ids' : 'rare'
}

/**
 * Each record's id, with a stand-in where it lacks one or repeats one. A repeated id stays with the record that had it,
 * and otherwise goes to none, as nothing tells which is meant.
 */
export function withStandIns(records: readonly object[], values: readonly unknown[], holderOf?: HolderOf): RecordId[] {
  const claims = new Map<string, number>()
  const claim = (id: unknown) => claims.set(String(id), (claims.get(String(id)) ?? 0) + 1)
  for (const [at, record] of records.entries()) {
    if (isId(values[at])) claim(values[at])
    // An app may have copied a stand-in into another record.
    if (standIns.has(record) && standInIdOf(record) !== values[at]) claim(standInIdOf(record))
  }
  const taken = new Set<string>()
  return records.map((record, at) => {
    const value = values[at]
    const isOwn = isId(value) && (claims.get(String(value)) === 1 || holderOf?.(value) === record)
    let id = isOwn ? value : standInIdOf(record)
    // The very same object may be listed twice.
    if (taken.has(String(id))) id = `${standInIdOf(record)}-${at}`
    taken.add(String(id))
    return id
  })
}

/** `values` are what the records with a stand-in have in their field `id`. */
export function idWarnings(values: readonly unknown[]): Problem[] {
  const repeated = values.filter(isId)
  const lacking = values.length - repeated.length
  return [
    ...(lacking ? [problem('records', 'faulty-ids', [lacking])] : []),
    ...(repeated.length ? [problem('records', 'faulty-ids_repeated', [repeated[0]])] : []),
  ]
}
