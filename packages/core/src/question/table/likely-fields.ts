import { memoize, perObject } from '../../support/collections.js'
import {
  AGE,
  INTENSIVE,
  LATER_DATES,
  MAIN_DATES,
  MAIN_MEASURES,
  MEASURES,
  NAMED,
  PEOPLE,
  PLAIN_DATES,
  QUALITY,
  QUANTITY,
  type Measure,
} from '../english/measures.js'
import type { Dimension } from '../english/units.js'
import { isAboutHeight } from '../english/word-classes.js'
import { isPlural, singular, wordsIn } from '../english/word-forms.js'
import type { TableFacts } from './facts.js'
import { hasWord, isTime, keysIn, namesBirth, namesIdentifier, type FieldFacts } from './field-facts.js'
import type { Term } from '../terms/term.js'

export interface Ranked {
  field: FieldFacts
  score: number
}

/** A field for an adjective. `sign` is -1 where a low value means more of it, as an early birth does for age. */
interface Measured extends Ranked {
  sign: number
}

/** From 1 down for a field that is named by the list's first words, and 0 for one that is named by none. */
export const namedBy = (field: FieldFacts, list = '') => namingsOf(field)(list)
const namingsOf = perObject((field: FieldFacts) => memoize((list: string) => naming(field, list), Infinity))

function naming(field: FieldFacts, list: string): number {
  const place = keysIn(list).findIndex((noun) => field.words.has(noun))
  const otherWords = field.names[0]!.filter(
    ({ key, weight }) => weight === 1 && !keysIn(list).includes(singular(key)),
  ).length
  return place < 0 ? 0 : 1 - Math.min(0.3, place * 0.04) - Math.min(0.15, otherWords * 0.06)
}

const isCoordinate = (field: FieldFacts) => hasWord(field, NAMED.coordinate)

export const mainMeasures = perObject(({ fields }: TableFacts): Ranked[] =>
  fields
    .filter((field) => field.role === 'measure' && !isCoordinate(field))
    .map((field) => ({ field, score: 0.3 + 0.5 * namedBy(field, MAIN_MEASURES) ** 2 }))
    .sort((a, b) => b.score - a.score),
)

export const mainTimes = perObject(({ fields }: TableFacts): Ranked[] =>
  fields.filter(isTime).map((field, place) => {
    const isPlainDate = field.names[0]!.every(({ key, weight }) => weight < 1 || wordsIn(PLAIN_DATES).includes(key))
    const isMain = isPlainDate || namedBy(field, MAIN_DATES) > 0
    return {
      field,
      score:
        0.6 + (isMain ? 0.15 : 0) - (hasWord(field, LATER_DATES) ? 0.2 : 0) - place * 0.02 - (field.blanks ? 0.05 : 0),
    }
  }),
)

/** Which way an adjective runs on a field: `oldest` is the highest age, but the lowest date. */
export function signOn({ sign = 1, measures = [], kind, words }: Term, field: FieldFacts): number {
  if (kind === 'top') return field.role === 'measure' && hasWord(field, NAMED.rank) ? -sign : sign
  const time = isTime(field) ? measures.find((measure) => measure.time)?.time : undefined
  if (time) return sign * time
  const isReversed = (measure: Measure) =>
    namedBy(field, measure.reversed) > 0 &&
    !namedBy(field, measure.nouns) &&
    (measure !== QUANTITY || (kind === 'most' && isAboutHeight(words)))
  return measures.some(isReversed) ? -sign : sign
}

/** Whether an adjective says no more than which way, as `highest` and `most` do. */
export const isVague = ({ measures = [], field }: Term) =>
  !field && (!measures.length || measures.some((measure) => measure.isVague))

/** The fields that an adjective such as `cheaper` may speak of. */
export function fieldsMeasuredBy(term: Term, table: TableFacts): Measured[] {
  if (term.field) return [{ field: term.field, score: 1, sign: term.sign! }]
  const measures = (term.measures ?? []).filter((measure) => measure !== QUANTITY)
  const found: Ranked[] = []
  for (const measure of measures) {
    for (const field of table.fields.filter(({ role }) => role === 'measure')) {
      const hasUnit = !!measure.dimension && field.unit?.dimension === measure.dimension
      const score = Math.max(namedBy(field, measure.nouns), namedBy(field, measure.reversed) * 0.7, hasUnit ? 0.65 : 0)
      // Of `temp_max` and `temp_min`, the hottest day has the first and the coldest the second.
      const isItsEnd = hasWord(field, term.sign! > 0 ? NAMED.highEnd : NAMED.lowEnd)
      // The oldest ticket is not that of the oldest customer.
      const isOthers =
        measure === AGE && field.names[0]!.some(({ key, weight }) => weight === 1 && wordsIn(PEOPLE).includes(key))
      if (score) found.push({ field, score: score + (isItsEnd ? 0.1 : 0) - (isOthers ? 0.45 : 0) })
    }
    for (const { field, score } of measure.time ? mainTimes(table) : []) {
      found.push({
        field,
        score: measure === AGE ? score * 0.7 + (namesBirth(field) ? 0.35 : 0) : score + 0.2,
      })
    }
  }
  const mayBeAny = isVague(term) || measures.includes(QUALITY)
  const ranked = found.length || !mayBeAny ? found : mainMeasures(table)
  return ranked.map((option) => ({ ...option, sign: signOn(term, option.field) }))
}

/** Whether a field's name or unit shows that it holds a kind of quantity. */
export function holds(field: FieldFacts, dimension: Dimension): number {
  if (field.role !== 'measure') return 0
  const measures = dimension === 'time' ? [...MEASURES, { ...AGE, dimension }] : MEASURES
  const named = Math.max(
    0,
    ...measures.filter((measure) => measure.dimension === dimension).map(({ nouns }) => namedBy(field, nouns)),
  )
  if (field.kind === 'percent' && dimension === 'percent') return 1
  if (dimension === 'time' && field.kind === 'duration') return 1
  return field.unit ? (field.unit.dimension === dimension ? 0.9 + named / 5 : 0) : named
}

/** How a group of rows is told by a number: sales add up, and ratings do not. */
export function naturalAggregate(field: FieldFacts): 'sum' | 'mean' {
  // `Unit cost` is a price, where `units` add up.
  const isCounted = field.names[0]!.some(({ key }) => isPlural(key) && wordsIn(NAMED.quantity).includes(key))
  return hasWord(field, INTENSIVE) && !isCounted && !hasWord(field, NAMED.total) ? 'mean' : 'sum'
}

/** The field that says which row one is looking at. */
export function nameField({ fields }: TableFacts): FieldFacts | undefined {
  const texts = fields.filter(({ type }) => type === 'string')
  return (
    texts.find((field) => hasWord(field, NAMED.label)) ??
    texts.find((field) => field.isUnique && !namesIdentifier(field)) ??
    texts[0]
  )
}

/** Two fields that share a word, as `actual_hours` and `planned_hours` do, are the likeliest to be compared. */
export const kinship = (field: FieldFacts, other?: FieldFacts) =>
  field !== other && [...field.words].some((word) => !wordsIn(PLAIN_DATES).includes(word) && other?.words.has(word))
    ? 0.5
    : 0
