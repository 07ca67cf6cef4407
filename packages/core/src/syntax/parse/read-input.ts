import { askingOf, asksForValue, inputType, isOrdering } from '../../language/conditionals/traits.js'
import { placeOfName } from '../../language/date-parts.js'
import { comparesWithReferences, isBuiltInConditional, isComparedExactly, partOf } from '../../language/language.js'
import { VALUE_TYPES, type ValueTypeId } from '../../language/types/field-types.js'
import type { Language } from '../../model/language.js'
import { limits } from '../../model/limits.js'
import type { TextRanking } from '../../model/notation.js'
import { filterProblem, isProblem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import { isReference } from '../../model/reference.js'
import { isObject, own } from '../../support/collections.js'
import { readAmount } from '../../values/amounts.js'
import { isPlainNumber, typedNumber } from '../../values/numbers.js'
import { arePatternsLoaded, compilePattern } from '../../values/patterns.js'
import { isLoosePeriod } from '../../values/spans.js'
import { isBeyondExact } from '../../values/whole-numbers.js'
import type { Grammar, seenAs } from '../grammar.js'
import type { DraftClause, RawInput } from './draft-clause.js'
import { copyOfReference, referenceFault } from './references.js'

/** A value that was read. Wrapped, since an extractor's result can look like anything. */
export type Read = { value: unknown; isExtracted?: boolean }

type Seen = ReturnType<typeof seenAs>

/** Reads one of a clause's inputs as a value of its field. */
export function readInput(input: RawInput, draft: DraftClause, seen: Seen, grammar: Grammar): Read | Problem {
  const { language, vocabulary } = grammar
  const { type } = seen
  const isAsText = seen.notation?.isAlsoText && asksForValue(draft.conditionalId, type)
  const extractor =
    input.isQuoted === undefined ? undefined : language.extractorFor(draft.field, isAsText ? 'string' : type)
  if (draft.isExtracted && isObject(input.value)) return input
  if (isReference(input.value) && comparesWithReferences(language, draft.conditionalId)) {
    return referenceFault(input.value, { ...draft, type }, input, grammar) ?? { value: copyOfReference(input.value) }
  }
  if (!extractor || input.isQuoted) {
    // Quoted text is taken as it stands where it can be, which lets `format` write a value past an extractor.
    const read = readBuiltIn(input, draft, seen, grammar)
    if (!extractor || !isProblem(read)) return read
  }
  let value: unknown
  try {
    value = extractor(String(input.value))
  } catch {
    // Throwing is one of an extractor's ways to refuse the text.
  }
  if (value == null || value !== value) {
    return filterProblem('unreadable-value', [input.value, vocabulary.fields.titleOf(draft.field)], input)
  }
  if (isObject(value) && !(value instanceof Date)) return { value, isExtracted: true }
  const read = readBuiltIn({ value, start: input.start, end: input.end }, draft, seen, grammar)
  return isProblem(read) ? read : { value: read.value, isExtracted: true }
}

function readBuiltIn(input: RawInput, draft: DraftClause, seen: Seen, grammar: Grammar): Read | Problem {
  const { language } = grammar
  const { conditionalId } = draft
  const { type, notation } = seen
  const kind = inputType(conditionalId, type)
  let { value } = input
  if (value instanceof Date) value = value.toJSON() ?? 'Invalid Date'
  if (isObject(value))
    return isBuiltInConditional(language, conditionalId) ? filterProblem('invalid-filter') : { value }
  if (
    grammar.isScope &&
    isComparedExactly({ function: draft.functionId, conditional: conditionalId }, type, language)
  ) {
    return readExactly(value, input, kind, conditionalId, language)
  }
  if (kind === 'string') {
    const isOwn = typeof value !== 'string' && !isBuiltInConditional(language, conditionalId)
    const read = isOwn ? { value } : readText(String(value), input, conditionalId, language)
    const isRanked = notation?.ranking && isOrdering(conditionalId) && isBuiltInConditional(language, conditionalId)
    return isRanked && !isProblem(read) ? placed(read, input, draft.field, notation.ranking!, grammar) : read
  }
  return readTyped({ ...input, value }, draft, seen, grammar)
}

/** `<` and `>` need a value that has a place in the field's order. */
function placed(read: Read, at: RawInput, field: string, ranking: TextRanking, { vocabulary }: Grammar) {
  if (ranking.has(String(read.value))) return read
  if (!ranking.words) return filterProblem('not-a-version', [read.value], at)
  return filterProblem('not-in-order', [read.value, vocabulary.fields.titleOf(field), ranking.words.join(', ')], at)
}

/** Reads a number, a date or a flag. What `is` looks for stays text where the text is what was meant. */
function readTyped(input: RawInput, draft: DraftClause, { type, notation }: Seen, grammar: Grammar): Read | Problem {
  const { language, schema } = grammar
  const { value } = input
  const kind = inputType(draft.conditionalId, type)
  const text = String(value).trim()
  const names = partOf(language, draft.functionId)?.names
  const place = names ? placeOfName(text, names) : 0
  if (place) return { value: place }

  const isSought = asksForValue(draft.conditionalId, type)
  const isStored = () => isSought && schema.valuesOf(draft.field)?.has(text)
  const noted = notation?.readInput?.(value, language.locale)
  const read = noted === undefined ? VALUE_TYPES[kind].read(value, language.locale) : { value: noted }
  const other = notation?.readOtherInput?.(value)
  if (notation?.isAlsoText && isSought && typeof value === 'string') {
    // `is 1.200` finds the cells that say so whatever the locale, and `is $5` does not find €5.
    const isReadAlike = 'value' in read && (other === undefined || other === read.value)
    const namesCurrency = notation.kind === 'money' && !notation.unit && readAmount(text)?.isMoney
    if (namesCurrency || (isStored() && (input.isQuoted !== false || !isReadAlike))) return { value: text }
  }
  // As text, `is "1 GB"` would not find 1000 MB.
  if (isSought && notation?.operand && typeof noted === 'string') return { value: notation.operand(noted) }
  // Among dates, records do hold text such as "1990s", and that text is then what is meant.
  if ('value' in read)
    return kind === 'date' && isLoosePeriod(String(read.value)) && isStored() ? { value: text } : read
  if (isStored()) return { value: text }
  if (other !== undefined && read.fault !== 'ambiguous-date') return { value: other }
  if (notation?.isAlsoText && isSought && read.fault !== 'ambiguous-date') return { value: text }
  const example = own(EXAMPLES, notation?.kind ?? '')
  if (!example) return filterProblem(read.fault, read.values, input, read.suggestion)
  return filterProblem(
    'unreadable-value_example',
    [text, grammar.vocabulary.fields.titleOf(draft.field), example],
    input,
  )
}

const EXAMPLES = { bytes: '10 MB', duration: '1h 30m or 1:30:00', time: '13:15 or 1:15 pm' }

/** A scope's value stays the very text that was given, whatever the field's type. */
function readExactly(value: unknown, input: RawInput, kind: ValueTypeId, id: string, language: Language) {
  if (typeof value === 'number' && isBeyondExact(value)) return filterProblem('inexact-number', [value], input)
  const text = String(value)
  if (askingOf(id) === 'pattern') return readText(text, input, id, language)
  // Written by the app itself, `price is 1.50` would find nothing and say nothing.
  const number = kind === 'number' && input.isQuoted === false ? typedNumber(text, language.locale) : NaN
  const isRespelt = !Number.isNaN(number) && !isPlainNumber(text)
  return isRespelt ? filterProblem('inexact-number_spelling', [text, number], input) : { value: text }
}

function readText(text: string, input: RawInput, conditionalId: string, language: Language): Read | Problem {
  const isUnquoted = input.isQuoted === false
  if (conditionalId !== 'matches' || !isBuiltInConditional(language, 'matches')) {
    const value = isUnquoted && language.scrubsValues ? scrub(text, language.punctuation) : text
    return value || !text ? { value } : filterProblem('missing-value', [text], input)
  }
  const source = isUnquoted ? text.replace(/^\/(.+)\/i?$/s, '$1') : text
  // A query checks it again, once that can be done.
  if (!arePatternsLoaded()) return { value: source }
  const pattern = compilePattern(source, language)
  if (typeof pattern !== 'string') return { value: source }
  return filterProblem(pattern, [pattern === 'too-long' ? limits.searchLength : source], input)
}

export function scrub(text: string, punctuation: RegExp): string {
  return text.replace(punctuation, (_, kept: unknown) => (typeof kept === 'string' ? kept : '')).trim()
}
