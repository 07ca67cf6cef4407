import { MONTH_NAMES, WEEKDAY_NAMES, placeOfName } from '../../language/date-parts.js'
import { isQuoteMark } from '../../syntax/lexer.js'
import { NAMED } from '../english/measures.js'
import { mayBeTime, plainWord, readTime } from '../english/times.js'
import { isModal, isSeldomTime, leadsToTime } from '../english/word-classes.js'
import { hasWord } from '../table/field-facts.js'
import { valuesOf, type Evidence } from '../table/look-up.js'
import { textOf, type Piece } from '../tokens.js'
import type { AddTerm, Sense, When } from './term.js'

const LONGEST_DATE = 12

/** A text field that holds the names of weekdays or months has values for `weekend` and `summer`. */
function namedValues({ weekdays, months, days }: When, table: Evidence): Sense[] {
  const [places, names] = weekdays ? [weekdays, WEEKDAY_NAMES] : [months, MONTH_NAMES]
  if (!places || days) return []
  return table.fields.flatMap((field): Sense[] => {
    const values = field.distinct <= names.length ? valuesOf(table, field).map(({ value }) => value) : []
    const placeOf = (value: string) => (months && hasWord(field, NAMED.month) && +value) || placeOfName(value, names)
    const input = values.filter((value) => places.includes(placeOf(value)))
    if (!input.length || !values.every(placeOf)) return []
    return [
      {
        kind: 'value',
        field,
        test: input.length > 1 ? { conditional: 'in', input } : { conditional: 'eq', input: input[0] },
      },
    ]
  })
}

/** Dates, periods and parts of dates. A bare year is a number, as only its field shows that it is one. */
export function findDates(
  pieces: readonly Piece[],
  table: Evidence,
  isStrange: (word: string) => boolean,
  add: AddTerm,
): void {
  const { language } = table
  const plain = pieces.map((piece) => ({
    ...piece,
    text: (piece.type === 'word' ? plainWord(piece.key, isStrange) : piece.key).toLowerCase(),
  }))
  for (const [from, piece] of plain.entries()) {
    const quoted = piece.type === 'quoted' ? readTime(piece.key.toLowerCase(), language) : undefined
    if (quoted) add(from, from + 1, 1.05, { kind: 'date', when: quoted })
    if (piece.type === 'mark' && !isQuoteMark(piece.key)) continue
    if (piece.type === 'digits' && piece.isGlued && pieces[from - 1]!.type !== 'mark') continue
    // Only a date with its time of day has many pieces.
    const longest = piece.type === 'digits' ? LONGEST_DATE : 6
    for (let to = from + 1; to <= Math.min(plain.length, from + longest); to++) {
      const text = plain[to - 1]!.type === 'mark' ? '' : textOf(plain, from, to)
      const when = mayBeTime(text) ? readTime(text, language) : undefined
      if (!when) continue
      const isOtherWord =
        to === from + 1 && isSeldomTime(piece.key) && !leadsToTime(pieces[from - 1]?.key) && pieces.length > 1
      const isAlsoModal = to === from + 1 && isModal(piece.key) !== undefined
      const gain = isOtherWord ? 0.5 : isAlsoModal ? 1.1 : (to - from) * 1.3 - 0.42
      add(from, to, gain, { kind: 'date', when })
      for (const sense of namedValues(when, table)) add(from, to, gain, sense)
    }
  }
}
