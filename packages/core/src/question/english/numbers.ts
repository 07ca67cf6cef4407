import type { Language } from '../../model/language.js'
import { own } from '../../support/collections.js'
import { typedNumber } from '../../values/numbers.js'
import { NUMBER_WORDS, ORDINAL_WORDS, SCALES, unitsNamed, type Unit } from './units.js'
import { wordsIn } from './word-forms.js'
import { isWordLike, textOf, type Piece } from '../tokens.js'
import { keysOf, type AddTerm } from '../terms/term.js'

interface Amount {
  number: number
  scale: number
  to: number
}

const scaleAt = (pieces: readonly Piece[], at: number) =>
  pieces[at]?.type === 'word' ? own(SCALES, pieces[at].key) : undefined

/** `two hundred and fifty`, `twenty-five`, `half a`, or the `a` of `a million`. */
function spelledAt(pieces: readonly Piece[], from: number): Amount | undefined {
  const keyAt = (at: number) => pieces[at]?.key ?? ''
  if (keyAt(from) === 'half') return { number: 0.5, scale: 1, to: from + 1 + Number(/^an?$/.test(keyAt(from + 1))) }
  if (/^an?$/.test(keyAt(from))) return { number: 1, scale: 1, to: from + 1 }
  let [number, to] = [NUMBER_WORDS.get(keyAt(from)), from + 1]
  if (number === undefined) return
  if (keyAt(to) === 'hundred') [number, to] = [number * 100, to + 1]
  for (;;) {
    const next =
      to +
      Number(keyAt(to) === '-' || (keyAt(to) === 'and' && keyAt(to - 1) === 'hundred' && keyAt(to + 2) !== 'hundred'))
    const more = NUMBER_WORDS.get(keyAt(next))
    if (!more || number < 20 || number % (more < 10 ? 10 : 100)) return { number, scale: 1, to }
    ;[number, to] = [number + more, next + 1]
  }
}

/** The units that start at a piece, each with the piece after it. */
function unitsAt(pieces: readonly Piece[], from: number): [Unit, number][] {
  const start = from + Number(pieces[from]?.key === '-' && pieces[from].isGlued && pieces[from + 1]?.type === 'word')
  return [1, 2, 3].flatMap((length) => {
    if (start + length > pieces.length) return []
    const word = keysOf(pieces, start, start + length)
      .replace(
        /^(square|sq)( \.)? (\w+)$/,
        (_, _word, _point, name: string) =>
          `sq${{ foot: 'ft', feet: 'ft', meters: 'm', metres: 'm', kilometers: 'km', miles: 'mi' }[name] ?? name}`,
      )
      .replace(/^(km|kilometers) (\/ h|per hour)$/, 'kph')
      .replace(/^miles (per|an) hour$/, 'mph')
      .replace(/^(degrees?|°) (\w+)$/, (whole, _word, name: string) =>
        unitsNamed(name)[0]?.dimension === 'temperature' ? name : whole,
      )
      .replace(/^(k?m|ft) 2$/, '$12')
      .replace(/^(us dollars|per cent)$/, (whole) => (whole[0] === 'u' ? '$' : '%'))
    // `90s` is a decade far more often than 90 seconds.
    if (
      word === 's' &&
      /^(\d\d)?\d0$/.test(pieces[from - 1]!.key) &&
      !/^[<>=]|over|under|than/.test(pieces[from - 2]?.key ?? '')
    )
      return []
    const isTooShort =
      word.length === 1 && /\w/.test(word) && length === 1 && !pieces[start]!.isGlued && !/[mgfcl]/.test(word)
    return isTooShort ? [] : unitsNamed(word).map((unit): [Unit, number] => [unit, start + length])
  })
}

const isHalfAt = (pieces: readonly Piece[], at: number) => keysOf(pieces, at, at + 3) === 'and a half'

/** What follows a unit and adds to it: "an hour and a half", "1h30", "5 ft 10 in". */
function restAt(pieces: readonly Piece[], at: number, unit: Unit): { number: number; to: number } | undefined {
  if (isHalfAt(pieces, at)) return { number: 0.5, to: at + 3 }
  const parts = own({ hour: 60, minute: 60, ft: 12, lb: 16 }, unit.name)
  const start = at + Number(pieces[at]?.key === 'and')
  const number = /^\d\d?$/.test(pieces[start]?.key ?? '') ? Number(pieces[start]!.key) : NaN
  if (!parts || !(number < parts)) return
  const [, to] = unitsAt(pieces, start + 1).find(([smaller]) => Math.round(unit.size / smaller.size) === parts) ?? []
  return to || pieces[start]!.isGlued || !pieces[start + 1]
    ? { number: number / parts, to: to ?? start + 1 }
    : undefined
}

/** Numbers in digits or words, each with and without the scale and the unit that may follow it. */
export function findNumbers(pieces: readonly Piece[], { locale }: Language, add: AddTerm): void {
  for (const [from, piece] of pieces.entries()) {
    if (piece.type === 'list') add(from, from + 1, 2, { kind: 'list', scale: 1 })
    let at = from
    const before = pieces[from - 1]
    const isMinus =
      /^(minus|negative)$/.test(piece.key) ||
      (piece.key === '-' && !!pieces[from + 1]?.isGlued && !(piece.isGlued && isWordLike(before)))
    if (isMinus) at++
    const isCurrency = /^(\p{Sc}|usd|eur|gbp|inr|rs)$/u.test(pieces[at]?.key ?? '')
    const currency = isCurrency ? unitsNamed(pieces[at++]!.key)[0] : undefined
    const isFraction =
      pieces[at]?.key === '.' && !!pieces[at + 1]?.isGlued && !(pieces[at]!.isGlued && isWordLike(pieces[at - 1]))
    if (isFraction) at++
    const digits = pieces[at]?.type === 'digits' ? pieces[at]!.key : undefined
    const read = digits
      ? { number: isFraction ? Number(`.${digits}`) : typedNumber(digits, locale), scale: 1, to: at + 1 }
      : spelledAt(pieces, at)
    const quoted = piece.type === 'quoted' ? typedNumber(piece.key, locale) : NaN
    if (!Number.isNaN(quoted)) add(from, from + 1, 0.9, { kind: 'number', number: quoted, scale: 1, text: piece.key })
    const times = ['once', 'twice', 'thrice'].indexOf(piece.key) + 1
    if (times) add(from, from + 1, 1, { kind: 'number', number: times, scale: 1, isAdverb: true })
    if (/^(single|lone)$/.test(piece.key)) add(from, from + 1, 0.6, { kind: 'number', number: 1, scale: 1 })
    const ordinal = ORDINAL_WORDS.indexOf(piece.key) + 1
    if (ordinal) add(from, from + 1, 0.6, { kind: 'number', number: ordinal, scale: 1, isOrdinal: true })
    if (!read || Number.isNaN(read.number)) continue
    for (const to of digits && !isFraction ? [at + 2, at + 3, at + 4] : []) {
      // `1e3`, and `1 000` where the locale writes it so.
      const number = pieces[to - 1]?.type === 'digits' ? typedNumber(textOf(pieces, at, to), locale) : NaN
      if (!Number.isNaN(number)) Object.assign(read, { number, to })
    }
    if (isHalfAt(pieces, read.to)) [read.number, read.to] = [read.number + 0.5, read.to + 3]

    const needsMore = /^(an?|half)$/.test(pieces[at]!.key)
    const scale = scaleAt(pieces, read.to)
    const scaled = scale && { number: Number((read.number * scale).toPrecision(15)), scale, to: read.to + 1 }
    for (const amount of scaled ? [read, scaled] : [read]) {
      const number = isMinus ? -amount.number : amount.number
      const text = amount === read && read.to === from + 1 ? digits : undefined
      const put = (to: number, unit?: Unit) =>
        add(from, to, (to - from) * 1.15 - (unit ? 0.17 : 0.15) - (piece.key === 'one' ? 0.25 : needsMore ? 0.3 : 0), {
          kind: 'number',
          number,
          scale: amount.scale,
          unit,
          unitsAfter:
            unit || /^[a-z]$/.test(pieces[to]?.key ?? '') ? undefined : unitsAt(pieces, to).map(([after]) => after),
          text,
        })
      if (amount === scaled || !(needsMore || (scaled && pieces[read.to]!.isGlued))) put(amount.to, currency)
      if (currency && amount !== scaled && scaled) continue
      // In "10+ years" the unit comes after the mark, which it takes in.
      for (const [unit, to] of pieces[amount.to]?.key === '+' ? unitsAt(pieces, amount.to + 1) : [])
        add(from, to, (to - from) * 1.15 - 0.17, { kind: 'number', number, scale: amount.scale, unit, operator: 'gte' })
      for (const [unit, to] of unitsAt(pieces, amount.to)) {
        // In "$14 a kilo" the last words say what the price is for.
        if (
          needsMore &&
          [before, pieces[from - 2]].some((one) => one?.type === 'digits') &&
          !/^(of|than|within|over|under|and|or|with|in)$/.test(before!.key)
        ) {
          add(from, to, (to - from) * 1.05, { kind: 'filler' })
          continue
        }
        put(to, unit)
        const rest = restAt(pieces, to, unit)
        if (rest)
          add(from, rest.to, (rest.to - from) * 1.15, { kind: 'number', number: number + rest.number, scale: 1, unit })
      }
    }
    const [outOf] = /^(\/|out of) (5|10|100)\b(?! \/)/.exec(keysOf(pieces, read.to, read.to + 4)) ?? []
    if (outOf)
      add(from, read.to + wordsIn(outOf).length, wordsIn(outOf).length * 1.3 + 1, {
        kind: 'number',
        number: read.number,
        scale: 1,
      })
    // "404s" are rows with 404, and "over 65s" are over 65.
    const isPluralNumber =
      pieces[read.to]?.key === 's' &&
      pieces[read.to]!.isGlued &&
      (/^\d{3}$/.test(digits ?? '') || /^(over|under)$/.test(before?.key ?? ''))
    if (isPluralNumber) add(from, read.to + 1, 2.4, { kind: 'number', number: read.number, scale: 1, text: digits })
    if (isOrdinalEnding(pieces[read.to]))
      add(from, read.to + 1, 2, { kind: 'number', number: read.number, scale: 1, isOrdinal: true })
  }
}

const isOrdinalEnding = (piece: Piece | undefined) => !!piece?.isGlued && /^(st|nd|rd|th)$/.test(piece.key)
