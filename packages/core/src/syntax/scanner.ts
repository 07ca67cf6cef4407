import { FILLER_WORDS } from '../language/words.js'
import type { Span } from '../model/expression.js'
import { limits } from '../model/limits.js'
import { memoize } from '../support/collections.js'
import type { FieldMatch } from './field-names.js'
import type { Grammar } from './grammar.js'
import { isQuoteMark, readQuoted, tokenize, type Token } from './lexer.js'
import { isGlued, type PhraseMatch } from './phrases.js'

/** `[function] field`. Its numbers are token indexes. */
export interface Subject extends FieldMatch {
  functionId: string
  from: number
  fieldFrom: number
  fieldTo: number
}

export interface ConditionalMatch extends PhraseMatch {
  from: number
  /** As in `is not above`, which has no conditional of its own. */
  isNegated: boolean
}

/** A place where an unquoted value may end. `clause` is the space before one; `mark` closes a sentence. */
type Boundary = 'end' | 'close' | 'and' | 'or' | 'comma' | 'clause' | 'mark'

const LONGEST_UNKNOWN_NAME = 12

/** Answers "what starts at this token?". It only looks ahead; the parser decides and moves. */
export class Scanner {
  readonly tokens: Token[]
  /** How many more times this text may have all of a field's values scanned. */
  scansLeft = 20

  constructor(
    readonly text: string,
    readonly grammar: Grammar,
  ) {
    this.tokens = tokenize(text)
  }

  keyAt(at: number): string | undefined {
    return this.tokens[at]?.key
  }

  span(from: number, to: number): Span {
    const start = this.tokens[from]?.start ?? this.text.length
    return { start, end: Math.max(start, this.tokens[to - 1]?.end ?? this.text.length) }
  }

  slice(from: number, to: number): string {
    const { start, end } = this.span(from, to)
    return this.text.slice(start, end)
  }

  readonly quotedAt = memoize((at: number): { value: string; next: number } | undefined => {
    const quoted = isQuoteMark(this.keyAt(at)) ? readQuoted(this.text, this.tokens[at]!.start) : undefined
    let next = at
    while (quoted && (this.tokens[next]?.start ?? Infinity) < quoted.end) next++
    return quoted && { value: quoted.value, next }
  }, Infinity)

  logicAt(at: number): PhraseMatch | undefined {
    const [match] = this.grammar.vocabulary.logic.matchesAt(this.tokens, at)
    const token = this.tokens[at]
    if (!match || token!.afterSpace || token!.isWord || match.next > at + 1) return match
    // A lone mark on the end of a word is that word's: `a|b`, `Mamma Mia!`.
    return '(&|!'.includes(this.keyAt(at - 1)!) ? match : undefined
  }

  /** Longest first. `is` may stand before any conditional, and `not` or `does not` may deny it. */
  readonly conditionalsAt = memoize((from: number): ConditionalMatch[] => {
    const phrasesAt = (at: number) => this.grammar.vocabulary.conditionals.matchesAt(this.tokens, at)
    const startingAt = (at: number, isNegated: boolean) => phrasesAt(at).map((match) => ({ ...match, from, isNegated }))
    const matches = startingAt(from, false)
    for (const { id, next } of [...matches]) {
      if (id !== 'eq' && id !== 'neq') continue
      const isSymbol = !this.tokens[from]!.isWord
      if (isSymbol && this.tokens[next]?.isWord) continue
      matches.push(
        ...startingAt(next, id === 'neq').filter((match) => isSymbol || this.keyAt(next) !== ':' || match.id !== 'eq'),
      )
    }
    const denial = this.denialAt(from)
    if (denial) matches.push(...startingAt(denial, true))
    return matches.sort((a, b) => b.next - a.next)
  }, Infinity)

  private denialAt(at: number): number | undefined {
    if (this.keyAt(at) === 'doesn' && this.keyAt(at + 2) === 't') return at + 3
    const not = this.logicAt(this.keyAt(at) === 'does' ? at + 1 : at)
    return not?.id === 'not' ? not.next : undefined
  }

  private fieldsAt(at: number): FieldMatch[] {
    const { vocabulary, schema } = this.grammar
    const matches = vocabulary.fields.matchesAt(this.text, this.tokens, at, vocabulary.isKeyword)
    const quoted = this.quotedAt(at)
    const path = quoted && !vocabulary.fields.named(quoted.value) ? schema.findPath(quoted.value) : undefined
    const fields = quoted && (path ? [path] : vocabulary.fields.named(quoted.value))
    if (fields) matches.unshift({ fields, isWholeName: true, next: quoted.next })

    // `login is ann` means `user.login`. A scope names its fields in full, so that no tenant's keys can change it.
    const isInner =
      !matches.length && this.tokens[at]?.isWord && !this.grammar.isScope && !vocabulary.isKeyword(this.keyAt(at)!)
    if (isInner) return this.innerFieldAt(at)

    const root = matches.find(({ next, isWholeName }) => isWholeName && this.keyAt(next) === '.')
    if (!root || !isGlued(this.tokens, root.next)) return matches
    let next = root.next
    while (isGlued(this.tokens, next)) next += 2
    const found = next > matches[0]!.next && schema.findPath(root.fields[0] + this.slice(root.next, next))
    return found ? [{ fields: [found], isWholeName: true, next }, ...matches] : matches
  }

  /** The paths that end in the word here, if a conditional follows it. */
  private innerFieldAt(at: number): FieldMatch[] {
    let next = at + 1
    while (this.keyAt(next) === '_' && isGlued(this.tokens, next)) next += 2
    const startsClause = at === 0 || !this.tokens[at - 1]!.isWord || this.isFillerAt(at - 1) || !!this.logicAt(at - 1)
    if (!startsClause || !this.conditionalsAt(next).length) return []
    const fields = this.grammar.schema.pathsEndingIn?.(this.slice(at, next)) ?? []
    return fields.length ? [{ fields, isWholeName: true, next }] : []
  }

  /** A function's word, and the token at which its field should start. */
  functionAt(at: number): { id: string; fieldFrom: number; isCall: boolean } | undefined {
    const [match] = this.grammar.vocabulary.functions.matchesAt(this.tokens, at)
    if (!match) return
    const isCall = this.keyAt(match.next) === '('
    return { id: match.id, isCall, fieldFrom: match.next + Number(isCall || this.keyAt(match.next) === 'of') }
  }

  /** Longest first. Among equals a whole name beats a function's word, which beats part of a name. */
  readonly subjectsAt = memoize((from: number): Subject[] => {
    const subjects = (fieldFrom: number, functionId: string) =>
      this.fieldsAt(fieldFrom).map((match) => ({ ...match, functionId, from, fieldFrom, fieldTo: match.next }))
    const call = this.functionAt(from)
    const called = (call ? subjects(call.fieldFrom, call.id) : []).flatMap((subject) => {
      if (!call!.isCall) return subject
      return this.keyAt(subject.next) === ')' ? { ...subject, next: subject.next + 1 } : []
    })
    return [...subjects(from, 'identity'), ...called].sort(
      (a, b) => b.next - a.next || Number(b.isWholeName) - Number(a.isWholeName),
    )
  }, Infinity)

  /** A subject with a conditional after it. */
  headAt(at: number): Subject | undefined {
    return this.subjectsAt(at).find(({ next }) => this.conditionalsAt(next).length > 0)
  }

  /** A yes-or-no field standing alone, as in `landlocked`. */
  flagAt(at: number): Subject | undefined {
    const [subject] = this.subjectsAt(at)
    const isAlone = subject?.isWholeName && subject.fields.length === 1 && this.boundaryAt(subject.next)
    if (!isAlone || isQuoteMark(this.keyAt(at))) return
    return this.grammar.schema.typeOf(subject.fields[0]!, subject.functionId) === 'boolean' ? subject : undefined
  }

  isFillerAt(at: number): boolean {
    return FILLER_WORDS.includes(this.keyAt(at) ?? '')
  }

  /** Whether a field and a conditional start here, behind any `not`, opening brackets and filler words. */
  isClauseAt(at: number): boolean {
    for (let skipped = 0; skipped <= limits.depth * 2; skipped++) {
      if (this.headAt(at)) return true
      const logic = this.logicAt(at)
      if (logic?.id === 'not') at = logic.next
      else if (this.keyAt(at) === '(' || this.isFillerAt(at)) at++
      else break
    }
    return false
  }

  /** Whether some words and then a conditional start here: a clause, though perhaps on an unknown field. */
  looksLikeClauseAt(from: number): boolean {
    const first = this.quotedAt(from)?.next ?? from + 1
    for (let at = first; at <= first + LONGEST_UNKNOWN_NAME; at++) {
      if (this.conditionalsAt(at).length) return true
      const boundary = this.boundaryAt(at)
      if (boundary && boundary !== 'clause') break
    }
    return false
  }

  readonly boundaryAt = memoize((at: number): Boundary | undefined => {
    const token = this.tokens[at]
    if (!token) return 'end'
    if (token.key === ')') return 'close'
    if (token.key === ',') return 'comma'
    const logic = this.logicAt(at)?.id
    if (logic === 'and' || logic === 'or') return logic
    if (token.afterSpace && this.isClauseAt(at)) return 'clause'
    return this.afterMarks(at) > at ? 'mark' : undefined
  }, Infinity)

  /** The token after the marks that close a clause here, as in `banana.` or `pear; n > 5`. */
  afterMarks(from: number): number {
    const isMark = (at: number) => {
      const token = this.tokens[at]
      return !!token && ('.!?;'.includes(token.key) || (token.afterSpace && '&-'.includes(token.key)))
    }
    let at = from
    while (isMark(at) && at < from + 3 && (at === from || !this.tokens[at]!.afterSpace)) at++
    const next = this.tokens[at]
    if (at === from || !next || next.key === ')') return at
    const mayFollow = next.afterSpace || this.keyAt(at - 1) === ';'
    return mayFollow && (this.logicAt(at) || this.isClauseAt(at) || this.looksLikeClauseAfter(at)) ? at : from
  }

  /** A semicolon or a lone `&` parts clauses even when the next one's field is misspelt. */
  private looksLikeClauseAfter(at: number): boolean {
    if (!';&'.includes(this.keyAt(at - 1)!)) return false
    return [1, 2, 3].some((words) => this.tokens[at + words - 1]?.isWord && this.conditionalsAt(at + words).length)
  }

  /** The `and`, `or` or comma at a boundary, and the token after it. `, and` counts as one. */
  joinerAt(at: number): { id: 'and' | 'or' | 'comma'; next: number } | undefined {
    const boundary = this.boundaryAt(at)
    if (boundary === 'and' || boundary === 'or') return { id: boundary, next: this.logicAt(at)!.next }
    if (boundary !== 'comma') return
    const isSpelled =
      ['and', 'or'].includes(this.boundaryAt(at + 1) ?? '') && !this.isEndAt(at + 2) && this.keyAt(at + 2) !== ','
    return isSpelled ? this.joinerAt(at + 1) : { id: 'comma', next: at + 1 }
  }

  isEndAt(at: number): boolean {
    return at >= this.tokens.length || this.keyAt(at) === ')'
  }
}
