import { RECOGNISED_TYPES, VALUE_TYPES } from '../../language/types/field-types.js'
import type { FieldType } from '../../model/records.js'
import { inSlices, type Work } from '../../support/work.js'
import { isBlank } from '../../values/cells.js'
import { isCode } from '../../values/numbers.js'
import { entryCounts, type Encoded } from './encode.js'

type Kind = (typeof RECOGNISED_TYPES)[number] | 'object'

/** Counts the values of each kind. */
class Tally {
  total = 0
  readonly counts: Record<Kind, number> = { number: 0, date: 0, boolean: 0, object: 0 }
  private hasCode = false

  add(value: unknown, count: number): void {
    this.total += count
    const kind = RECOGNISED_TYPES.find((type) => VALUE_TYPES[type].recognises(value))
    if (kind) this.counts[kind] += count
    else if (typeof value === 'object') this.counts.object += count
    if (kind === 'number') this.hasCode ||= isCode(value)
  }

  /** Nine in ten make the type; the rest are misfits, such as "n/a". */
  mostly(kind: Kind): boolean {
    return this.counts[kind] * 10 >= this.total * 9 && !(kind === 'number' && this.hasCode)
  }

  /** Whether so many values fit no kind that the rest of `size` rows can't change the answer. */
  mustBeText(size: number): boolean {
    const commonest = Math.max(...RECOGNISED_TYPES.map((kind) => this.counts[kind]))
    return (this.total - commonest) * 10 > size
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

  if (!hasLists) return RECOGNISED_TYPES.find((kind) => tally.mostly(kind)) ?? 'string'
  if (!tally.total || tally.mostly('boolean')) return 'array'
  if (tally.mostly('number')) return 'array:number'
  if (tally.mostly('object')) return 'array:object'
  return tally.counts.object ? 'array' : 'array:string'
}
