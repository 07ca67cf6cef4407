import { memoize } from '../../support/collections.js'
import type { Kind, Sense } from '../terms/term.js'
import { BUSINESS_WORDS } from './business-words.js'
import { CONTENT_KEYWORDS } from './calculations.js'
import { SHORT_FORMS } from './forms.js'
import { KEYWORDS } from './keywords.js'
import { MEASURES } from './measures.js'
import { NEAR_WORDS } from './near-words.js'
import { SAME_VALUES, STATE_CODES } from './same-values.js'
import { NUMBER_WORDS } from './units.js'
import { FUNCTION_WORDS, LABELS, LIGHT_VERBS, ROW_KINDS } from './word-classes.js'
import { degreesOf, linesOf, singular, stemOf, wordsIn } from './word-forms.js'

/** Maps each entry of some lines to all the others that share a line with it. */
function byEntry(lines: (readonly string[])[], keyOf: (entry: string) => string): Map<string, Set<string>> {
  const map = new Map<string, Set<string>>()
  for (const line of lines) {
    for (const entry of line) {
      const others = line.filter((other) => other !== entry).map(keyOf)
      map.set(keyOf(entry), new Set([...(map.get(keyOf(entry)) ?? []), ...others]))
    }
  }
  return map
}

const NEAR_LINES = [NEAR_WORDS, BUSINESS_WORDS].flatMap(linesOf)
/** By `singular` keys, with spaces between a phrase's words. */
export const nearWords = byEntry(NEAR_LINES, (entry) => entry.split('_').map(singular).join(' '))
/** The same by `stemOf`, which finds more and is less sure. */
export const nearStems = byEntry(NEAR_LINES, (entry) => entry.split('_').map(stemOf).join(' '))
export const nearRowWords = byEntry(linesOf(ROW_KINDS), singular)

export const longForms = new Map(SHORT_FORMS.split(',').map((pair) => wordsIn(pair) as readonly [string, string]))

const states = STATE_CODES.split(',').map(wordsIn)
const sameValues = byEntry([...linesOf(SAME_VALUES), ...states], (entry) => entry.replaceAll('_', ' '))

const NONE = new Set<string>()
/** The other ways to write a value, whether it is typed as one or many. */
export const otherNames = (phrase: string) => sameValues.get(phrase) ?? sameValues.get(phrase.replace(/s$/, '')) ?? NONE

/** What each phrase of the general vocabulary can mean. */
export const phrases = new Map<string, Sense[]>()

function addPhrase(phrase: string, sense: Sense): void {
  const senses = phrases.get(phrase) ?? []
  // `long` measures both time and length, and the table's fields decide which.
  const alike = senses.find(({ kind, sign, measures }) => measures && kind === sense.kind && sign === sense.sign)
  if (alike) alike.measures = [...alike.measures!, ...sense.measures!]
  else phrases.set(phrase, [...senses, { ...sense }])
}

for (const [sense, list] of KEYWORDS) for (const phrase of list.split(', ')) addPhrase(phrase, sense)
for (const mark of ',;') addPhrase(mark, { kind: 'comma' })
for (const measure of MEASURES) {
  for (const [adjectives = '', sign] of [
    [measure.much, 1],
    [measure.little, -1],
  ] as const) {
    for (const [plain, comparative, superlative] of wordsIn(adjectives).filter(Boolean).map(degreesOf)) {
      const add = (phrase: string, kind: Kind, towards: number) =>
        addPhrase(phrase, { kind, sign: towards, measures: [measure] })
      add(comparative, 'more', sign)
      add(superlative, 'most', sign)
      if (/^(many|much|few)$/.test(plain)) continue
      add(plain, 'much', sign)
      add(`more ${plain}`, 'more', sign)
      add(`less ${plain}`, 'more', -sign)
      add(`most ${plain}`, 'most', sign)
      add(`least ${plain}`, 'most', -sign)
    }
  }
}

const grammarPhrases = new Set(phrases.keys())
for (const [sense, list] of CONTENT_KEYWORDS) for (const phrase of list.split(', ')) addPhrase(phrase, sense)

/** The keywords that are long enough to be known when they are misspelt. */
export const longKeywords = [...phrases.keys()].filter((phrase) => /^[a-z]{5,13}$/.test(phrase))

const phraseWords = new Set([...phrases.keys()].flatMap(wordsIn))
const functionWords = new Set(wordsIn(FUNCTION_WORDS))

export const isFunctionWord = (word: string) => functionWords.has(word)

const stemsIn = memoize((list: string) => new Set(wordsIn(list).map(stemOf)), Infinity)
/** Whether a word is some form of one in a list. */
export const isFormIn = (word: string, list: string) => stemsIn(list).has(stemOf(word))

export const isLightVerb = (word: string) => isFormIn(word, LIGHT_VERBS)
const labels = new Set(wordsIn(LABELS).map(singular))
export const isLabel = (word: string) => labels.has(singular(word))
export const isLightWord = (word: string) => isLightVerb(word) || isLabel(word)

/** Whether a word does a job in the question, and so is unlikely to be part of a name or a value. */
export const isGrammar = (word: string) => functionWords.has(word) || grammarPhrases.has(word)

/** Whether the vocabulary has a word, so that it is not taken for a misspelling of another. */
export const isEnglish = (word: string) =>
  isGrammar(word) ||
  phraseWords.has(word) ||
  nearWords.has(singular(word)) ||
  sameValues.has(word) ||
  isLightWord(word) ||
  NUMBER_WORDS.has(word)

/** Whether some letters are the start of a longer word of the vocabulary. */
export const startsKeyword = (letters: string) =>
  [...phraseWords, ...functionWords].some((word) => word !== letters && word.startsWith(letters))
