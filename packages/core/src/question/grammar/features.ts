import { isGrammar } from '../english/lexicon.js'
import { isCommonWord } from '../english/spelling.js'
import { isPlural } from '../english/word-forms.js'
import { strengthOf, type Kind, type Term } from '../terms/term.js'
import type { Piece } from '../tokens.js'
import type { Noun, Quantity } from './meanings.js'
import { fieldOf, termOf, treesIn, type Tree } from './rule.js'
import type { Note } from './weights.js'

// All that a reading is weighed by. A feature is a subject and a detail, and a score is the sum of its features' weights.

/** The kinds whose words are the table's or the person's own, and so tell nothing about other questions. */
const OPEN = new Set<Kind>(['field', 'value', 'record', 'number', 'date', 'text', 'clause', 'unit', 'verb', 'unknown'])

function classOf({ role, isUnique, isVaried, distinct, formula, blanks }: Quantity): string {
  if (formula) return 'formula'
  if (role === 'text' || role === 'id')
    return `${role} ${isUnique ? 'unique' : isVaried ? 'varied' : distinct > 40 ? 'many' : 'few'}`
  return role === 'measure' && distinct <= 12 ? 'measure few' : role === 'date' && blanks ? 'date gappy' : role
}

export const gradeOf = (term: Term) =>
  ['faint', 'loose', 'fair', 'exact'][[0.55, 0.75, 0.95].filter((least) => strengthOf(term) > least).length]!

export function noteTerm(term: Term, note: Note): void {
  const { kind, gain, words, rival, field } = term
  note('term', 'gain', gain)
  note('term', kind)
  const [before, after] = term.beside ?? []
  const own = OPEN.has(kind) ? `${term.isPart ? 'part of ' : ''}${kind}` : kind
  const subject = kind === 'field' || kind === 'value' ? `${strengthOf(term) > 0.75 ? '' : 'loose '}${own}` : own
  note(subject, `after ${before}`)
  note(subject, `before ${after}`)
  for (const name in term.signs) note(kind, name, Number(term.signs[name]))
  if (kind === 'unknown')
    return note(kind, rival ? `${rival.kind} ${OPEN.has(rival.kind) ? gradeOf(rival) : ''}` : 'strange')
  if (term.overlap) note(term.overlap, OPEN.has(kind) ? kind : 'keyword')
  if (!OPEN.has(kind)) return field ? undefined : note(kind, words)
  note(kind, gradeOf(term))
  note(kind, 'length', term.to - term.from - 1)
  if (term.lacksHead) note(kind, `headless ${field!.role}`)
  if (term.isDoubtful) note(kind, 'doubtful')
  if (term.rows)
    note(
      kind,
      `${isCommonWord(words) ? 'word' : 'name'} in ${term.rows > 9 ? 'many' : term.rows > 2 ? 'some' : 'few'} ${gradeOf(term)}`,
    )
  if (kind === 'value') note(kind, `${term.isPart ? 'part of ' : term.isWidened ? 'widened ' : ''}${classOf(field!)}`)
}

/** The features of a tree's top, without those of its parts. */
export function noteRule(tree: Tree, note: Note): void {
  const { example } = tree.rule!
  note('rule', example)
  note('rule', 'joins', tree.parts.length - 1)
  if (tree.doubt) note('rule', 'doubts')
  for (const name in tree.because) {
    const amount = Number(tree.because[name] ?? 0)
    if (!amount) continue
    note('because', name, amount)
    note(example, name, amount)
  }
  const field = fieldOf(tree)
  if (field) note(example, classOf(field))
  for (const part of tree.parts) {
    const term = termOf(part)
    if (term)
      note(
        example,
        !OPEN.has(term.kind)
          ? `"${term.words}`
          : term.kind === 'record' && isPlural(term.words)
            ? 'rows'
            : gradeOf(term),
      )
    else note(example, `< ${part.rule!.example}`)
    const { isPlural: isMany, isVerb, isRowWord } = part.meaning as Noun
    if (isMany || isVerb) note(example, isVerb ? 'verb' : 'plural')
    if (isRowWord) note(example, 'row word')
    const named = part.type === 'noun' && termOf(part.parts[0]!)
    if (named && named.field) note(example, gradeOf(named))
  }
  for (const { type, meaning, from } of tree.passed) {
    note('between', type)
    note(example, `~ ${type}${tree.parts.length > 2 ? ` ${tree.parts.findIndex((part) => part.from > from)}` : ''}`)
    if (!OPEN.has(type as Kind)) note(example, `~ "${(meaning as Term).words}`)
  }
}

export const tagOf = ({ tag, type }: Tree) => (tag ? `${type}:${tag}` : type)

const wordOf = (piece: Piece | undefined) =>
  !piece ? 'nothing' : piece.type === 'mark' || isGrammar(piece.key) ? `"${piece.key}` : piece.type

/** The features of a clause, or of a word between clauses, in its question. */
export function noteStep(tree: Tree, pieces: readonly Piece[], style: string, note: Note): void {
  if (!tree.rule) return note('outside', tree.type)
  const tag = tagOf(tree)
  const field = fieldOf(tree)
  note('clause', tag)
  note(tag, style)
  note(tag, `asked ${wordOf(pieces[0])}`)
  note(tag, `after ${wordOf(pieces[tree.from - 1])}`)
  note(tag, `before ${wordOf(pieces[tree.to])}`)
  if (field) note(tag, `${style} ${classOf(field)}`)
  const named = treesIn(tree)
    .map(termOf)
    .find((term) => term?.kind === 'field')
  if (named) note(tree.type, `${style} ${gradeOf(named)}`)
}

/** The features of a clause beside those before it. */
export function noteCompany(tree: Tree, earlier: readonly Tree[], note: Note): void {
  const [tag, field, last] = [tagOf(tree), fieldOf(tree), earlier.at(-1)]
  note(tag, last ? `next to ${tagOf(last)}` : 'first')
  for (const other of earlier.slice(-6)) {
    note(tag, tagOf(other))
    if (field && fieldOf(other) === field) note(`same field as ${other.type}`, tree.type)
  }
}
