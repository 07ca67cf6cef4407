import type { TimeUnit } from '../model/formula.js'
import { addTo } from './calendar.js'
import { DAY } from './zones.js'

/** The milliseconds in each unit that has a fixed length. The others go by the calendar. */
export const UNIT_LENGTHS: Partial<Record<TimeUnit, number>> = { minutes: 60_000, hours: 3_600_000, days: DAY }

function monthsLater(wall: number, months: number): number {
  const day = Math.floor(wall / DAY) * DAY
  return addTo(day, months, 'month') + wall - day
}

/**
 * The months between two wall times. A whole month ends on the same day and time of a later one, or on its last day if it
 * is too short for that. What is left counts as a fraction of the next: 31 January to 15 March is 1 + 15/31.
 */
export function monthsBetween(from: number, to: number): number {
  if (to < from) return -monthsBetween(to, from)
  const [start, end] = [new Date(from), new Date(to)]
  const apart = (end.getUTCFullYear() - start.getUTCFullYear()) * 12 + end.getUTCMonth() - start.getUTCMonth()
  const whole = monthsLater(from, apart) > to ? apart - 1 : apart
  const [last, next] = [monthsLater(from, whole), monthsLater(from, whole + 1)]
  return whole + (to - last) / (next - last)
}
