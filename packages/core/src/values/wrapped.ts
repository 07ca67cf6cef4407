import { writesItself } from './cells.js'

type Members = Record<PropertyKey, unknown>

function dateInside(holder: Members): Date | undefined {
  // Those that need a time zone for `toDate`, as @internationalized/date's do, have a calendar, and write themselves as ISO.
  const method = holder.toJSDate ?? (holder.calendar && typeof holder.calendar === 'object' ? undefined : holder.toDate)
  const made: unknown = typeof method === 'function' ? method.call(holder) : undefined
  if (made instanceof Date) return made
  if (typeof holder.epochMilliseconds === 'number') return new Date(holder.epochMilliseconds)
  // A Firestore Timestamp that has been through JSON.
  const [seconds, nanoseconds] = [holder.seconds ?? holder._seconds, holder.nanoseconds ?? holder._nanoseconds]
  const isTimestamp = typeof seconds === 'number' && typeof nanoseconds === 'number' && !('minutes' in holder)
  if (isTimestamp) return new Date(seconds * 1000 + Math.floor(nanoseconds / 1e6))
}

/**
 * The date or the text that a library's object stands for, told by its members so that no library is needed: dayjs,
 * moment, Luxon, Temporal, Firestore, and the decimals, which write their digits. Any other value is given back.
 */
export function unwrapped(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date || Array.isArray(value)) return value
  try {
    const date = dateInside(value as Members)
    if (date) return Number.isNaN(+date) ? 'Invalid Date' : date
    return writesItself(value) ? String(value) : value
  } catch {
    // What a getter or a method that throws would have given can't be known.
    return value
  }
}
