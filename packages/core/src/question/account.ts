import { isFormIn, isGrammar } from './english/lexicon.js'
import { ENDS, PLAIN_DATES } from './english/measures.js'
import {
  EMPTY_LABELS,
  isArticle,
  LATER_VERBS,
  LOOSE_AGENT_VERBS,
  OPENERS,
  STATE_VERBS,
} from './english/word-classes.js'
import { isParticiple, wordsIn } from './english/word-forms.js'
import { fieldOf, termOf, type Tree } from './grammar/rule.js'
import { hasWord, isTime, type FieldFacts } from './table/field-facts.js'
import { strengthOf, type Term } from './terms/term.js'
import type { Piece } from './tokens.js'

/** A term of a reading, and what became of it. */
export interface Word {
  term: Term
  /** The clause that it shaped. A small word between others has none. */
  clause?: Tree
  /** The nearest condition around it, or else its clause. */
  owner?: Tree
  isUnread?: boolean
}

function wordsOf(tree: Tree, clause: Tree, around: Tree): Word[] {
  const term = termOf(tree)
  if (term) return [tree === clause ? { term } : { term, clause, owner: around }]
  const owner = tree.type === 'condition' ? tree : around
  return [
    ...tree.parts.flatMap((part) => wordsOf(part, clause, owner)),
    ...tree.passed.map((leaf) => ({ term: termOf(leaf)! })),
  ]
}

const isNamedPlainly = ({ names }: FieldFacts) =>
  names[0]!.every(({ key, weight }) => weight < 1 || wordsIn(PLAIN_DATES).includes(key))

/**
 * Whether a verb may go unmentioned. It must lead to something that was read, or follow it, and must fit it.
 *
 *     films released in 1999         yes
 *     films that won an award        no: it leads nowhere
 *     films written by Woody Allen   no, where he is the director
 *     open deals                     no: here it is a state
 */
function isVerbAccounted(words: Word[], at: number, pieces: readonly Piece[]): boolean {
  const { words: verb, to, from } = words[at]!.term
  const isStop = ({ term, clause }: Word) => clause || ['unknown', 'comma', 'stop', 'and', 'or'].includes(term.kind)
  const [previous, next] = [words.slice(0, at).findLast(isStop), words.slice(at + 1).find(isStop)]
  // In "average score", the word is what is averaged.
  if (previous?.clause?.tag === 'guess' && previous.term.to === from && !isParticiple(verb)) return false
  const isState = isFormIn(verb, STATE_VERBS)
  if (!next?.clause) {
    if (wordsIn(OPENERS).includes(pieces[from - 1]?.key ?? '')) return false
    const isAfterSubject =
      previous?.owner?.type !== 'rows' && previous?.owner?.type !== 'condition' && previous?.term.kind !== 'record'
    return (
      !!previous?.clause &&
      ((isAfterSubject && previous.term.kind !== 'count') ||
        (previous.term.kind === 'value' && previous.term.to === from))
    )
  }
  const field = fieldOf(next.owner!)
  if (next.owner!.type === 'condition' && next.term.kind === 'value' && words[at + 1]?.term.kind === 'by')
    return isFormIn(verb, LOOSE_AGENT_VERBS)
  if (field && isTime(field) && isFormIn(verb, LATER_VERBS) && !field.words.has(verb))
    return isNamedPlainly(field) || hasWord(field, ENDS)
  const standsBefore = pieces[to]!.type === 'word' && !isGrammar(pieces[to]!.key)
  return (
    !isState ||
    (next.owner!.type !== 'rows' &&
      next.term.kind !== 'record' &&
      !(standsBefore && !previous && next.term.kind === 'value')) ||
    (!standsBefore && !!previous)
  )
}

function isBesideName(words: Word[], at: number): boolean {
  const isTelling = ({ term }: Word) => !['filler', 'of', 'label'].includes(term.kind)
  return [words.slice(0, at).findLast(isTelling), words.slice(at).find(isTelling)].some(
    (word) =>
      word?.clause &&
      ['field', 'value', 'record', 'amount', 'date', 'number', 'period', 'text'].includes(word.term.kind),
  )
}

/** Gives every term of a reading its fate: it shaped a clause, or it is a small word, or the person is told. */
export function account(steps: Tree[], refused: Set<Tree>, pieces: readonly Piece[]): Word[] {
  const words = steps
    .flatMap((step) =>
      wordsOf(step, step, step).map((word) => (refused.has(step) ? { term: word.term, isUnread: true } : word)),
    )
    .sort((a, b) => a.term.from - b.term.from)
  return words.map((word: Word, at) => {
    const { term, clause } = word
    if (word.isUnread) return word
    const hasSubject = words.slice(0, at).some(({ clause }) => clause)
    // A word that only resembles a field's name, and does nothing with it, was not understood.
    const isIdle =
      clause?.type === 'column' &&
      (term.kind === 'amount' || term.kind === 'unit' || (term.kind === 'field' && strengthOf(term) < 0.72))
    const isUsed = () => steps.some((step) => step.rule && step.type !== 'column' && fieldOf(step) === fieldOf(clause!))
    // In "where I kept the receipt", a word that could name the rows is something else.
    const isObject =
      term.kind === 'record' &&
      strengthOf(term) < 0.8 &&
      hasSubject &&
      isArticle(pieces[term.from - 1]?.key) &&
      words[at - 2]?.term.kind === 'verb'
    // `Rating` adds nothing to "risk rating", but in "average rating" it is all that there is.
    const isLoneLabel =
      term.kind === 'label' && !clause && !isFormIn(term.words, EMPTY_LABELS) && !isBesideName(words, at)
    const isUnread =
      isObject ||
      isLoneLabel ||
      term.kind === 'unknown' ||
      (isIdle && !isUsed()) ||
      (term.kind === 'verb' && !isVerbAccounted(words, at, pieces))
    return isUnread ? { term, isUnread } : word
  })
}
