import type { NotationSettings, Recognised } from '../../language/notations/notation-reader.js'
import { rankedNotation } from '../../language/notations/rankings.js'
import { needsTally, recognise, traitsOf } from '../../language/notations/recognise.js'
import { Tally } from '../../language/notations/tally.js'
import type { ConditionalContext } from '../../model/options.js'
import type { DeclaredType, FieldType } from '../../model/records.js'
import { inSlices, type Work } from '../../support/work.js'
import { isBlank } from '../../values/cells.js'
import { entryCounts, type Encoded } from './encode.js'

/** Whether so many of a column's `size` mostly different values are words that the others need not be looked at. */
export function mustBeText(tally: Tally, size: number): boolean {
  const words = tally.count('word')
  return words > size * 0.4 || (words > size * 0.1 && tally.isMost(words, tally.total))
}

/** Counts the traits of a column's values, or of its lists' elements. It stops once the column can only be text. */
export function* tallyOf(encoded: Encoded, settings: NotationSettings): Work<Tally> {
  const { entries, codes, hasLists } = encoded
  const tally = new Tally()
  const counts = codes && entryCounts(encoded)
  const add = (value: unknown, count: number) => tally.add(value, traitsOf(value, settings), count)
  const counting = inSlices(entries.length, (from, to) => {
    for (let entry = from; entry < to; entry++) {
      const value = entries[entry]
      const count = counts?.[entry] ?? 1
      if (!Array.isArray(value)) {
        if (value !== undefined && value === value) add(value, count)
      } else for (const element of value) if (!isBlank(element)) add(element, count)
    }
  })
  const mayStop = !hasLists && !codes && !settings.declared
  for (const share of counting) {
    // It goes a little further than it must, so that some values can change before it has to count again.
    if (mayStop && mustBeText(tally, entries.length * 1.1)) break
    yield share
  }
  return tally
}

/** A list's elements have no notation: they are plain numbers, objects or text. */
function listType(tally: Tally): FieldType {
  const isMostly = (trait: string) => tally.isMost(tally.count(trait), tally.total)
  if (!tally.total || isMostly('plain:boolean')) return 'array'
  if (isMostly('plain:number') && !tally.has('code')) return 'array:number'
  if (isMostly('object')) return 'array:object'
  return tally.has('object') ? 'array' : 'array:string'
}

/** What a column's values are. `order` is the field's `fieldValueOrder`. */
export function* inferType(
  encoded: Encoded,
  context: ConditionalContext,
  { declared, order }: Declaration,
): Work<Recognised & { tally?: Tally }> {
  const { entries, hasLists } = encoded
  if (order?.length && !hasLists) return { type: 'string', notation: rankedNotation(order, context) }
  if (!needsTally(declared)) return { type: declared as FieldType }
  if (entries instanceof Float64Array && (!declared || declared === 'number')) {
    return { type: declared || entries.some((value) => !Number.isNaN(value)) ? 'number' : 'undefined' }
  }
  const settings = { locale: context.locale, declared }
  const tally = yield* tallyOf(encoded, settings)
  return { ...(hasLists && !declared ? { type: listType(tally) } : recognise(tally, settings)), tally }
}

/** What the options say about a field's values. */
export interface Declaration {
  declared?: DeclaredType
  order?: readonly string[]
}
