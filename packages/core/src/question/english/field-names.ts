import { own } from '../../support/collections.js'
import { isEnglish, longForms } from './lexicon.js'
import { MEASURES, PLAIN_NAME_WORDS } from './measures.js'
import { isCommonWord } from './spelling.js'
import { SCALES, unitsNamed, type Unit } from './units.js'
import { isEmptyInName, isNameGlue, mayBeUnit } from './word-classes.js'
import { abbreviates, singular, wordsIn } from './word-forms.js'
import type { NameWord } from '../table/field-facts.js'
import { wordsOfValue } from '../tokens.js'

const PLAIN = new Set(wordsIn(PLAIN_NAME_WORDS))
const SIDES = { w: 'width', h: 'height', l: 'length', d: 'depth' }
const GLUED_ENDS = wordsIn('name date time year type code number count num key id no')

/** `hiredate` is `hire` and `date`, and `lname` is `l` and `name`. A word that English has stays whole. */
function unglue(word: string): string[] {
  const end = GLUED_ENDS.find((ending) => word.endsWith(ending) && word !== ending)
  if (!end || isEnglish(word) || (end.length < 4 && isCommonWord(word))) return [word]
  const start = word.slice(0, -end.length)
  const isLikely = end.length > 3 || end === 'key' || isEnglish(start) || start.length < 4
  return isLikely && !/^(nick|sur|pheno|geno|proto|up|candi|over|life)$/.test(start) ? [start, end] : [word]
}

const isKnown = (part: string) =>
  part.length > 2 ? isEnglish(part) || longForms.has(part) : isNameGlue(part) || part === 'to'
const isLikely = (part: string) => isKnown(part) || (part.length > 3 && isCommonWord(part))

/** Cuts a word into at most some parts that all pass a test, with the longest first. */
function cut(word: string, isPart: (part: string) => boolean, most: number): string[] | undefined {
  for (let at = word.length - 3; at > 1 && most > 1; at--) {
    const [start, end] = [word.slice(0, at), word.slice(at)]
    const rest = isPart(start) && (isPart(end) ? [end] : cut(end, isPart, most - 1))
    if (rest) return [start, ...rest]
  }
}

/** `tenureinmonths` is three words. The vocabulary must know all the parts, or else one of two. */
function wordsRunTogether(word: string): string[] {
  if (word.length < 7 || word.length > 30 || isEnglish(word)) return [word]
  const loose = !isCommonWord(word) && cut(word, isLikely, 2)
  const parts =
    cut(word, isKnown, 5) ?? (loose && loose.some((part) => part.length > 3 && isKnown(part)) ? loose : [word])
  return parts.map((part) => longForms.get(part) ?? part)
}

/** `releaseDate`, `release_date` and `RELEASE DATE` all give `release` and `date`. */
export function splitName(name: string): string[] {
  const spaced = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .replace(/° ?C\b/g, ' temperature celsius ')
    .replace(/° ?F\b/g, ' temperature fahrenheit ')
    .replace(/%/g, ' percent ')
    .replace(/\$/g, ' usd ')
    .replace(/#/g, ' number ')
  return wordsOfValue(spaced).flatMap(({ key }) => unglue(key))
}

/** A name's words with its short forms spelt out, and then as they stand: `amt_due` is also `amount due`. */
export function spellingsOf(name: string): string[][] {
  const words = splitName(name)
  const isSize = words.length === 2 && unitsNamed(words[1]!)[0]?.dimension === 'length'
  const spelt = words.map((word, at) => longForms.get(word) ?? (isSize && !at ? own(SIDES, word) : undefined) ?? word)
  const all = words.length ? [spelt, words, spelt.flatMap(wordsRunTogether)] : []
  return all.filter((one, at) => all.findIndex((other) => other.join() === one.join()) === at)
}

export function weighWords(words: string[], recordWords: readonly string[]): NameWord[] {
  const namesRecord = (word: string) =>
    recordWords.some((noun) => singular(noun) === singular(word) || abbreviates(word, noun) || word === noun[0])
  return words.map((key, at) => {
    const isUnit = at > 0 && (unitsNamed(key).length > 0 || own(SCALES, key) !== undefined || /^\d/.test(key))
    if (words.length > 1 && namesRecord(key)) return { key, weight: 0.15 }
    return {
      key,
      weight:
        key === 'id' ? 0.45 : isEmptyInName(key) ? 0.05 : PLAIN.has(longForms.get(key) ?? key) || isUnit ? 0.3 : 1,
    }
  })
}

/** A million for `funds_millions`. */
export const scaleOfName = (words: string[]) =>
  own(SCALES, words.slice(1).find((word) => own(SCALES, word) && !mayBeUnit(word)) ?? '')

/** The unit that a name ends in, as `Weight_in_lbs` does. One letter counts only where the rest of the name agrees. */
export function unitOfName(words: string[]): Unit | undefined {
  const dimensions = MEASURES.filter(({ nouns }) => wordsIn(nouns).some((noun) => words.includes(noun))).map(
    ({ dimension }) => dimension,
  )
  if (words.includes('per')) return
  const joined = words
    .slice(-2)
    .join('')
    .replace('square', 'sq')
    .replace(/f[eo]{2}t(age)?/, 'ft')
  for (const word of [...(words.length > 1 ? [joined] : []), ...words.toReversed()]) {
    const units = unitsNamed(word)
    const unit =
      units.find(({ dimension }) => dimensions.includes(dimension)) ?? (word.length > 1 ? units[0] : undefined)
    // `min_price` is a least price, and `second_name` no time.
    const isOtherWord =
      /^(min|second)$/.test(word) && !dimensions.includes('time') && (word === words[0] || dimensions.length > 0)
    if (unit && !isOtherWord) return unit
  }
}
