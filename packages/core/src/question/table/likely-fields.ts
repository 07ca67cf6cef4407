import { memoize, perObject } from '../../support/collections.js'
import {
  AGE,
  GOODS,
  INTENSIVE,
  LATER_DATES,
  MAIN_DATES,
  MAIN_MEASURES,
  MEASURES,
  MONEY,
  NAMED,
  PEOPLE,
  PLANNED,
  PLAIN_DATES,
  QUALITY,
  QUANTITY,
  type Measure,
} from '../english/measures.js'
import type { Dimension } from '../english/units.js'
import { isAboutHeight } from '../english/word-classes.js'
import { isPlural, singular, wordsIn } from '../english/word-forms.js'
import type { TableFacts } from './facts.js'
import { hasWord, isTime, keysIn, namesBirth, namesIdentifier, type FieldFacts, type NameWord } from './field-facts.js'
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

/** A number that only places a row, on a map, a calendar or a clock. */
export const isPosition = (field: FieldFacts) =>
  field.kind === 'time' ||
  hasWord(field, NAMED.coordinate) ||
  (field.max <= 53 && wordsIn(NAMED.datePart).includes(field.names[0]!.at(-1)!.key))

export const mainMeasures = perObject(({ fields }: TableFacts): Ranked[] =>
  fields
    .filter(({ role }) => role === 'measure')
    .map((field) => {
      const isMoney = field.unit?.dimension === 'money'
      const named = Math.max(namedBy(field, MAIN_MEASURES), isMoney ? 0.9 : namedBy(field, MONEY.nouns) * 0.9)
      return { field, score: isPosition(field) ? 0 : 0.3 + 0.5 * named ** 2 }
    })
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

/** What speaks for or against a field being the one that is meant, where the words don't spell out its name. */
export const traitsOf = perObject((table: TableFacts) => {
  const scores = new Map([...mainMeasures(table), ...mainTimes(table)].map(({ field, score }) => [field, score]))
  return perObject((field: FieldFacts) => ({
    main: (scores.get(field) ?? 0.5) - 0.5,
    planned: hasWord(field, PLANNED),
    total: hasWord(field, NAMED.total),
    aside: hasWord(field, NAMED.aside),
    blank: field.blanks / table.size || 0,
    constant: field.distinct === 1 && table.size > 9 && !field.blanks,
    later: table.fields.indexOf(field) / table.fields.length,
  }))
})

/** Near 1 where two fields' values are of one size, and near 0 where they are far apart. */
export function likenessOfSize(a: FieldFacts, b?: FieldFacts): number {
  const ratio = a.role === 'measure' && b ? Math.abs(Math.log10(a.max / b.max)) : NaN
  return Number.isFinite(ratio) ? 1 / (1 + ratio * 2) : 0.5
}

const isJudged = (field: FieldFacts) => [QUALITY.nouns, QUALITY.reversed!, GOODS].some((list) => hasWord(field, list))

/** Whether nothing tells which way an adjective runs on a field: the `worst` or the `slowest` may be either end. */
export const runsEitherWay = ({ measures = [], sign }: Term, field: FieldFacts) =>
  field.role === 'measure' &&
  measures.some((measure) =>
    measure === QUALITY
      ? !isJudged(field) && sign! < 0
      : measure.dimension === 'speed' && !field.unit && !hasWord(field, `${measure.nouns} ${measure.reversed}`),
  )

/** Which way an adjective runs on a field: `oldest` is the highest age, but the lowest date. */
export function signOn({ sign = 1, measures = [], kind, words }: Term, field: FieldFacts): number {
  if (kind === 'top') return field.role === 'measure' && hasWord(field, NAMED.rank) ? -sign : sign
  // Unless much of a thing is known to be good, the worst have the most of it.
  if (measures.includes(QUALITY) && field.role === 'measure' && !isJudged(field)) return 1
  const time = isTime(field) ? measures.find((measure) => measure.time)?.time : undefined
  if (time) return sign * time
  const isReversed = (measure: Measure) =>
    (namedBy(field, measure.reversed) > 0 || (measure.dimension === 'speed' && field.unit?.dimension === 'time')) &&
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
    for (const field of table.fields.filter(({ role, kind }) => role === 'measure' && kind !== 'time')) {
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

/** Where one thing fills several rows, its own name or id tells those things apart. */
export function repeatedKeyOf({ fields, recordWords }: TableFacts): FieldFacts | undefined {
  const isOwn = ({ key, weight }: NameWord) => weight < 0.5 || recordWords.includes(singular(key))
  const field = fields.find(({ names, role }) => (role === 'id' || role === 'text') && names[0]!.every(isOwn))
  return field?.isUnique ? undefined : field
}

/** Two fields that share a word, as `actual_hours` and `planned_hours` do, are the likeliest to be compared. */
export const kinship = (field: FieldFacts, other?: FieldFacts) =>
  field !== other && [...field.words].some((word) => !wordsIn(PLAIN_DATES).includes(word) && other?.words.has(word))
    ? 0.5
    : 0
