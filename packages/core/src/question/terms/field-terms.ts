import { memoize, own, perObject, unique } from '../../support/collections.js'
import { fold } from '../../values/fold.js'
import { isCommonWord } from '../english/spelling.js'
import { isEnglish, isFunctionWord, isGrammar, nearStems, nearWords, otherNames } from '../english/lexicon.js'
import { unitsNamed } from '../english/units.js'
import { isDenial, isNameGlue, leadsToKey, MARK_WORDS, meansPer, startsCount, sumsUp } from '../english/word-classes.js'
import {
  abbreviates,
  degreeOf,
  deniedBy,
  formsOf,
  isPlural,
  misspells,
  sharesRoot,
  singular,
  stemOf,
} from '../english/word-forms.js'
import { FIELD_CLASSES } from '../english/measures.js'
import { hasWord, isTime, type FieldFacts, type NameWord } from '../table/field-facts.js'
import { traitsOf } from '../table/likely-fields.js'
import type { Evidence } from '../table/look-up.js'
import { isWordLike, type Piece } from '../tokens.js'
import { keysOf, type AddTerm } from './term.js'

const LONGEST_NAME = 8
const MOST_FIELDS = 6
const NEAR = 0.68

const isGlue = (piece: Piece) => isNameGlue(piece.key) && piece.type !== 'quoted'

/** How well a typed word stands for a word of a name, from 0 to 1. */
function likeness(typed: string, word: string, isStrange: boolean): number {
  if (typed === word) return 1
  const [a, b] = [singular(typed), singular(word)]
  if (a === b) return 0.98
  if (isDenial(typed)) return 0
  if (isFunctionWord(typed)) return nearWords.get(a)?.has(b) ? 0.52 : 0
  if (sharesRoot(typed, word)) return 0.84
  if (isStrange && misspells(typed, word) && !isCommonWord(typed)) return 0.8
  if (
    (abbreviates(b, a) || abbreviates(word, typed)) &&
    degreeOf(typed)?.kind !== 'most' &&
    !(isCommonWord(typed) && isCommonWord(word) && b.length > 3 && !isEnglish(word)) &&
    !(isEnglish(word) && b.length > 4 && a.startsWith(b)) &&
    !isGrammar(word)
  )
    return 0.8
  if (abbreviates(a, b) && !isGrammar(typed)) return isCommonWord(typed) ? 0.62 : 0.76
  if (typed.length > 2 && word.length > 1 && unitsNamed(typed).some((unit) => unitsNamed(word).includes(unit)))
    return 0.9
  const near = nearWords.get(a)
  if (near?.has(b) || otherNames(typed).has(word)) return NEAR
  if (word.length > 5 && misspells(a, b) && !isEnglish(word) && !isCommonWord(word)) return 0.75
  // A `rating` is a thing of its own, and no form of the `rate` that a price is.
  if (word.endsWith('ing') && nearWords.has(word)) return 0
  if ([word, ...formsOf(word)].some((form) => nearStems.get(stemOf(typed))?.has(stemOf(form)))) return 0.64
  // A near word of a word that the name cuts short, or of the typed word's root.
  if (!isEnglish(word) && [...(near ?? [])].some((other) => abbreviates(b, other))) return 0.6
  if (
    !near &&
    [...(nearWords.get(b) ?? [])].some(
      (other) =>
        sharesRoot(typed, other) || (isStrange && typed.length > 5 && misspells(typed, other) && !isCommonWord(typed)),
    )
  )
    return 0.6
  // A name may be several words run together, as `daystoflower` is.
  const root = stemOf(typed)
  const isRunTogether = b.length > 6 && !isEnglish(word) && !isCommonWord(word)
  const isInside = isRunTogether ? b.includes(root) : b.endsWith(a) || (b.startsWith(a) && isEnglish(b.slice(a.length)))
  return root.length > 3 && b.length > a.length + 2 && isInside ? 0.62 : 0
}

/** Many fields share words, and typing on repeats them. */
const likenessesOf = memoize((typed: string) => {
  const [key = '', isStrange] = typed.split(' ')
  return memoize((word: string) => likeness(key, word, !!isStrange), 2000)
}, 500)

/** A typed word, ready to be held against many names. */
interface Typed {
  key: string
  /** Set unless it is a word of grammar, which only capitals make a name. */
  mayBeInitials: boolean
  likenessTo(word: string): number
  /** The word with one, two and three of those after it. */
  runs: { length: number; joined: string; initials: string; near?: Set<string> }[]
}

function typedAt(pieces: readonly Piece[], at: number, isStrange: (word: string) => boolean): Typed {
  const piece = pieces[at]!
  const key = own(MARK_WORDS, piece.key) ?? (isWordLike(piece) ? piece.key : '')
  const runs = [2, 3, 4].flatMap((length) => {
    const words = pieces.slice(at, at + length).map((one) => singular(one.key))
    if (words.length < length || words.at(-1) === '-') return []
    const hasInitials = words.every((word) => !isGrammar(word) || isNameGlue(word))
    const initials = hasInitials ? words.map((word) => word[0]).join('') : ''
    return {
      length,
      joined: words.filter((word) => word !== '-').join(''),
      initials,
      near: nearWords.get(words.join(' ')),
    }
  })
  return {
    key,
    runs,
    mayBeInitials: !isGrammar(key) || piece.text === key.toUpperCase(),
    likenessTo: likenessesOf(`${key} ${isStrange(key) || ''}`),
  }
}

/** The runs of two to four words in a name. */
const runsOf = perObject((name: NameWord[]) =>
  name.flatMap((_, place) =>
    [2, 3, 4].flatMap((length) => {
      const words = name.slice(place, place + length).map(({ key }) => key)
      if (words.length < length) return []
      const initials = words.map((word) => word[0]).join('')
      return { place, length, initials, joined: singular(words.join('')), phrase: words.map(singular).join(' ') }
    }),
  ),
)

/** Some typed pieces that stand for some words of a name. */
interface Match {
  pieces: number
  words: number[]
  likeness: number
  /** Set for `first` as the `f` of `fname`, which counts only beside the rest of the name. */
  isInitial?: boolean
}

/** All the ways in which a typed word, alone or with those after it, can stand for words of a name. */
function matchesAt({ key, runs, likenessTo, mayBeInitials }: Typed, name: NameWord[]): Match[] {
  const matches: Match[] = []
  if (!key) return matches
  const put = (pieces: number, from: number, count: number, likeness: number) =>
    likeness > 0 &&
    matches.push({ pieces, words: Array.from({ length: count }, (_, offset) => from + offset), likeness })

  for (const [place, { key: word }] of name.entries()) {
    // `units` are no `unit price`.
    const isOtherNoun =
      key !== word &&
      isPlural(key) &&
      singular(key) === word &&
      name.slice(place + 1).some(({ weight }) => weight === 1)
    // `earnings` are a total, and yet not `Total Working Years`.
    const isTooFar = likenessTo(word) <= NEAR && sumsUp(word) && place < name.length - 1
    if (!isTooFar) put(1, place, 1, likenessTo(word) * (isOtherNoun ? 0.7 : 1))
    const isInitial = name.length > 1 && word.length < 3 && key.startsWith(word) && /^[a-z]/.test(word)
    if (isInitial && !isGrammar(word) && !isFunctionWord(key) && !sharesRoot(key, word))
      matches.push({ pieces: 1, words: [place], likeness: 0.8, isInitial })
    // Several typed words for one of the name's: `life span`, `date of birth` for `dob`, `box office` for `gross`.
    for (const { length, joined, initials, near } of runs) {
      if (joined === singular(word)) put(length, place, 1, 0.98)
      else if (initials === word && !isCommonWord(word))
        put(length, place, 1, length > 2 ? 0.8 : name.length > 1 ? 0.5 : 0.7)
      else if (near?.has(singular(word))) put(length, place, 1, 0.8)
    }
  }
  // One typed word for several of the name's: `classroom`, `mpg`, `runtime`.
  for (const { place, length, joined, initials, phrase } of runsOf(name)) {
    if (singular(key) === joined) put(1, place, length, 0.98)
    else if ((key === initials && mayBeInitials) || nearWords.get(singular(key))?.has(phrase))
      put(1, place, length, 0.8)
  }
  return matches.sort((a, b) => b.likeness * (b.pieces + b.words.length) - a.likeness * (a.pieces + a.words.length))
}

/** What a stretch leaves out of a name: whether its head, and the shares that are said elsewhere in the question and nowhere. */
interface Naming {
  lacksHead: boolean
  echoed: number
  unsaid: number
}
const WHOLE_NAME: Naming = { lacksHead: false, echoed: 0, unsaid: 0 }

/**
 * Scores each stretch that names a field, in any order of its words. "date of release" covers all of `Release Date`, and
 * so beats "date" alone, which covers the half that tells less.
 */
function findField(
  pieces: readonly Piece[],
  typed: Typed[],
  name: NameWord[],
  put: (from: number, to: number, gain: number, naming: Naming) => void,
) {
  const matches = pieces.map((_, at) => matchesAt(typed[at]!, name))
  if (matches.every(({ length }) => !length)) return
  const head = name.findLastIndex(({ weight }) => weight === 1)
  const weightOf = (places: Iterable<number>) => [...places].reduce((sum, place) => sum + name[place]!.weight, 0)
  const whole = weightOf(name.keys())
  const said = weightOf(new Set(matches.flat().flatMap(({ words, isInitial }) => (isInitial ? [] : words)))) / whole
  for (let from = 0; from < pieces.length; from++) {
    const covered = new Set<number>()
    let [matched, glue, best, isInOrder] = [0, 0, 0, true]
    for (let at = from; at < Math.min(pieces.length, from + LONGEST_NAME);) {
      const match = matches[at]!.find(({ words }) => words.every((word) => !covered.has(word)))
      if (!match && (at === from || !isGlue(pieces[at]!))) break
      if (!match) {
        glue += pieces[at++]!.type === 'mark' ? 0.7 : 0.95
        continue
      }
      // In "total VAT" the first word sums up, though `total` is also near the `amount` of `vat_amount`.
      if (covered.size && matches[from]![0]!.likeness <= NEAR && sumsUp(pieces[from]!.key)) break
      isInOrder &&= match.words[0] === covered.size
      for (const word of match.words) covered.add(word)
      matched += match.likeness * match.pieces
      const tells = match.words.some((word) => name[word]!.weight > 0.05)
      if (tells && !match.isInitial) best = Math.max(best, match.likeness)
      at += match.pieces
      const coverage = weightOf(covered) / whole
      const isExact = isInOrder && covered.size === name.length && matched > (at - from) * 0.97 - glue * 1.5
      const edgesTell = isExact || (tells && matches[from]![0]!.words.some((word) => name[word]!.weight > 0.05))
      if (best > 0.5 && edgesTell)
        put(from, at, matched * (0.62 + 0.42 * coverage) + glue + (at - from - 1) * 0.25 + (isExact ? 0.06 : 0), {
          lacksHead: head >= 0 && !covered.has(head),
          echoed: Math.max(0, said - coverage),
          unsaid: 1 - said,
        })
    }
  }
}

/** Fields by any of their names, and adjectives made from those: `windier`, `windiest`. */
export function findFields(
  pieces: readonly Piece[],
  table: Evidence,
  isStrange: (word: string) => boolean,
  add: AddTerm,
): void {
  const { fields, values } = table
  const typed = pieces.map((_, at) => typedAt(pieces, at, isStrange))
  const sharers = pieces.map(({ key }) =>
    unique([key, singular(key)]).flatMap((word) => values.placesOf(word).map(([{ field }]) => field)),
  )
  const found = new Map<string, { from: number; to: number; options: Map<FieldFacts, Naming & { gain: number }> }>()
  for (const field of fields) {
    const put = (from: number, to: number, gain: number, naming = WHOLE_NAME) => {
      if (field.role !== 'measure' && startsCount(keysOf(pieces, from, from + 2))) return
      // "Started per year" makes groups, and is no mere `start_year`.
      if (isTime(field) && pieces.slice(from, to).some(({ key }) => leadsToKey(key) || meansPer(key))) return
      const stretch = found.get(`${from} ${to}`) ?? { from, to, options: new Map() }
      found.set(`${from} ${to}`, stretch)
      if (gain > (stretch.options.get(field)?.gain ?? 0)) stretch.options.set(field, { ...naming, gain })
    }
    for (const name of field.names) findField(pieces, typed, name, put)
    for (const [at, { key, type }] of pieces.entries()) {
      if (type === 'quoted' && [field.name, field.title].some((name) => fold(name) === fold(key))) put(at, at + 1, 1.2)
      const degree = field.role === 'measure' && !isEnglish(key) ? degreeOf(key) : undefined
      if (degree && [...field.words].some((word) => word !== singular(key) && sharesRoot(degree.root, word)))
        add(at, at + 1, degree.kind === 'more' ? 0.7 : 0.9, { kind: degree.kind, sign: 1, field, measures: [] })
      // A word that most of a field's values have names the field: the `card` of `Gold Card` and `Silver Card`.
      const isShared =
        field.role === 'text' &&
        field.distinct <= 30 &&
        key.length > 2 &&
        !isGrammar(key) &&
        sharers[at]!.filter((one) => one === field).length > Math.max(1, field.distinct * 0.6)
      if (isShared) put(at, at + 1, 0.75)
      // `P1` is a priority, and `L3` a level.
      const { key: digits = '', isGlued } = pieces[at + 1] ?? {}
      const isInitial = key.length === 1 && field.names[0]!.at(-1)!.key.startsWith(key) && field.distinct <= 10
      if (isInitial && isGlued && +digits >= field.min && +digits <= field.max) put(at, at + 1, 0.8)
      const denied = deniedBy(key)
      if (denied && [...field.words].some((word) => sharesRoot(denied, word)))
        add(at, at + 1, 0.8, { kind: 'field', field, isLacking: true })
    }
  }
  for (const [at, { key }] of pieces.entries()) {
    // "By type" or "by person", on a table with no such field, is about one of that class.
    const names = own(FIELD_CLASSES, singular(key))
    if (names === undefined || found.has(`${at} ${at + 1}`)) continue
    if (!pieces.slice(Math.max(0, at - 2), at).some((piece) => leadsToKey(piece.key))) continue
    const isOfClass = (field: FieldFacts) =>
      field.role === 'text' && !field.isUnique && (names ? hasWord(field, names) : field.distinct <= 30)
    for (const field of fields.filter(isOfClass).slice(0, MOST_FIELDS))
      add(at, at + 1, 0.5, { kind: 'field', field, isDoubtful: true })
  }
  for (const { from, to, options } of found.values()) {
    const ranked = [...options].sort(([, a], [, b]) => b.gain + b.echoed - a.gain - a.echoed)
    // Among many fields of text that start with `ship`, the one date must not be lost.
    const best = ranked.filter(
      ([{ role }], at) => at < MOST_FIELDS || ranked.findIndex(([other]) => other.role === role) === at,
    )
    const top = Math.max(...best.map(([, { gain }]) => gain))
    const peers = best.flatMap(([field, { gain }]) => (field.role === 'measure' && gain > top - 0.06 ? field : []))
    for (const [field, { gain, lacksHead, echoed, unsaid }] of best) {
      const isOpen = best.length > 1 && (unsaid > 0 || gain < to - from)
      const signs = { echoed, unsaid, behind: top - gain, ...(isOpen && traitsOf(table)(field)) }
      add(from, to, gain, { kind: 'field', field, lacksHead, signs, ...(peers[1] && peers[0] === field && { peers }) })
    }
  }
}
