import { inSlices, type Work } from '../../support/work.js'
import { Alphabet, JOIN_BREAKER } from './alphabet.js'
import { ideographKeys, suitsIdeographKeys, type TextKeys } from './ideograph-keys.js'

const SAMPLE_SIZE = 1500
/** A text that the alphabet can't spell costs fifty comparisons, so keys pay only while such texts are rare. */
const MOST_UNSPELLED = 0.12
/** Letters past a key's last that could still join with it. */
const LOOK_AHEAD = 2

const isDigit = (code: number) => code >= 48 && code <= 57

/**
 * Turns the start of a text into one number, so that most of a sort can compare numbers and leave the collator alone.
 *
 * With the alphabet `end 0 a b c`, ranked 0 to 4, a key is a number in base 5 whose places are the letters' ranks. With
 * three places, `ab` is 2·25 + 3·5 + 0 = 65, `Äb` is the same, and `b` is 75. A run of digits fills the places that are
 * left with its value, so `a2` comes before `a4`. A text that the alphabet can't spell gets the key of the last one
 * before it that it can. So a smaller key always means an earlier text, and equal keys mean "ask the collator".
 */
class KeySpace {
  private readonly base: number
  /** The value of each place. */
  private readonly weights: Float64Array

  constructor(
    private readonly alphabet: Alphabet,
    /** What every text starts with. */
    private readonly prefix: string,
    private readonly compare: (a: string, b: string) => number,
  ) {
    this.base = alphabet.letters.length
    const weights = [1]
    while (weights[0]! * this.base ** 2 < 2 ** 52) weights.unshift(weights[0]! * this.base)
    this.weights = Float64Array.from(weights)
  }

  /** The key read straight off the letters, or NaN where that would not be safe. */
  spell(text: string | undefined): number {
    if (text === undefined) return NaN
    const { alphabet, weights, base } = this
    const { singleRanks, joins } = alphabet
    let at = this.prefix.length
    let last = at ? alphabet.ranksOf(text.charCodeAt(at - 1))!.at(-1)! : 0
    let key = 0
    for (let place = 0; at < text.length && place < weights.length + LOOK_AHEAD; at++) {
      const code = text.charCodeAt(at)
      const rank = code < singleRanks.length ? singleRanks[code]! : 0
      if (rank && !joins[last * base + rank]) {
        if (place < weights.length) key += rank * weights[place]!
        place++
        last = rank
        continue
      }
      if (isDigit(code)) return place < weights.length ? key + this.digitsAt(text, at, weights[place]!) : key
      const ranks = alphabet.ranksOf(code)
      if (!ranks || joins[last * base + ranks[0]!]) return NaN
      for (let i = 0; i < ranks.length && ranks[i]; i++) {
        last = ranks[i]!
        if (place < weights.length) key += last * weights[place]!
        place++
      }
    }
    return key
  }

  private digitsAt(text: string, at: number, weight: number): number {
    let value = 0
    while (at < text.length && isDigit(text.charCodeAt(at))) value = value * 10 + text.charCodeAt(at++) - 48
    // Another script's digit would carry the number on.
    if (text.charCodeAt(at) > 0x600 && /^\p{Nd}/u.test(text.slice(at, at + 2))) return NaN
    return this.alphabet.digitRank * weight + Math.min(value, weight - 1)
  }

  private textOf(key: number): string {
    const { letters, digitRank } = this.alphabet
    let text = this.prefix
    for (const weight of this.weights) {
      const rank = Math.floor(key / weight)
      key -= rank * weight
      if (rank === digitRank) return text + JOIN_BREAKER + key
      // No text has letters after its end. Such a key stands for the next one that is a text.
      if (rank === 0) return key ? text + JOIN_BREAKER + letters[1] : text
      text += JOIN_BREAKER + letters[rank]
    }
    return text
  }

  keyOf(text: string | undefined): number {
    if (text === undefined) return NaN
    const key = text.startsWith(this.prefix) ? this.spell(text) : NaN
    return Number.isNaN(key) ? this.search(text) : key
  }

  /** The key by bisection, one place at a time, for any text at all. */
  search(text: string): number {
    const isReached = (key: number) => this.compare(this.textOf(key), text) <= 0
    let key = 0
    for (const weight of this.weights) {
      let [low, high] = [0, this.base - 1]
      while (low < high) {
        const middle = Math.ceil((low + high) / 2)
        if (isReached(key + middle * weight)) low = middle
        else high = middle - 1
      }
      key += low * weight
      // After a letter that the alphabet lacks, every later place is full.
      if (isReached(key + weight - 1)) return key + weight - 1
    }
    return key
  }
}

function commonPrefix(texts: readonly (string | undefined)[], alphabet: Alphabet): string {
  let prefix: string | undefined
  for (let index = 0; index < texts.length && prefix !== ''; index++) {
    const text = texts[index]
    if (text === undefined) continue
    prefix ??= text.slice(0, 200)
    while (!text.startsWith(prefix)) prefix = prefix.slice(0, -1)
  }
  while (prefix && !alphabet.ranksOf(prefix.charCodeAt(prefix.length - 1))?.[0]) prefix = prefix.slice(0, -1)
  return prefix ?? ''
}

/**
 * A number for each text, and NaN for each blank, such that a smaller number means an earlier text. Only texts with
 * equal numbers are then left to the collator, which is a hundred times slower. Undefined where keys would not pay.
 */
export function* textKeys(all: readonly (string | undefined)[], locale: string): Work<TextKeys | undefined> {
  // The column may grow meanwhile.
  const texts = all.slice()
  const { compare } = new Intl.Collator(locale, { numeric: true, sensitivity: 'base' })
  const sample = Array.from(
    { length: SAMPLE_SIZE },
    (_, i) => texts[Math.floor(((i * 0.6180339887) % 1) * texts.length)] ?? '',
  )
  if (suitsIdeographKeys(sample, locale)) return yield* ideographKeys(texts, compare)
  const alphabet = new Alphabet(sample, compare)
  if (alphabet.digitRank < 0) return
  yield 0
  const space = new KeySpace(alphabet, commonPrefix(texts, alphabet), compare)
  let unspelled = 0
  yield* inSlices(
    SAMPLE_SIZE,
    (from, to) => {
      for (const text of sample.slice(from, to)) unspelled += Number(text !== '' && Number.isNaN(space.spell(text)))
    },
    50,
  )
  if (unspelled > SAMPLE_SIZE * MOST_UNSPELLED) return

  const keys = new Float64Array(texts.length)
  // In two passes, so that the rare and slow one does not keep the common one from being optimised.
  yield* inSlices(texts.length, (from, to) => spellAll(space, texts, from, to, keys))
  yield* inSlices(texts.length, (from, to) => {
    for (let index = from; index < to; index++) {
      if (Number.isNaN(keys[index]) && texts[index] !== undefined) keys[index] = space.search(texts[index]!)
    }
  })
  return { keys, keyOf: (text) => space.keyOf(text) }
}

function spellAll(
  space: KeySpace,
  texts: readonly (string | undefined)[],
  from: number,
  to: number,
  keys: Float64Array,
) {
  for (let index = from; index < to; index++) keys[index] = space.spell(texts[index])
}
