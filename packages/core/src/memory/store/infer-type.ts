import type { NotationSettings, Recognised } from '../../language/notations/notation-reader.js'
import { rankedNotation } from '../../language/notations/rankings.js'
import { needsTally, recognise, traitsOf } from '../../language/notations/recognise.js'
import { Tally } from '../../language/notations/tally.js'
import type { ConditionalContext } from '../../model/options.js'
import type { DeclaredType, FieldType } from '../../model/records.js'
import { inSlices, type Work } from '../../support/work.js'
import { isBlank } from '../../values/cells.js'
import type { ColumnValues } from './column-values.js'
import { entryCounts, type Encoded } from './encode.js'
import type { Rows } from './row-sets.js'

/** Whether so many of a column's `size` mostly different values are words that the others need not be looked at. */
function mustBeText(tally: Tally, size: number): boolean {
  const words = tally.count('word')
  return words > size * 0.4 || (words > size * 0.1 && tally.isMost(words, tally.total))
}

function countValue(tally: Tally, value: unknown, count: number, settings: NotationSettings): void {
  if (!Array.isArray(value)) {
    if (value !== undefined && value === value) tally.add(value, traitsOf(value, settings), count)
  } else for (const element of value) if (!isBlank(element)) tally.add(element, traitsOf(element, settings), count)
}

/** Counts the traits of a column's values, or of its lists' elements. It stops once the column can only be text. */
function* tallyOf(encoded: Encoded, settings: NotationSettings): Work<Tally> {
  const { entries, codes, hasLists } = encoded
  const tally = new Tally()
  const counts = codes && entryCounts(encoded)
  const counting = inSlices(entries.length, (from, to) => {
    for (let entry = from; entry < to; entry++) countValue(tally, entries[entry], counts?.[entry] ?? 1, settings)
  })
  const mayStop = !hasLists && !codes && !settings.declared
  for (const share of counting) {
    // It goes a little further than it must, so that some values can change before it has to count again.
    tally.isPartial = mayStop && share < 1 && mustBeText(tally, entries.length * 1.1)
    if (tally.isPartial) break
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

/** What a column's values were found to be, and the counts that showed it, where it took any. */
export interface Inferred extends Recognised {
  tally?: Tally
}

/** The type, where it follows from the options or from the way the values are stored. */
function plainly(
  { entries, hasLists }: Encoded,
  context: ConditionalContext,
  { declared, order }: Declaration,
): Recognised | undefined {
  if (order?.length && !hasLists) return { type: 'string', notation: rankedNotation(order, context) }
  if (!needsTally(declared)) return { type: declared as FieldType }
  if (entries instanceof Float64Array && (!declared || declared === 'number')) {
    return { type: declared || entries.some((value) => !Number.isNaN(value)) ? 'number' : 'undefined' }
  }
}

const byTally = (tally: Tally, { hasLists }: Encoded, settings: NotationSettings): Recognised =>
  hasLists && !settings.declared ? { type: listType(tally) } : recognise(tally, settings)

export function* inferType(encoded: Encoded, context: ConditionalContext, declaration: Declaration): Work<Inferred> {
  const found = plainly(encoded, context, declaration)
  if (found) return found
  const settings = { locale: context.locale, declared: declaration.declared }
  const tally = yield* tallyOf(encoded, settings)
  return { ...byTally(tally, encoded, settings), tally }
}

/** Whether the lists' elements are all of one kind, so that taking some away can't change their type. */
const isUniform = (tally: Tally) =>
  ['plain:number', 'plain:boolean', 'object', 'code'].every((trait) => [0, tally.total].includes(tally.count(trait)))

/** Two findings that read every value alike have the same one. */
const signatureOf = ({ type, notation, isCalendar, choices }: Recognised) =>
  JSON.stringify([type, notation, isCalendar, choices])

/** Reads some rows again, and tells whether the column is still what it was found to be. */
export function updateKeepingType(
  values: ColumnValues,
  rows: Rows,
  inferred: Inferred,
  context: ConditionalContext,
  declaration: Declaration,
): boolean {
  const { tally } = inferred
  const settings = { locale: context.locale, declared: declaration.declared }
  const { hasLists } = values
  let isExampleLost = false
  const fits = values.update(rows, (before, now) => {
    if (!tally) return
    isExampleLost ||= typeof before === 'string' && !!inferred.notation?.doubt?.includes(before)
    // A list may have been changed in place, so what it was counted as is not known.
    if (!Array.isArray(before)) countValue(tally, before, -1, settings)
    countValue(tally, now, 1, settings)
  })
  if (!fits || values.isCluttered || values.hasLists !== hasLists) return false
  if (!tally) return signatureOf(plainly(values, context, declaration)!) === signatureOf(inferred)
  if (tally.isPartial) return tally.count('word') > values.size * 0.1
  if (hasLists && !isUniform(tally)) return false
  return !isExampleLost && tally.total > 0 && signatureOf(byTally(tally, values, settings)) === signatureOf(inferred)
}

/** What the options say about a field's values. */
export interface Declaration {
  declared?: DeclaredType
  order?: readonly string[]
}
