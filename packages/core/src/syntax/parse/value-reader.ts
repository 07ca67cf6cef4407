import { inputType, isEquality, isMembership, isNegative, readsText } from '../../language/conditionals/traits.js'
import { comparesWithReferences } from '../../language/language.js'
import { isListType, VALUE_TYPES, type ValueTypeId } from '../../language/types/field-types.js'
import { limits } from '../../model/limits.js'
import type { Notation } from '../../model/notation.js'
import { filterProblem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import type { FieldType } from '../../model/records.js'
import type { KnownValues } from '../../model/schema.js'
import { seenAs } from '../grammar.js'
import { isQuoteMark } from '../lexer.js'
import type { Scanner } from '../scanner.js'
import type { RawInput } from './draft-clause.js'
import { referenceAt } from './references.js'

/** What a value is being read for. `field` is undefined when its name was not understood. */
interface ValueTarget {
  field: string | undefined
  functionId: string
  conditionalId: string
  /** After a spelled-out `is`, a value in the data wins even over quotes. */
  isSpelledEquality?: boolean
}

interface ReadValues {
  inputs: RawInput[]
  next: number
  /** Why the values are incomplete; `missing` if there are too few. */
  fault?: Problem | 'missing'
}

type Place = 'alone' | 'list' | 'rangeStart'

const LONGEST_NUMBER_OR_DATE = 60

/**
 * Finds where the values of one clause end. Quoted text ends at its quote. Unquoted text is the hard part, because a
 * value may itself hold `and`, `or` or a comma:
 *
 *     title is War and Peace and year > 1950     the first `and` is part of the title, the second is not
 *     genre is drama or comedy                   two values
 *
 * The data decides first: the value runs at least as far as the longest text that some row has (`knownEnd`). From
 * there it runs on to the first boundary after which something else must begin (`endsAt`).
 */
export class ValueReader {
  private readonly type: FieldType
  private readonly notation?: Notation
  private readonly values: KnownValues | undefined
  private commasSeparate = false

  constructor(
    private readonly scanner: Scanner,
    private readonly target: ValueTarget,
  ) {
    const { schema } = scanner.grammar
    const { field, functionId, conditionalId } = target
    const seen = field === undefined ? undefined : seenAs({ ...target, field }, scanner.grammar)
    this.type = seen?.type ?? 'undefined'
    this.notation = seen?.notation
    const usesData = field !== undefined && functionId === 'identity' && conditionalId !== 'matches'
    this.values = usesData ? schema.valuesOf(field) : undefined
  }

  /** Whether `a and b` can both be true of one row, so that `and` repeats the field. */
  get bothCanHold(): boolean {
    const id = this.target.conditionalId
    return (
      isListType(this.type) ||
      id === 'ss' ||
      id === 'matches' ||
      (isNegative(this.scanner.grammar.language, id) && id !== 'notEmpty')
    )
  }

  /** Whether `a, b` lists alternatives. */
  listsAt(from: number): boolean {
    const isScalarEquality = isEquality(this.target.conditionalId) && !isListType(this.type)
    const isValue = () => this.knownEnd(from) !== undefined || !!this.scanner.quotedAt(from)
    return isScalarEquality && !!this.scanner.tokens[from]?.afterSpace && isValue()
  }

  /** The furthest boundary up to which the text is a value in the data. */
  dataEnd(from: number): number | undefined {
    const { values } = this
    if (!values?.longest) return
    // Typed accents may be longer than stored ones.
    return this.furthest(from, Math.min(values.longest * 3, limits.unquotedValueLength), (text) => values.has(text))
  }

  /** The same, counting any number, date or boolean that suits the field. */
  knownEnd(from: number): number | undefined {
    const { locale } = this.scanner.grammar.language
    const kind = this.type === 'undefined' ? undefined : inputType(this.target.conditionalId, this.type)
    const isList = (text: string) => this.commasSeparate && /,/.test(text) && !/,0\d/.test(text)
    const readsAs = (type: ValueTypeId, text: string) => {
      const read = VALUE_TYPES[type].read(text, locale)
      // A date that could be two days is still a date.
      return ('value' in read || read.suggestion !== undefined) && !(type === 'number' && isList(text))
    }
    const kinds: ValueTypeId[] = kind ? [kind] : ['number', 'date']
    // `1h, 30m` and `1h and 30m` could each be one duration, but are two values first.
    const isJoined = (text: string) => kind === 'number' && /, | and /i.test(text)
    const isNoted = (text: string) =>
      !isList(text) &&
      !isJoined(text) &&
      (this.notation?.readInput?.(text, locale) ?? this.notation?.readOtherInput?.(text)) !== undefined
    const isTyped = (text: string) => kinds.some((type) => readsAs(type, text)) || isNoted(text)
    const typedEnd = kind === 'string' ? undefined : this.furthest(from, LONGEST_NUMBER_OR_DATE, isTyped)
    return Math.max(this.dataEnd(from) ?? 0, typedEnd ?? 0) || undefined
  }

  private furthest(from: number, length: number, accepts: (text: string) => boolean): number | undefined {
    const { scanner } = this
    const { tokens } = scanner
    let found
    for (let to = from + 1; to <= tokens.length && tokens[to - 1]!.end - tokens[from]!.start <= length; to++) {
      if (scanner.boundaryAt(to) && accepts(scanner.slice(from, to))) found = to
    }
    return found
  }

  /** Whether what follows an `and`, `or` or comma is only a value. */
  isValueAt(at: number): boolean {
    const { scanner } = this
    if (at >= scanner.tokens.length) return false
    if (scanner.isClauseAt(at) || scanner.flagAt(at)) return false
    // Canonical text starts bare words with `("`, and must not depend on the data.
    if (scanner.keyAt(at) === '(' && isQuoteMark(scanner.keyAt(at + 1))) return false
    if (this.knownEnd(at) !== undefined) return true
    if (scanner.boundaryAt(at) || scanner.keyAt(at) === '(' || scanner.logicAt(at)) return false
    const startsWithField = !scanner.quotedAt(at) && scanner.subjectsAt(at)[0]?.isWholeName
    return !startsWithField && !scanner.conditionalsAt(at).length && !scanner.looksLikeClauseAt(at)
  }

  read(from: number, arity: number): ReadValues {
    if (arity === 0) return { inputs: [], next: from }
    if (arity === 1) return this.readOne(from, 'alone')
    return arity === 2 ? this.readRange(from) : this.readList(from)
  }

  private readRange(from: number): ReadValues {
    const first = this.readOne(from, 'rangeStart')
    if (first.fault) return first
    const joiner = this.rangeJoinerEnd(first.next)
    if (joiner === undefined || this.scanner.isClauseAt(joiner)) return { ...first, fault: 'missing' }
    const second = this.readOne(joiner, 'alone')
    return { ...second, inputs: [...first.inputs, ...second.inputs] }
  }

  private rangeJoinerEnd(at: number): number | undefined {
    const { scanner } = this
    if (scanner.keyAt(at) === 'to' && scanner.tokens[at]!.afterSpace) return at + 1
    return scanner.boundaryAt(at) === 'and' ? scanner.logicAt(at)!.next : undefined
  }

  private readList(from: number): ReadValues {
    const { scanner } = this
    const isBracketed = scanner.keyAt(from) === '(' && (!!scanner.quotedAt(from + 1) || !this.dataEnd(from))
    const inputs: RawInput[] = []
    let next = from + Number(isBracketed)
    this.commasSeparate = !this.hasSpacedComma(next)
    for (;;) {
      const item = this.readOne(next, 'list')
      inputs.push(...item.inputs)
      next = item.next
      if (item.fault)
        return { inputs, fault: item.fault, next: next + Number(isBracketed && scanner.keyAt(next) === ')') }
      const joiner = scanner.joinerAt(next)
      if (!joiner) break
      const asksForBoth = joiner.id === 'and' && isListType(this.type)
      if (!isBracketed && (asksForBoth || !this.isValueAt(joiner.next))) break
      next = joiner.next
      if (scanner.keyAt(next) === ')') break
    }
    if (!isBracketed) return { inputs, next }
    if (scanner.keyAt(next) === ')') return { inputs, next: next + 1 }
    const span = scanner.span(from, next)
    return { inputs, next, fault: filterProblem('unbalanced-bracket_open', [], span, `${scanner.slice(from, next)})`) }
  }

  private hasSpacedComma(from: number): boolean {
    const { scanner } = this
    for (let at = from + 1; [undefined, 'comma'].includes(scanner.boundaryAt(at)); at++) {
      if (scanner.keyAt(at) === ',' && scanner.tokens[at + 1]?.afterSpace && !scanner.isClauseAt(at + 1)) return true
    }
    return false
  }

  private readOne(from: number, place: Place): ReadValues {
    const { scanner } = this
    if (from >= scanner.tokens.length) return { inputs: [], next: from, fault: 'missing' }
    const quoted = scanner.quotedAt(from)
    const known = quoted && !this.target.isSpelledEquality ? undefined : this.knownEnd(from)
    const reference = place === 'alone' ? this.referenceAt(from) : undefined
    if (reference && (known ?? 0) < reference.next) {
      return { inputs: [{ value: reference.value, ...scanner.span(from, reference.next) }], next: reference.next }
    }
    if (quoted && (known ?? 0) < quoted.next) {
      return {
        inputs: [{ value: quoted.value, isQuoted: true, ...scanner.span(from, quoted.next) }],
        next: quoted.next,
      }
    }
    if (known === undefined) {
      if (isQuoteMark(scanner.keyAt(from)))
        return { inputs: [], next: scanner.tokens.length, fault: unclosedQuote(scanner, from) }
      if (this.isMissingAt(from)) return { inputs: [], next: from, fault: 'missing' }
    }

    let to = known ?? from + 1
    const depthChange = (at: number) => Number(scanner.keyAt(at) === '(') - Number(scanner.keyAt(at) === ')')
    let depth = known === undefined ? Math.max(0, depthChange(from)) : 0
    for (; !this.endsAt(from, to, place, depth > 0, to === known); to++) depth += depthChange(to)
    const next = scanner.boundaryAt(to) === 'mark' ? scanner.afterMarks(to) : to
    return { inputs: [{ value: scanner.slice(from, to), isQuoted: false, ...scanner.span(from, to) }], next }
  }

  private referenceAt(from: number) {
    const { field, conditionalId } = this.target
    const { language } = this.scanner.grammar
    if (field === undefined || !comparesWithReferences(language, conditionalId)) return
    const allowsBare = (this.type === 'number' || this.type === 'date') && !language.extractorFor(field, this.type)
    const found = referenceAt(this.scanner, from, field, allowsBare)
    // Only numbers have statistics, so for text `average(x)` is just text.
    return found?.value.aggregate && this.type === 'string' ? undefined : found
  }

  private isMissingAt(at: number): boolean {
    const { scanner } = this
    const joiner = scanner.joinerAt(at)
    const isText = inputType(this.target.conditionalId, this.type) === 'string'
    // In `title contains or`, nothing else is left for the word to be.
    if (joiner) return !isText || scanner.isClauseAt(joiner.next) || scanner.looksLikeClauseAt(joiner.next)
    return scanner.keyAt(at) === ')' || (!isText && scanner.isClauseAt(at))
  }

  /**
   * Whether the unquoted value that starts at token `from` ends before token `at`. In `title is Up (2009) or Jaws` it
   * runs past the brackets, which it opened itself, and ends at `or`. `isKnown` says that the text so far is a value.
   */
  private endsAt(from: number, at: number, place: Place, isInBrackets: boolean, isKnown: boolean): boolean {
    const { scanner } = this
    if (place === 'rangeStart' && this.rangeJoinerEnd(at) !== undefined) return true
    const boundary = scanner.boundaryAt(at)
    if (!boundary) return false
    if (boundary === 'close') return !isInBrackets
    if (boundary === 'mark') return !this.keepsMark(from, at)
    const joiner = scanner.joinerAt(at)
    if (!joiner || scanner.isClauseAt(joiner.next)) return true
    if (isInBrackets) return false
    return joiner.id === 'or' || place === 'list' || this.joinsSomethingElse(joiner.id, joiner.next, isKnown)
  }

  /** Whether an `and` or a comma is syntax, as in `tags has epic and war`, rather than text, as in `is Tom and Jerry`. */
  private joinsSomethingElse(joiner: 'and' | 'comma', next: number, isKnown: boolean): boolean {
    const { scanner } = this
    if (scanner.isEndAt(next) || scanner.flagAt(next)) return true
    const isInsideWord = joiner === 'comma' && !scanner.tokens[next]!.afterSpace
    if (isInsideWord) return false
    if (scanner.conditionalsAt(next).length || scanner.looksLikeClauseAt(next)) return true
    if (joiner === 'comma') return isKnown && this.listsAt(next)
    return this.bothCanHold || scanner.keyAt(next) === '(' || !!scanner.logicAt(next) || !!scanner.quotedAt(next)
  }

  /** In `name ends with Inc.` the point is part of the value, if some value in the data has it too. */
  private keepsMark(from: number, at: number): boolean {
    const { conditionalId } = this.target
    // In a scope, `Acme Inc.` and `Acme Inc` are two tenants.
    const isExact = this.scanner.grammar.isScope && inputType(conditionalId, this.type) === 'string'
    if (conditionalId === 'matches' || isExact)
      return !this.scanner.tokens[at]!.afterSpace && this.scanner.keyAt(at) !== ';'
    if (isMembership(conditionalId) || !readsText(conditionalId, this.type)) return false
    return this.scanner.scansLeft-- <= 0 || !!this.values?.matching(this.scanner.slice(from, at + 1), 1).length
  }
}

export function unclosedQuote(scanner: Scanner, from: number): Problem {
  const to = scanner.tokens.length
  const closer = scanner.keyAt(from) === "'" ? "'" : '"'
  return filterProblem('unclosed-quote', [closer], scanner.span(from, to), scanner.slice(from, to) + closer)
}
