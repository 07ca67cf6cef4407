import { inSlices, type Work } from '../../support/work.js'
import type { FieldType } from '../../model/records.js'
import { isBlank } from '../../values/cells.js'
import { storedDate } from '../../values/dates.js'
import { isCode, storedNumber } from '../../values/numbers.js'
import { entryCounts, type Encoded } from './encode.js'

/** Counts the values of each kind. */
class Tally {
  total = 0
  number = 0
  date = 0
  boolean = 0
  object = 0
  hasCode = false

  add(value: unknown, count: number): void {
    this.total += count
    if (typeof value === 'boolean') this.boolean += count
    else if (!Number.isNaN(storedNumber(value))) {
      this.number += count
      this.hasCode ||= isCode(value)
    } else if (storedDate(value)) this.date += count
    else if (typeof value === 'object') this.object += count
  }

  /** Nine in ten make the type; the rest are misfits, such as "n/a". */
  mostly(kind: 'number' | 'date' | 'boolean' | 'object'): boolean {
    return this[kind] * 10 >= this.total * 9 && !(kind === 'number' && this.hasCode)
  }

  /** Whether so many values fit no kind that the rest of `size` rows can't change the answer. */
  mustBeText(size: number): boolean {
    return (this.total - Math.max(this.number, this.date, this.boolean)) * 10 > size
  }
}

export function* inferType(encoded: Encoded): Work<FieldType> {
  const { entries, codes, hasLists } = encoded
  if (entries instanceof Float64Array) return entries.some((value) => !Number.isNaN(value)) ? 'number' : 'undefined'

  const tally = new Tally()
  const counts = codes && entryCounts(encoded)
  const counting = inSlices(entries.length, (from, to) => {
    for (let entry = from; entry < to; entry++) {
      const value = entries[entry]
      const count = counts?.[entry] ?? 1
      if (!Array.isArray(value)) {
        if (value !== undefined) tally.add(value, count)
      } else for (const element of value) if (!isBlank(element)) tally.add(element, count)
    }
  })
  for (const share of counting) {
    if (!hasLists && tally.mustBeText((codes ?? entries).length)) return 'string'
    yield share
  }

  if (!hasLists) return (['number', 'date', 'boolean'] as const).find((kind) => tally.mostly(kind)) ?? 'string'
  if (!tally.total || tally.mostly('boolean')) return 'array'
  if (tally.mostly('number')) return 'array:number'
  if (tally.mostly('object')) return 'array:object'
  return tally.object ? 'array' : 'array:string'
}
