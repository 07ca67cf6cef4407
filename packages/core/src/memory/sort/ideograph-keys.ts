import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'

export interface TextKeys {
  keys: Float64Array
  /** The key of a text that comes later. */
  keyOf(text: string | undefined): number
}

const [FIRST, LAST] = [0x3400, 0x9fff]
const isIdeograph = (code: number) => code >= FIRST && code <= LAST

/** In pinyin order, each of these is read another way in one word, such as 重庆. */
const HAS_TWO_READINGS = '重沈藏'

/** Whether most texts start with a Chinese character. Korean sorts those among its syllables, which join in other ways. */
export function suitsIdeographKeys(sample: readonly string[], locale: string): boolean {
  const filled = sample.filter(Boolean)
  return (
    !locale.startsWith('ko') && filled.filter((text) => isIdeograph(text.charCodeAt(0))).length > filled.length * 0.85
  )
}

/**
 * As `textKeys`, for a script with too many letters for an `Alphabet`. With thousands of them, the first alone leaves few
 * ties. A key is the number of first letters that the text is not before.
 */
export function* ideographKeys(
  texts: readonly (string | undefined)[],
  compare: (a: string, b: string) => number,
): Work<TextKeys> {
  const keysByCode = new Float64Array(LAST + 1)
  yield* inSlices(
    texts.length,
    (from, to) => {
      for (let index = from; index < to; index++) {
        const code = texts[index]?.charCodeAt(0) ?? 0
        if (isIdeograph(code)) keysByCode[code] = 1
      }
    },
    WIDE_SLICE,
  )
  const letters = [...keysByCode.keys()].filter((code) => keysByCode[code]).map((code) => String.fromCharCode(code))
  letters.sort(compare)
  yield 0
  for (let at = letters.length - 1; at >= 0; at--) {
    const isTied = at + 1 < letters.length && !compare(letters[at]!, letters[at + 1]!)
    keysByCode[letters[at]!.charCodeAt(0)] = isTied ? keysByCode[letters[at + 1]!.charCodeAt(0)]! : at + 1
  }
  for (const letter of HAS_TWO_READINGS) keysByCode[letter.charCodeAt(0)] = 0

  function search(text: string): number {
    let [low, high] = [0, letters.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (compare(letters[middle]!, text) <= 0) low = middle + 1
      else high = middle
    }
    return low
  }
  const keyOf = (text: string | undefined) =>
    text === undefined ? NaN : keysByCode[text.charCodeAt(0)] || search(text)
  const keys = new Float64Array(texts.length)
  yield* inSlices(texts.length, (from, to) => {
    for (let index = from; index < to; index++) keys[index] = keyOf(texts[index])
  })
  return { keys, keyOf }
}
