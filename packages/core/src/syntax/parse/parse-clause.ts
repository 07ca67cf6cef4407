import { definitionOf } from '../../language/conditionals/definitions.js'
import { askingOf, isEquality, isNegative, positiveOf } from '../../language/conditionals/traits.js'
import { preferredWord } from '../../language/language.js'
import type { Expression, Span } from '../../model/expression.js'
import { filterProblem, isProblem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import { inputsOf } from '../../model/tree.js'
import { formatSubject } from '../print/format.js'
import type { ConditionalMatch, Subject } from '../scanner.js'
import { adviseOnClause } from './advice.js'
import { checkClause } from './check-clause.js'
import type { ParseState, Topic } from './parse-state.js'
import { ValueReader } from './value-reader.js'

/** Where a clause's parts were typed. A clause that repeats a field has no subject of its own. */
interface Written {
  from: number
  subjectAt?: Span
  conditionalAt?: Span
  isSpelledEquality?: boolean
  /** An error in the subject, which makes the clause invalid whatever follows. */
  error?: Problem
}

type Target = Pick<Topic, 'field' | 'functionId'>

export function subjectOf(state: ParseState, subject: Subject): Target & Pick<Written, 'error' | 'subjectAt'> {
  const { scanner } = state
  const { fields, functionId, from, next, fieldFrom, fieldTo } = subject
  if (fields.length === 1) return { field: fields[0], functionId, subjectAt: scanner.span(from, next) }
  const titles = fields.map((field) => scanner.grammar.vocabulary.fields.titleOf(field))
  const fix = formatSubject({ field: fields[0]! }, scanner.grammar, { titles: true })
  const values = [scanner.slice(fieldFrom, fieldTo), titles.join(', ')]
  return {
    field: undefined,
    functionId,
    error: filterProblem('ambiguous-field', values, scanner.span(fieldFrom, fieldTo), fix),
  }
}

/** Reads the conditional at the parser's position, and sets the topic. Its values come next. */
export function takeConditional(state: ParseState, target: Target, isDenied: boolean) {
  const { scanner } = state
  const match = chooseConditional(state, target)
  state.at = match.next
  state.topic = {
    field: target.field,
    functionId: target.functionId,
    conditionalId: match.id,
    isDenied: isDenied !== match.isNegated,
  }
  return {
    isNegated: match.isNegated,
    conditionalAt: scanner.span(match.from, match.next),
    isSpelledEquality: isEquality(match.id) && scanner.tokens[match.from]!.isWord,
  }
}

/** The longest conditional, unless a value in the data starts with its last words (`rating is Not Rated`). */
function chooseConditional(state: ParseState, target: Target): ConditionalMatch {
  const { scanner } = state
  const matches = scanner.conditionalsAt(state.at)
  const longest = matches[0]!
  const dataEnd = ({ id, next }: ConditionalMatch) =>
    new ValueReader(scanner, { ...target, conditionalId: id }).dataEnd(next) ?? 0
  const shorter = matches.filter(({ id, next, isNegated }) => isEquality(id) && !isNegated && next < longest.next)
  if (!shorter.length) return longest

  const takesNoValue = scanner.grammar.language.conditionals.get(longest.id)!.arity === 0
  let best = longest
  let bestEnd = takesNoValue ? longest.next : Math.max(longest.next, dataEnd(longest))
  for (const match of shorter) {
    const end = dataEnd(match)
    // In `state is IN or OR`, the `or` joins two values, though it spells a third.
    const joiner = end === longest.next ? scanner.joinerAt(end) : undefined
    const goesOn = (at: number) => scanner.isClauseAt(at) || dataEnd({ ...match, next: at }) > 0
    const isJoined = joiner && joiner.id !== 'comma' && goesOn(joiner.next)
    if (end >= bestEnd || isJoined) [best, bestEnd] = [match, end]
  }
  const other = definitionOf(longest.id)?.canonicalWord
  if (best !== longest && takesNoValue && bestEnd === longest.next && other) {
    const values = [scanner.slice(best.next, bestEnd), scanner.grammar.vocabulary.fields.titleOf(target.field!), other]
    state.warnings.push(filterProblem('ambiguous-value', values, scanner.span(longest.from, longest.next), other))
  }
  return best
}

/** Reads the values of the current topic, and makes the clause. */
export function takeValues(state: ParseState, written: Written): Expression {
  const { scanner } = state
  const { language } = scanner.grammar
  const topic = state.topic!
  const { arity = 1 } = language.conditionals.get(topic.conditionalId)!
  const reader = new ValueReader(scanner, { ...topic, isSpelledEquality: written.isSpelledEquality })
  const { inputs, next, fault } = reader.read(state.at, arity)
  state.at = next
  if (fault === 'missing' && state.isAtEnd) state.expects = { kind: 'value', topic }
  if (written.error || topic.field === undefined) return state.fail(written.error, written.from)
  if (fault === 'missing') {
    const at = written.conditionalAt ?? scanner.span(written.from, next)
    const word = written.conditionalAt
      ? scanner.text.slice(at.start, at.end)
      : preferredWord(language.conditionalWords, topic.conditionalId)
    return state.fail(filterProblem(arity === 2 ? 'missing-value_range' : 'missing-value', [word], at), written.from)
  }
  if (fault) return state.fail(fault, written.from)

  const span = scanner.span(written.from, next)
  const { subjectAt = span, conditionalAt } = written
  const draft = { ...topic, field: topic.field, inputs, subjectAt, conditionalAt: conditionalAt ?? span }
  const clause = checkClause(draft, scanner.grammar)
  if (isProblem(clause)) return state.fail(clause, written.from)
  // `more than 2 days ago` is earlier, though `more than` is `>`.
  const word = scanner.text.slice(conditionalAt?.start ?? 0, conditionalAt?.end ?? 0)
  const isAgo =
    typeof clause.input === 'string' &&
    clause.input.endsWith(' ago') &&
    scanner.grammar.schema.typeOf(clause.field, clause.function) === 'date'
  if (isAgo && /\b(more|less|fewer|greater|over|under|above|below|least|most|exceeds)\b/i.test(word)) {
    return state.fail(filterProblem('ambiguous-date_ago', [word], conditionalAt), written.from)
  }
  const read = inputsOf(clause, arity)
  state.warnings.push(
    ...adviseOnClause({ ...draft, conditionalAt }, read, scanner.text, scanner.grammar, state.wantsFixes),
  )
  return { ...clause, ...span }
}

export function deny(node: Expression): Expression {
  return node.type === 'invalid' ? node : { type: 'not', operand: node, start: node.start, end: node.end }
}

/** Whether only a value follows the joiner, as `comedy` does in `genre is drama or comedy`. */
export function repeatsTopic(state: ParseState, joiner: string, hasOwnNot: boolean): boolean {
  const { scanner, topic, at } = state
  if (!topic) return false
  const reader = new ValueReader(scanner, { ...topic, conditionalId: withValue(topic.conditionalId) })
  if (!reader.isValueAt(at)) return false
  if (joiner === 'comma') return reader.listsAt(at)
  const isAfterEmptiness = askingOf(topic.conditionalId) === 'blankness'
  return joiner !== 'and' || hasOwnNot || (!isAfterEmptiness && (reader.bothCanHold || topic.isDenied))
}

/** After `is empty`, a lone value means `is`. */
const withValue = (id: string) => (id === 'empty' ? 'eq' : id === 'notEmpty' ? 'neq' : id)

/**
 * Reads a lone value against the topic. `isNeither` says that it follows a negative and must hold together with the
 * clause before it, whatever joins them. `ownDenial` is set where it has a `not` of its own.
 */
export function takeRepeat(state: ParseState, ownDenial?: boolean): { node: Expression; isNeither: boolean } {
  const { scanner } = state
  const { language } = scanner.grammar
  const from = state.at
  const earlier = state.topic!
  // `is not drama and not comedy` says "not" twice, but denies each value once.
  let conditionalId = withValue(
    ownDenial === undefined ? earlier.conditionalId : positiveOf(language, earlier.conditionalId),
  )
  const emptiness = language.conditionalWords.get(`is ${scanner.keyAt(from)}`)
  const isData = () => new ValueReader(scanner, { ...earlier, conditionalId }).dataEnd(from) !== undefined
  if (emptiness === 'empty' && isEquality(conditionalId) && scanner.boundaryAt(from + 1) && !isData()) {
    conditionalId = conditionalId === 'eq' ? 'empty' : 'notEmpty'
    state.at++
  }
  state.topic = { ...earlier, conditionalId, isDenied: ownDenial ?? earlier.isDenied }
  const node = takeValues(state, { from })
  if (ownDenial !== undefined) return { node, isNeither: false }
  return {
    node: earlier.isDenied ? deny(node) : node,
    isNeither: earlier.isDenied !== isNegative(language, conditionalId),
  }
}
