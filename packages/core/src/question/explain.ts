import { filterProblem } from '../model/problems.js'
import type { Problem } from '../model/query.js'
import type { Meaning, QuestionPart, QuestionReading } from '../model/question.js'
import { clauseOf } from '../model/tree.js'
import type { Word } from './account.js'
import { describe, describeTree } from './describe.js'
import { hashOf } from './english/word-forms.js'
import { idOf } from './grammar/chart.js'
import type { Type } from './grammar/meanings.js'
import { fieldOf, type Tree } from './grammar/rule.js'
import type { Reading } from './readings.js'
import type { TableFacts } from './table/facts.js'
import { strengthOf, type Term } from './terms/term.js'
import type { Piece } from './tokens.js'

/** How far a rival may lag and still be offered. One that just takes another field may lag further. */
const NEAR = 3.5
const FAR = 7
const MOST_ALTERNATIVES = 4
export const ANY_FIELD: Meaning = { id: 'text', label: '' }

const ROLES: Partial<Record<Type, QuestionPart['role']>> = {
  ...{ condition: 'condition', stat: 'aggregate', having: 'aggregate', related: 'aggregate' },
  ...{ key: 'group', contrast: 'group', order: 'sort', cut: 'limit', column: 'column' },
}

export function meaningOf({ kind, field, test }: Term, table: TableFacts): Meaning | undefined {
  if (kind === 'value')
    return { id: `value:${field!.name}`, label: describe(clauseOf(field!.name, test!.conditional, test!.input), table) }
  return kind === 'text' ? ANY_FIELD : field && { id: `field:${field.name}`, label: field.title }
}

/** What `choices` takes for a whole clause. It stays the same as the person types on. */
export const choiceOf = (clause: Tree) => `clause:${(hashOf(idOf(clause)) >>> 0).toString(36)}`

/** Where a rival parts from the best reading, and what each makes of the words there. */
interface Fork {
  word: Word
  span: { from: number; to: number }
  meaning: Meaning
  other: Meaning
  isOtherField: boolean
}

function forkOf(best: Reading, rival: Reading, table: TableFacts): Fork | undefined {
  const lacks = ({ clauses }: Reading, clause?: Tree) =>
    clause && !clauses.some((other) => idOf(other) === idOf(clause))
  const differing = best.words.filter(({ clause }) => lacks(rival, clause) && ROLES[clause!.type])
  const pairs = differing.flatMap((word) => {
    const other = rival.words.find(
      ({ term, clause }) => term.from < word.term.to && term.to > word.term.from && lacks(best, clause),
    )
    return other && !rival.refused.has(other.clause!) ? { word, other } : []
  })
  for (const { word, other } of pairs) {
    const [one, two] = [word, other].map(({ term }) => meaningOf(term, table))
    const isOtherField =
      word.term.words === other.term.words &&
      word.clause!.type === other.clause!.type &&
      one &&
      two &&
      one.id !== two.id
    if (isOtherField) return { word, span: word.term, meaning: one, other: two, isOtherField }
  }
  for (const { word, other } of pairs.toSorted((a, b) => strengthOf(a.word.term) - strengthOf(b.word.term))) {
    const [meaning, second] = [word, other].map(({ clause }, at) => ({
      id: choiceOf(clause!),
      label: describeTree(clause!, table, (at ? rival : best).completed),
    }))
    const [one, two] = [word.clause!, other.clause!]
    const isOtherField =
      one.rule === two.rule && one.from === two.from && one.to === two.to && fieldOf(one) !== fieldOf(two)
    if (meaning!.label !== second!.label) return { word, span: one, meaning: meaning!, other: second!, isOtherField }
  }
}

interface Explained {
  readings: Reading[]
  terms: Term[]
  text: string
  pieces: readonly Piece[]
  table: TableFacts
  isSure: boolean
  /** Whether the person has said what some words mean. */
  isChosen(words: string): boolean
}

/** Ties each stretch of the text to what it became, and says what was not understood or is not sure. */
export function explain({
  readings,
  terms,
  text,
  pieces,
  table,
  isSure,
  isChosen,
}: Explained): Pick<QuestionReading, 'parts' | 'warnings'> {
  const [best, ...rivals] = readings as [Reading, ...Reading[]]
  const spanOf = ({ from, to }: Fork['span']) => ({ start: pieces[from]!.start, end: pieces[to - 1]!.end })
  const typed = (span: Fork['span']) => text.slice(spanOf(span).start, spanOf(span).end)
  const hasChoices = best.words.some(({ term }) => isChosen(term.words))
  const forks = rivals.flatMap((rival, at) => {
    const lag = best.score - rival.score
    const fork = at < 12 && (lag < FAR || hasChoices) ? forkOf(best, rival, table) : undefined
    return fork && (lag < (fork.isOtherField || (!isSure && !at) ? FAR : NEAR) || isChosen(fork.word.term.words))
      ? fork
      : []
  })

  const parts: QuestionPart[] = []
  for (const word of best.words) {
    const { term, owner, isUnread } = word
    const [role, span, previous] = [
      isUnread ? 'unread' : owner && ROLES[owner.type],
      spanOf(term),
      parts.at(-1),
    ] as const
    if (!role) continue
    if (isUnread && previous?.role === 'unread' && !/[\p{L}\p{N}]/u.test(text.slice(previous.end, span.start))) {
      Object.assign(previous, { end: span.end, words: `${previous.words} ${term.words}` })
      continue
    }
    const own = forks.filter((fork) => fork.word === word)
    const isValue = term.kind === 'value' && role === 'condition' && term.field!.role === 'text'
    const meaning = own[0]?.meaning ?? meaningOf(term, table)
    // A choice of field has put the other fields out of reach.
    const outdone = isChosen(term.words)
      ? terms.filter(({ from, to, field }) => field && from === term.from && to === term.to)
      : []
    const others = [...own.map(({ other }) => other), ...outdone.map((one) => meaningOf(one, table)!)].filter(
      ({ id }, at, all) =>
        id !== ANY_FIELD.id && id !== meaningOf(term, table)?.id && all.findIndex((one) => one.id === id) === at,
    )
    const alternatives = [...others.slice(0, MOST_ALTERNATIVES), ...(isValue ? [{ ...ANY_FIELD }] : [])]
    const field = isUnread ? undefined : (term.field ?? fieldOf(owner!))
    parts.push({
      ...{ ...span, role, words: term.words },
      ...(field && table.fields.includes(field) && { field: field.name }),
      ...(alternatives.length > 0 && { meaning, alternatives }),
    })
  }

  const guessed = (span: Fork['span'], meaning: string) =>
    filterProblem('ambiguous_guess', [typed(span), meaning], spanOf(span))
  const said = (tree: Tree) => describeTree(tree, table, best.completed)
  const warnings: Problem[] = [...best.doubted].map((tree) => {
    const { key, values, as, part } = tree.doubt ?? {}
    const span = tree.parts[part ?? -1] ?? tree
    const clause = best.clauses.find(({ from, to }) => from <= tree.from && tree.to <= to)!
    return key
      ? filterProblem(key, values ?? [typed(span), said(tree)], spanOf(span))
      : guessed(span, as ?? said(tree.type === 'condition' ? tree : clause))
  })
  for (const { role, start, end } of parts)
    if (role === 'unread') warnings.push(filterProblem('unread-words', [text.slice(start, end)], { start, end }))
  const [fork] = forks
  const weakest = best.words
    .filter(({ clause }) => clause && ROLES[clause.type])
    .sort((a, b) => strengthOf(a.term) - strengthOf(b.term))[0]
  if (!isSure && !warnings.length && weakest && !isChosen((fork?.word ?? weakest).term.words)) {
    const close =
      fork?.other.label &&
      filterProblem('ambiguous', [typed(fork.span), fork.meaning.label, fork.other.label], spanOf(fork.span))
    warnings.push(close || guessed(weakest.clause!, said(weakest.clause!)))
  }
  return { parts, warnings: warnings.sort((a, b) => a.start - b.start) }
}
