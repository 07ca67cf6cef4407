import { preferredWord } from '../../language/language.js'
import type { Expression } from '../../model/expression.js'
import { filterProblem } from '../../model/problems.js'
import { isQuoteMark, quote } from '../lexer.js'
import type { Scanner } from '../scanner.js'
import { takeConditional, takeValues } from './parse-clause.js'
import type { ParseState } from './parse-state.js'
import { unknownField } from './unknown-field.js'
import { unclosedQuote, ValueReader } from './value-reader.js'

/** Reads text that starts with no known field and conditional: bare words, or a clause that went wrong. */
export function takeWords(state: ParseState): Expression {
  const { scanner } = state
  const from = state.at
  const quoted = scanner.quotedAt(from)
  if (!quoted && isQuoteMark(scanner.keyAt(from))) {
    state.at = scanner.tokens.length
    return state.fail(unclosedQuote(scanner, from), from)
  }
  const [leading] = scanner.conditionalsAt(from)
  if (leading) {
    takeConditional(state, { field: undefined, functionId: 'identity' }, false)
    const { start, end } = takeValues(state, { from })
    const fix = scanner.tokens[from]!.isWord ? quote(scanner.text.slice(start, end)) : undefined
    return state.fail(filterProblem('missing-field', [scanner.slice(from, leading.next)], { start, end }, fix), from)
  }

  const to = (state.at = quoted?.next ?? endOfWords(scanner, from))
  const call = scanner.functionAt(from)
  if (scanner.conditionalsAt(to).length) {
    const isCalled = call && call.fieldFrom < to - Number(call.isCall)
    const [nameFrom, nameTo] = isCalled ? [call.fieldFrom, to - Number(call.isCall)] : [from, to]
    const error = unknownField(
      quoted?.value ?? scanner.slice(nameFrom, nameTo),
      scanner.span(nameFrom, nameTo),
      scanner.grammar.vocabulary,
    )
    takeConditional(state, { field: undefined, functionId: 'identity' }, false)
    return takeValues(state, { from, error })
  }

  state.topic = undefined
  if (state.isAtEnd && call?.fieldFrom === to)
    state.expects = { kind: 'field', functionId: call.id, isCall: call.isCall }
  const error = quoted ? undefined : missingConditional(state, from)
  if (error) return state.fail(error, from)
  return { type: 'text', text: quoted?.value ?? scanner.slice(from, to), ...scanner.span(from, to) }
}

/** Words end at a boundary or a conditional. A misspelt name runs on into its last words: `imbd votes > 5`. */
function endOfWords(scanner: Scanner, from: number): number {
  let depth = 0
  for (let at = Math.max(from + 1, scanner.subjectsAt(from)[0]?.next ?? 0); ; at++) {
    const boundary = scanner.boundaryAt(at)
    const isInsideWord =
      boundary === 'comma' && scanner.tokens[at + 1]?.afterSpace === false && !scanner.isClauseAt(at + 1)
    if (boundary === 'clause') {
      const head = scanner.headAt(at)
      const { fields } = scanner.grammar.vocabulary
      const isMisspelt =
        head && !head.isWholeName && fields.nearest(scanner.slice(from, head.next), { wholeNameOnly: true })
      const isCalled = head && scanner.functionAt(from)?.fieldFrom === at
      return isMisspelt || isCalled ? head.next : at
    }
    if (boundary === 'close' && depth > 0) depth--
    else if ((boundary && !isInsideWord) || scanner.conditionalsAt(at).length) return at
    if (scanner.keyAt(at) === '(') depth++
  }
}

/** A field's whole name, or part of one and then a value of that field, is a clause that lacks its conditional. */
function missingConditional(state: ParseState, from: number) {
  const { scanner, at: to } = state
  const [subject] = scanner.subjectsAt(from)
  if (subject?.fields.length !== 1) return
  const { functionId, next } = subject
  const field = subject.fields[0]!
  if (state.isAtEnd && next === to) {
    state.expects = { kind: 'conditional', field, functionId, subjectStart: scanner.span(from, to).start }
  }

  const reader = () => new ValueReader(scanner, { field, functionId, conditionalId: 'eq' })
  // One stray word may stand where the conditional should: `origin not usa`, `species are adelie`.
  const valueFrom = [next, next + 1].find((at) => at < to && reader().knownEnd(at) === to)
  if (!subject.isWholeName && valueFrom !== next) return
  const name = scanner.slice(from, next)
  const { language, schema } = scanner.grammar
  const isDenied = valueFrom !== next && scanner.logicAt(next)?.id === 'not'
  const word = preferredWord(language.conditionalWords, valueFrom === undefined ? 'ss' : isDenied ? 'neq' : 'eq')
  const isText = next < to && schema.typeOf(field, functionId) === 'string'
  const value = scanner.slice(valueFrom ?? next, to).replace(/^like\s+%?|%$/gi, '')
  const fix = isText || valueFrom === next ? `${name} ${word} ${value}` : undefined
  return filterProblem('missing-conditional', [name], scanner.span(from, to), fix)
}
