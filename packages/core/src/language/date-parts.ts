import type { Cycle } from '../model/summary.js'

export const MONTH_NAMES =
  /* @__PURE__ */
  'January February March April May June July August September October November December'.split(' ')
export const WEEKDAY_NAMES = /* @__PURE__ */ 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')

export interface DatePartDefinition {
  part: 'month' | 'weekday' | 'day' | 'hour'
  /** Gets a date whose UTC clock shows the wall time. */
  read(wall: Date): number
  /** What may be typed for 1, 2 and so on. */
  names?: readonly string[]
}

/** The functions that give a part of a date, by id. */
export const DATE_PARTS = {
  monthOf: { part: 'month', read: (wall) => wall.getUTCMonth() + 1, names: MONTH_NAMES },
  weekdayOf: { part: 'weekday', read: (wall) => wall.getUTCDay() || 7, names: WEEKDAY_NAMES },
  dayOf: { part: 'day', read: (wall) => wall.getUTCDate() },
  hourOf: { part: 'hour', read: (wall) => wall.getUTCHours() },
} satisfies Record<string, DatePartDefinition> as Record<
  'monthOf' | 'weekdayOf' | 'dayOf' | 'hourOf',
  DatePartDefinition
>

/** 3 for `mar` or `March` among the months, and 0 for text that is no name. */
export function placeOfName(text: string, names: readonly string[]): number {
  return text.length < 3 ? 0 : names.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase())) + 1
}

/** For each cycle that dates can be grouped by, the function that gives a date's place in it. */
export const CYCLES = { weekday: 'weekdayOf', hour: 'hourOf', monthOfYear: 'monthOf' } as const satisfies Record<
  Cycle,
  string
>

export const isCycle = (by: unknown): by is Cycle => typeof by === 'string' && Object.hasOwn(CYCLES, by)
