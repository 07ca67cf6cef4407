import { fold } from '../../values/fold.js'

/** Collation ignores it, but it stops its neighbours from joining into one letter, as `ch` does in Czech. */
export const JOIN_BREAKER = '\u034f'
const MOST_LETTERS = 62

/** The scripts whose letters join at most in pairs, and general punctuation. */
const isCovered = (code: number) => code < 0x700 || (code >= 0x1e00 && code < 0x2070)

/** The commonest letters of some texts, ranked as a locale's collator ranks them when it ignores case and accents. */
export class Alphabet {
  /** By rank. Rank 0 is the end of a text, and also stands for marks that the collator ignores. */
  readonly letters = ['']
  /** The rank of every run of digits. */
  readonly digitRank: number
  /** At `a * letters.length + b`, whether rank `a` may join with a following rank `b`. */
  readonly joins: Uint8Array
  /** By character code, the ranks that it stands for, or null if it has no place here. */
  private readonly spellings = new Map<number, number[] | null>()
  /** By character code, its rank if `ranksOf` has found that it stands for exactly one letter; else 0. */
  readonly singleRanks = new Uint8Array(0x2070)

  constructor(
    sample: readonly string[],
    private readonly compare: (a: string, b: string) => number,
  ) {
    const counts = new Map<string, number>()
    for (const text of sample) {
      for (const letter of text.slice(0, 40).toLowerCase()) counts.set(letter, (counts.get(letter) ?? 0) + 1)
    }
    const chosen = ['0']
    for (const [letter] of [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_LETTERS * 3)) {
      const isUsable = isCovered(letter.charCodeAt(0)) && !/\p{N}/u.test(letter) && compare(letter, '') > 0
      if (isUsable && chosen.length < MOST_LETTERS && chosen.every((other) => compare(letter, other)))
        chosen.push(letter)
    }
    for (const letter of chosen.sort(compare)) {
      // U+FFFF sorts after everything, so this leaves out a letter that begins like the last, as ß begins like s.
      const last = this.letters.at(-1)!
      if (!last || compare(letter, `${last}\uffff`) > 0) this.letters.push(letter)
    }
    this.digitRank = this.letters.indexOf('0')
    this.joins = new Uint8Array(this.letters.length ** 2)
  }

  /** Null for a digit of any kind, too. */
  ranksOf(code: number): readonly number[] | null {
    let ranks = this.spellings.get(code)
    if (ranks === undefined) this.spellings.set(code, (ranks = this.spell(code)))
    if (ranks?.length === 1) this.singleRanks[code] = ranks[0]!
    return ranks
  }

  private spell(code: number): number[] | null {
    const { letters, compare } = this
    const character = String.fromCharCode(code)
    if (!isCovered(code) || /\p{N}/u.test(character)) return null
    const rankOf = (text: string) =>
      letters.includes(text) ? letters.indexOf(text) : letters.findIndex((letter) => !compare(letter, text))
    const plain = [...fold(character)].map(rankOf)
    const spells = (ranks: number[]) =>
      !compare(character, ranks.map((rank) => letters[rank] ?? '\uffff').join(JOIN_BREAKER))
    const ranks = plain.length && spells(plain) ? plain : [rankOf(character)]
    if (ranks[0]! < 0) return null

    const join = (a: string, b: string) => compare(a + b, a + JOIN_BREAKER + b) !== 0
    for (let rank = 1; rank < letters.length; rank++) {
      if (join(letters[rank]!, character)) this.joins[rank * letters.length + ranks[0]!] = 1
      if (join(character, letters[rank]!)) this.joins[ranks.at(-1)! * letters.length + rank] = 1
    }
    return ranks
  }
}
