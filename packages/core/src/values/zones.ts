import { fromAbsolute, toCalendarDateTime } from '@internationalized/date'
import { memoize } from '../support/collections.js'

// A "wall time" is what a clock in some zone shows, counted in milliseconds as if that zone were UTC.

export const DAY = 86_400_000
/** The library handles the years 1 to 9999; no zone has rules outside them. */
const inKnownYears = (ms: number) => Math.min(Math.max(ms, -6e13), 2.5e14)

const exactOffset = (ms: number, zone: string) => fromAbsolute(inKnownYears(ms), zone).offset

// Asking Intl takes microseconds, too long for every row, and nearly every day has a single offset.
const dayOffsets = /* @__PURE__ */ memoize(
  (zone: string) => memoize((day: number) => exactOffset(day * DAY, zone), 50_000),
  4,
)

function steadyOffset(from: number, to: number, zone: string): number | undefined {
  if (zone === 'UTC') return 0
  const offsetOn = dayOffsets(zone)
  const offset = offsetOn(Math.floor(from / DAY))
  return offset === offsetOn(Math.ceil(to / DAY)) ? offset : undefined
}

export function toWallTime(instant: number, zone: string): number {
  return instant + (steadyOffset(instant, instant, zone) ?? exactOffset(instant, zone))
}

export function toInstant(wallTime: number, zone: string): number {
  const offset = steadyOffset(wallTime - DAY, wallTime + DAY, zone)
  if (offset !== undefined) return wallTime - offset
  return toCalendarDateTime(fromAbsolute(wallTime, 'UTC')).toDate(zone).getTime()
}
