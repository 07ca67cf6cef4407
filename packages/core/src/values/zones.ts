import { memoize } from '../support/collections.js'

// A "wall time" is what a clock in some zone shows, counted in milliseconds as if that zone were UTC.

export const DAY = 86_400_000
/** No zone has rules outside the years 100 to 9999. */
const inKnownYears = (ms: number) => Math.min(Math.max(ms, -5.9e13), 2.5e14)

const clockOf = /* @__PURE__ */ memoize((timeZone: string) => {
  const numeric = 'numeric'
  return new Intl.DateTimeFormat('en-US', {
    timeZone,
    hourCycle: 'h23',
    year: numeric,
    month: numeric,
    day: numeric,
    hour: numeric,
    minute: numeric,
    second: numeric,
  })
})

function exactOffset(ms: number, zone: string): number {
  const second = Math.floor(inKnownYears(ms) / 1000) * 1000
  const [month, day, year, ...time] = clockOf(zone).format(second).match(/\d+/g)!.map(Number)
  return Date.UTC(year!, month! - 1, day, ...time) - second
}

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
  // A time that the clock shows twice is the first of them, and one that it skips is as far past the change.
  const [before, after] = [wallTime - DAY, wallTime + DAY].map((ms) => exactOffset(ms, zone)) as [number, number]
  const holds = (offset: number) => exactOffset(wallTime - offset, zone) === offset
  return wallTime - (holds(before) || !holds(after) ? before : after)
}
