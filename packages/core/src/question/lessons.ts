import type { Meaning, QuestionPart } from '../model/question.js'
import { quote } from '../syntax/lexer.js'
import { isGrammar, phrases } from './english/lexicon.js'
import { SAID } from './english/phrasing.js'
import type { FieldFacts, Role } from './table/field-facts.js'
import { traitsOf } from './table/likely-fields.js'
import { valuesOf, type Evidence } from './table/look-up.js'
import type { Kind, Term } from './terms/term.js'
import { textOf, type Piece } from './tokens.js'

const MOST_MEANINGS = 8
const BEFORE_KEY: Kind[] = ['by', 'each', 'group', 'ask', 'distinct']
const BESIDE_AMOUNT: Kind[] = ['aggregate', 'most', 'sort', 'compare', 'more', 'between']

/** What an unread stretch could be taught to mean. Its neighbours tell the kind of thing, and the table's fields which. */
export function lessonFor(
  part: QuestionPart,
  parts: QuestionPart[],
  terms: Term[],
  pieces: readonly Piece[],
  table: Evidence,
): QuestionPart['lesson'] {
  const isStrange = ({ type, key, start, end }: Piece) =>
    type === 'word' && !isGrammar(key) && start >= part.start && end <= part.end
  const from = pieces.findIndex(isStrange)
  if (from < 0) return
  let to = from + 1
  while (pieces[to] && isStrange(pieces[to]!)) to++
  const is = (at: number, kinds: Kind[]) => phrases.get(pieces[at]?.key ?? '')?.some(({ kind }) => kinds.includes(kind))
  const isBeside = (kind: Kind) =>
    terms.some((term) => term.kind === kind && (term.to === from || term.from === to || term.from === to + 1))
  const wanted: Role | undefined = isBeside('date')
    ? 'date'
    : is(from - 1, BESIDE_AMOUNT) || is(to, BESIDE_AMOUNT) || isBeside('number')
      ? 'measure'
      : is(from - 1, BEFORE_KEY) || is(to, ['is'])
        ? 'text'
        : undefined

  const isKind = ({ role, distinct, isUnique }: FieldFacts) => role === 'text' && distinct <= 12 && !isUnique
  const scoreOf = (field: FieldFacts) =>
    Math.max(
      0,
      ...terms.flatMap((term) => (term.field === field && term.from >= from && term.to <= to ? term.gain * 2 : [])),
    ) +
    (wanted ? Number(field.role === wanted) * 2 : Number(isKind(field) || !!field.flag)) +
    Number(wanted === 'text' && !field.isUnique && field.distinct <= 60) +
    traitsOf(table)(field).main -
    Number(parts.some((other) => other.field === field.name))
  const fields = table.fields.toSorted((a, b) => scoreOf(b) - scoreOf(a))
  const meanings = fields.slice(0, MOST_MEANINGS).flatMap((field): Meaning[] => {
    const values = !wanted && isKind(field) ? valuesOf(table, field).slice(0, 4) : []
    return values.length
      ? values.map(({ value }) => ({
          id: `(${SAID.isValue(quote(field.name), quote(value))})`,
          label: SAID.isValue(field.title, value),
        }))
      : [{ id: quote(field.name), label: field.title }]
  })
  return { words: textOf(pieces, from, to), meanings: meanings.slice(0, MOST_MEANINGS) }
}
