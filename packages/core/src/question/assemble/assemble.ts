import type { Kind } from '../terms/term.js'
import { readAggregateLists, readAggregates } from './aggregates.js'
import { readComparisons } from './comparisons.js'
import { doubtWordsAboutSets, readDenials } from './denials.js'
import { readGroups } from './groups.js'
import { readImpliedGroups } from './implied-groups.js'
import { readLimit } from './limit.js'
import { filterOf } from './logic.js'
import { readSorts } from './order.js'
import { readPresence } from './presence.js'
import { readReferences } from './references.js'
import { summaryOf, ungroupConditions, withoutBlankKey } from './settle.js'
import type { Sketch } from './sketch.js'
import { readAdjectives, readSuperlatives } from './superlatives.js'
import { readTexts } from './texts.js'
import { readMissingValues, readValues } from './values.js'

/** Terms that ask for something. Where no pass took one, part of the question was not understood. */
const MEANINGFUL: Kind[] = [
  ...(['unknown', 'number', 'date', 'not', 'blank', 'between', 'compare', 'onward', 'sign', 'truth'] as const),
  ...(['much', 'more', 'most', 'aggregate', 'common', 'top', 'first', 'limit', 'sort', 'group'] as const),
]

/** Words that are harmless in one place, but ask for something that no pass gave in another. */
function isLeftUndone(sketch: Sketch, at: number): boolean {
  const { kind, words } = sketch.terms[at]!
  const before = sketch.terms[at - 1]
  if (sketch.is(at, 'taken')) return false
  if (kind === 'period') return before?.kind === 'by' || before?.words === 'per'
  if (kind === 'textTest') return before?.kind === 'field' && /^(contains?|like|\w+ with)$/.test(words)
  // Conditions on groups must all hold.
  if (kind === 'or')
    return sketch.having.some(({ terms }) => terms.includes(at - 1) || terms.includes(sketch.after(at, 'with')))
  return words === 'than'
}

function readLeftovers(sketch: Sketch): void {
  for (const at of sketch.terms.keys()) if (isLeftUndone(sketch, at)) sketch.roles.set(at, { role: 'unread' })
  for (const at of sketch.each(...MEANINGFUL)) sketch.take('unread', undefined, at)
  for (const at of sketch.each('field')) {
    // Among a few keywords each one counts, so one that only resembles a field's name was not understood.
    const { gain, from, to, field } = sketch.terms[at]!
    const isUsed = [...sketch.roles.values()].some((role) => role.field === field && role.role !== 'column')
    sketch.take(sketch.isTerse && gain < 0.8 * (to - from) && !isUsed ? 'unread' : 'column', field, at)
    sketch.score -= 0.08
  }
  for (const [at, { role }] of sketch.roles) {
    const { kind, gain } = sketch.terms[at]!
    if (role === 'unread') sketch.score -= kind === 'unknown' ? 0.2 : gain + 0.1
  }
  // Two names in a row are more likely one name, or a name and some other word.
  sketch.terms.forEach(({ kind }, at) => {
    if (
      kind === 'field' &&
      sketch.terms[at + 1]?.kind === 'field' &&
      sketch.pieces[sketch.terms[at]!.to] === sketch.pieces[sketch.terms[at + 1]!.from]
    )
      sketch.score -= 0.1
  })
  // These are harmless alone, but another sense of the same word is likelier.
  for (const at of sketch.each('textTest', 'through', 'near', 'present', 'period', 'than', 'orEqual'))
    sketch.score -= sketch.terms[at]!.gain * 0.45
}

/** Makes one reading from one choice of terms. The order of the passes decides which has the first claim on a word. */
export function assemble(sketch: Sketch): Sketch {
  for (const at of sketch.each('clause'))
    sketch.addCondition(sketch.terms[at]!.expression!, sketch.terms[at]!.field, at)
  readTexts(sketch)
  readValues(sketch)
  readLimit(sketch)
  readReferences(sketch)
  readComparisons(sketch)
  readMissingValues(sketch)
  readPresence(sketch)
  readSorts(sketch)
  readAggregateLists(sketch)
  readSuperlatives(sketch)
  readAdjectives(sketch)
  readGroups(sketch)
  readAggregates(sketch)
  readImpliedGroups(sketch)
  ungroupConditions(sketch)
  readDenials(sketch)
  doubtWordsAboutSets(sketch)
  const filter = filterOf(sketch)
  const summary = summaryOf(sketch)
  sketch.query = { filter: summary.limit ? withoutBlankKey(filter, sketch) : filter, ...summary }
  readLeftovers(sketch)
  return sketch
}
