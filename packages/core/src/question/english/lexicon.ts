import { memoize } from '../../support/collections.js'
import type { Kind, Sense } from '../terms/term.js'
import { FUNCTION_WORDS, KEYWORDS, LIGHT_WORDS } from './keywords.js'
import { MEASURES } from './measures.js'
import { NEAR_WORDS, SAME_VALUES, SHORT_FORMS, STATE_CODES } from './synonyms.js'
import { NUMBER_WORDS } from './units.js'
import { degreesOf, sharesRoot, singular, wordsIn } from './word-forms.js'

const linesOf = (text: string) => text.trim().split('\n').map(wordsIn)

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

/** By `singular` keys, with spaces between a phrase's words. */
export const nearWords = byEntry(linesOf(NEAR_WORDS), (entry) => entry.split('_').map(singular).join(' '))

export const longForms = new Map(SHORT_FORMS.split(',').map((pair) => wordsIn(pair) as readonly [string, string]))

const states = STATE_CODES.split(',').map(wordsIn)
export const sameValues = byEntry([...linesOf(SAME_VALUES), ...states], (entry) => entry.replaceAll('_', ' '))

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

const phraseWords = new Set([...phrases.keys()].flatMap(wordsIn))
const functionWords = new Set(wordsIn(FUNCTION_WORDS))
const lightWords = wordsIn(LIGHT_WORDS)

export const isFunctionWord = (word: string) => functionWords.has(word)

export const isLightWord = memoize(
  (word: string) =>
    lightWords.some(
      (light) => singular(light) === singular(word) || (/(ed|ing)$/.test(word) && sharesRoot(light, word)),
    ),
  500,
)

/** Whether a word does a job in the question, and so is unlikely to be part of a name or a value. */
export const isGrammar = (word: string) => functionWords.has(word) || phrases.has(word)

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
