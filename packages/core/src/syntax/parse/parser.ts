import type { Expression } from '../../model/expression.js'
import { limits } from '../../model/limits.js'
import { filterProblem } from '../../model/problems.js'
import type { ParseResult } from '../../model/query.js'
import { join } from '../../model/tree.js'
import type { Grammar } from '../grammar.js'
import { isQuoteMark } from '../lexer.js'
import { Scanner } from '../scanner.js'
import { adviseOnLogic } from './advice.js'
import { deny, repeatsTopic, subjectOf, takeConditional, takeRepeat, takeValues } from './parse-clause.js'
import { ParseState, type Expectation } from './parse-state.js'
import { takeWords } from './parse-words.js'
import { scrub } from './read-input.js'
import { ValueReader } from './value-reader.js'

interface Parsed extends ParseResult {
  expects?: Expectation
}

interface Operand {
  node: Expression | null
  /** Whether it must hold together with the operand before it, as in `is not drama or comedy`. */
  isNeither?: boolean
}

/** The word before an operand. `first` is an opening bracket after a conditional: `genre is (drama or comedy)`. */
type Joiner = 'and' | 'or' | 'comma' | 'first' | undefined

class TooDeep {}

/** Reads filter text into a tree. It never throws on text: what it can't read becomes an `invalid` node and an error. */
export function parse(text: string, grammar: Grammar, { offersFixes = true } = {}): Parsed {
  const refusal = (key: 'too-long' | 'too-deep', limit: number, start: number): Parsed => ({
    expression: { type: 'invalid', text, start: 0, end: text.length },
    errors: [filterProblem(key, [limit], { start, end: text.length })],
    warnings: [],
  })
  if (text.length > limits.filterLength) return refusal('too-long', limits.filterLength, limits.filterLength)

  const state = new ParseState(new Scanner(text, grammar), offersFixes)
  try {
    const expression = sequence(state, 0, undefined)
    const errors = state.errors.sort((a, b) => a.start - b.start)
    return { expression, errors, warnings: state.warnings, expects: state.expects ?? { kind: 'joiner' } }
  } catch (thrown) {
    if (thrown instanceof TooDeep)
      return refusal('too-deep', limits.depth, state.scanner.span(state.at, state.at).start)
    throw thrown
  }
}

/** Operands up to the end or a closing bracket, in conjunctive normal form: `or` binds first. */
function sequence(state: ParseState, depth: number, opening: Joiner): Expression | null {
  const { scanner } = state
  const from = state.at
  const groups: Expression[][] = []
  let joiner = opening
  let joinerFrom = from
  const failJoiner = (key: 'missing-clause' | 'missing-clause_before', at: number, to: number) =>
    state.errors.push(filterProblem(key, [scanner.slice(at, to)], scanner.span(at, to), ''))

  for (;;) {
    const joinerTo = state.at
    skipStrayMarks(state, joiner)
    const isValue = joiner !== undefined && repeatsTopic(state, joiner, false)
    const next = isValue || scanner.headAt(state.at) ? undefined : scanner.joinerAt(state.at)
    const isSpelled = joiner === 'and' || joiner === 'or'
    if (next) {
      if (isSpelled) failJoiner('missing-clause', joinerFrom, joinerTo)
      const isLeading = !groups.length && next.id !== 'comma'
      if (isLeading) failJoiner('missing-clause_before', state.at, next.next)
      joiner = groups.length ? next.id : undefined
      joinerFrom = state.at
      state.at = next.next
    } else if (!isValue && scanner.isEndAt(state.at) && !scanner.headAt(state.at)) {
      if (isSpelled) failJoiner('missing-clause', joinerFrom, joinerTo)
      if (state.isAtEnd && (joiner || !groups.length)) state.expects ??= { kind: 'clause', joiner, topic: state.topic }
      if (state.isAtEnd || depth > 0) break
      state.errors.push(filterProblem('unbalanced-bracket_close', [], scanner.span(state.at, ++state.at), ''))
      joiner = undefined
    } else {
      const { node, isNeither } = operand(state, depth, joiner)
      const group = groups.at(-1)
      const isAlternative = joiner === 'or' || (joiner === 'comma' && isValue)
      if (node && group && isNeither) group.push(join('and', [group.pop(), node])!)
      else if (node && group && isAlternative) group.push(node)
      else if (node) groups.push([node])
      joiner = undefined
    }
  }
  state.warnings.push(...adviseOnLogic(groups, scanner.span(from, state.at), scanner.grammar))
  return join(
    'and',
    groups.map((group) => join('or', group)),
  )
}

function skipStrayMarks(state: ParseState, joiner: Joiner): void {
  const { scanner } = state
  for (; !state.isAtEnd && !scanner.headAt(state.at); state.at++) {
    const { key, isWord, start, end } = scanner.tokens[state.at]!
    if (joiner && repeatsTopic(state, joiner, false)) return
    if (scanner.isFillerAt(state.at) && scanner.isClauseAt(state.at)) continue
    if (isWord || '(),'.includes(key) || isQuoteMark(key) || scanner.logicAt(state.at)) return
    if (scanner.conditionalsAt(state.at).length) return
    // A mark against a word may be part of it: `-3`, `.net`, `#1`.
    const after = scanner.tokens[state.at + 1]
    if (after?.isWord && !after.afterSpace && (key === '-' || !scanner.headAt(state.at + 1))) return
    if (!';?'.includes(key) && scrub(scanner.text.slice(start, end), scanner.grammar.language.punctuation)) return
  }
}

/** `denial` is undefined with no `not` before the operand, else whether their number is odd. */
function operand(state: ParseState, depth: number, joiner: Joiner, denial?: boolean): Operand {
  const { scanner } = state
  const from = state.at
  if (depth > limits.depth) throw new TooDeep()

  const head = scanner.headAt(from)
  if (head) {
    state.at = head.next
    return { node: clause(state, depth, from, subjectOf(state, head), denial) }
  }
  if (joiner && repeatsTopic(state, joiner, denial !== undefined)) return takeRepeat(state, denial)
  const logic = scanner.logicAt(from)
  if (logic?.id === 'not') return { node: negation(state, depth, joiner, logic.next, denial) }
  if (scanner.keyAt(from) === '(') return { node: bracket(state, depth, undefined) }

  const flag = scanner.flagAt(from)
  if (flag) {
    state.at = flag.next
    state.topic = undefined
    const [field, span] = [flag.fields[0]!, scanner.span(from, flag.next)]
    if (state.isAtEnd)
      state.expects = { kind: 'conditional', field, functionId: flag.functionId, subjectStart: span.start }
    return { node: { type: 'clause', function: flag.functionId, field, conditional: 'eq', input: true, ...span } }
  }
  const repeatsField = state.topic && scanner.conditionalsAt(from).length && (joiner || !scanner.tokens[from]!.isWord)
  return { node: repeatsField ? clause(state, depth, from, state.topic!, denial) : takeWords(state) }
}

function clause(state: ParseState, depth: number, from: number, subject: ReturnType<typeof subjectOf>, denial = false) {
  const { isNegated, ...conditional } = takeConditional(state, subject, denial)
  if (!subject.error && opensChoices(state)) {
    state.topic!.isDenied = isNegated
    return bracket(state, depth, 'first')
  }
  const node = takeValues(state, { from, subjectAt: subject.subjectAt, error: subject.error, ...conditional })
  return isNegated ? deny(node) : node
}

/** Whether a bracket of values follows a conditional that takes one: `genre is (drama or comedy)`. */
function opensChoices({ scanner, topic, at }: ParseState): boolean {
  const { arity = 1 } = scanner.grammar.language.conditionals.get(topic!.conditionalId)!
  if (scanner.keyAt(at) !== '(' || arity !== 1 || topic!.conditionalId === 'matches') return false
  const reader = new ValueReader(scanner, topic!)
  if (reader.dataEnd(at) || !reader.isValueAt(at + 1)) return false
  const joiner = scanner.joinerAt(reader.read(at + 1, 1).next)
  return !!joiner && (joiner.id !== 'comma' || reader.listsAt(joiner.next))
}

function negation(state: ParseState, depth: number, joiner: Joiner, next: number, denial = false): Expression | null {
  const { scanner } = state
  const from = state.at
  state.at = next
  skipStrayMarks(state, joiner)
  if ((scanner.isEndAt(state.at) || scanner.joinerAt(state.at)) && !scanner.headAt(state.at)) {
    if (state.isAtEnd) state.expects = { kind: 'clause' }
    return state.fail(filterProblem('missing-clause', [scanner.slice(from, next)], scanner.span(from, next), ''), from)
  }
  // A bracket counts the level itself.
  const { node } = operand(state, depth + Number(scanner.keyAt(state.at) !== '('), joiner, !denial)
  return node && { type: 'not', operand: node, ...scanner.span(from, state.at) }
}

function bracket(state: ParseState, depth: number, opening: Joiner): Expression | null {
  const { scanner } = state
  if (depth >= limits.depth) throw new TooDeep()
  const from = state.at++
  if (!opening) state.topic = undefined
  const errorCount = state.errors.length
  const node = sequence(state, depth + 1, opening)
  state.topic = undefined
  if (state.isAtEnd) {
    const fix = `${scanner.slice(from, state.at)})`
    state.errors.push(filterProblem('unbalanced-bracket_open', [], scanner.span(from, state.at), fix))
    return node
  }
  state.at++
  if (!node && state.errors.length === errorCount) {
    state.errors.push(filterProblem('missing-clause_brackets', [], scanner.span(from, state.at), ''))
  }
  return node
}
