import type { Bin, Facets } from '../model/assist.js'
import { startOfDay } from './dates.js'
import { DAY, toInstant, toWallTime } from './zones.js'

/** Where a histogram's bars begin and end. Bin `i` takes the values from `edges[i]` up to `edges[i + 1]`. */
interface Scale {
  edges: number[]
  histogram(counts: ArrayLike<number>, highests: ArrayLike<number>): NonNullable<Facets['histogram']>
}

const MOST_BINS = 24

/** The least of 1, 2, 5, 10, 20… times a power of ten that is at least `size`. */
function roundStep(size: number): number {
  const power = Math.floor(Math.log10(size))
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((step) => step >= size)!
}

function stepsOver(min: number, max: number, step: number): number[] {
  const at = (index: number) => Number((index * step).toPrecision(15))
  let first = Math.floor(min / step)
  if (at(first + 1) <= min) first++
  const edges = [Math.min(min, at(first))]
  while (edges.at(-1)! <= max && edges.length <= MOST_BINS + 2) edges.push(at(first + edges.length))
  return edges
}

function scale(edges: number[], labels: Omit<Bin, 'count'>[], min?: number | string, max?: number | string): Scale {
  const histogram: Scale['histogram'] = (counts, highests) => ({
    bins: labels.map((label, bin) => ({
      ...label,
      count: counts[bin]!,
      ...(counts[bin] && typeof min === 'number' ? { highest: highests[bin] } : {}),
    })),
    ...(min !== undefined && { min, max }),
  })
  return { edges, histogram }
}

const pairs = <T>(edges: T[]) => edges.slice(1).map((to, bin) => ({ from: edges[bin]!, to }))

/** Bins of a round size for numbers from `min` to `max`; none if `min` is the greater. */
function numberScale(min: number, max: number): Scale {
  if (!(min <= max)) return scale([], [])
  const least = Number.isInteger(min) && Number.isInteger(max) ? 1 : 1e-300
  const size = Math.max(max / MOST_BINS - min / MOST_BINS, Math.abs(max) * 1e-12, least)
  const edges = stepsOver(min, max, roundStep(size))
  return scale(edges, pairs(edges), min, max)
}

/** Bins of whole days, months or years for the instants from `min` to `max`, as they fall in `zone`. */
function dateScale(min: number, max: number, zone: string): Scale {
  if (!(min <= max)) return scale([], [])
  const [first, last] = [min, max].map((ms) => new Date(toWallTime(ms, zone))) as [Date, Date]
  if (!(first.getUTCFullYear() > 0 && last.getUTCFullYear() <= 9999)) return scale([], [])
  const units = [
    {
      length: 10,
      steps: [1, 2, 7],
      indexOf: (date: Date) => Math.floor(+date / DAY),
      start: (day: number) => day * DAY,
    },
    {
      length: 7,
      steps: [1, 3, 6],
      indexOf: (date: Date) => date.getUTCFullYear() * 12 + date.getUTCMonth(),
      start: (month: number) => startOfDay(Math.floor(month / 12), (month % 12) + 1, 1),
    },
    {
      length: 4,
      steps: [1, 2, 5, 10, 20, 50, 100, 500],
      indexOf: (date: Date) => date.getUTCFullYear(),
      start: (year: number) => startOfDay(Math.max(year, 1), 1, 1),
    },
  ]
  const { length, indexOf, start, step } = units
    .flatMap((unit) => unit.steps.map((step) => ({ ...unit, step })))
    .find(({ indexOf, step }) => indexOf(last) - indexOf(first) < step * MOST_BINS)!
  const walls = stepsOver(indexOf(first), indexOf(last), step).map(start)
  const write = (wall: number, size = length) =>
    new Date(Math.min(wall, startOfDay(9999, 12, 31))).toISOString().slice(0, size)
  const labels = pairs(walls).map(({ from, to }) => ({ from: write(from), to: write(to - 1) }))
  const edges = walls.map((wall) => toInstant(wall, zone))
  return scale(edges, labels, write(+first, 10), write(+last, 10))
}

export const scaleOf = (bins: 'steps' | 'periods', min: number, max: number, zone: { readonly timeZone: string }) =>
  bins === 'steps' ? numberScale(min, max) : dateScale(min, max, zone.timeZone)
