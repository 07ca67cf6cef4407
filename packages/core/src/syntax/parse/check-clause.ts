import { functionsFor } from '../../language/choices.js'
import { askingOf, asksForValue, inputType, isOrdering } from '../../language/conditionals/traits.js'
import { placeOfName } from '../../language/date-parts.js'
import {
  comparesWithReferences,
  isBuiltInConditional,
  isComparedExactly,
  partOf,
  preferredWord,
} from '../../language/language.js'
import { isListType, takes, VALUE_TYPES, type ValueTypeId } from '../../language/types/field-types.js'
import type { Clause, Span } from '../../model/expression.js'
import type { Language } from '../../model/language.js'
import { limits } from '../../model/limits.js'
import { filterProblem, isProblem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import type { FieldType } from '../../model/records.js'
import { isReference } from '../../model/reference.js'
import { isObject } from '../../support/collections.js'
import { isPlainNumber, typedNumber } from '../../values/numbers.js'
import { compilePattern } from '../../values/patterns.js'
import { isLoosePeriod } from '../../values/spans.js'
import { isBeyondExact } from '../../values/whole-numbers.js'
import type { Grammar } from '../grammar.js'
import { quote } from '../lexer.js'
import { referenceFault } from './references.js'

export interface RawInput extends Partial<Span> {
  value: unknown
  /** Undefined for a value that came from a program rather than from text. */
  isQuoted?: boolean
}

/** A clause whose parts are found, but not yet tested against its field's type. */
export interface DraftClause {
  field: string
  functionId: string
  conditionalId: string
  inputs: RawInput[]
  /** Whether the inputs are an extractor's results already. */
  isExtracted?: boolean
  subjectAt?: Partial<Span>
  conditionalAt?: Partial<Span>
}

/** A value that was read. Wrapped, since an extractor's result can look like anything. */
type Read = { value: unknown; isExtracted?: boolean }

/** The one place where typed and programmed clauses alike are checked, and their inputs read. */
export function checkClause(draft: DraftClause, grammar: Grammar): Clause | Problem {
  const { field, functionId, conditionalId } = draft
  const mismatch = typeMismatch(draft, grammar)
  if (mismatch) return mismatch

  const type = grammar.schema.typeOf(field, functionId)
  const values: Read[] = []
  for (const input of draft.inputs) {
    const read = readInput(input, draft, type, grammar)
    if (isProblem(read)) return read
    values.push(read)
  }
  const { arity = 1 } = grammar.language.conditionals.get(conditionalId)!
  const clause: Clause = { type: 'clause', function: functionId, field, conditional: conditionalId }
  if (arity > 0) clause.input = arity === 1 ? values[0]!.value : values.map(({ value }) => value)
  if (values.some((read) => read.isExtracted)) {
    clause.typed = draft.inputs.map(({ value, isQuoted }) => (isQuoted ? quote(String(value)) : String(value)))
  }
  return clause
}

function typeMismatch(draft: DraftClause, { language, schema, vocabulary }: Grammar): Problem | undefined {
  const { field, functionId, conditionalId, subjectAt, conditionalAt } = draft
  const title = vocabulary.fields.titleOf(field)
  const functionWord = (id: string) => preferredWord(language.functionWords, id)
  if (!takes(language.functions.get(functionId)!, schema.typeOf(field, 'identity'))) {
    return filterProblem('type-mismatch_function', [functionWord(functionId), title], subjectAt)
  }
  const type = schema.typeOf(field, functionId)
  const words = [preferredWord(language.conditionalWords, conditionalId), title]
  if (takes(language.conditionals.get(conditionalId)!, type)) {
    const comparesNumber = draft.inputs.some(({ value, isQuoted }) => !isQuoted && isNumeric(value, language.locale))
    const isSuspect = type === 'string' && isOrdering(conditionalId) && isBuiltInConditional(language, conditionalId)
    if (!isSuspect || !comparesNumber) return
    // Codes such as 00501 do compare with a number.
    const sample = schema.valuesOf(field)?.matching('', 200) ?? []
    const isMostlyWords = sample.filter(({ value }) => /^\s*[-+]?\d/.test(value)).length * 2 < sample.length
    return isMostlyWords ? filterProblem('type-mismatch_text', words, conditionalAt) : undefined
  }
  if (!isListType(type)) return filterProblem('type-mismatch_conditional', words, conditionalAt)
  const names = functionsFor(language, type).map(functionWord)
  const fix = functionId === 'identity' && names[0] ? `${names[0]} ${title}` : undefined
  return filterProblem('type-mismatch_list', [...words, names.join(', ')], subjectAt, fix)
}

const isNumeric = (value: unknown, locale: string) => !Number.isNaN(typedNumber(String(value), locale))

function readInput(input: RawInput, draft: DraftClause, type: FieldType, grammar: Grammar): Read | Problem {
  const { language, vocabulary } = grammar
  const extractor = input.isQuoted === undefined ? undefined : language.extractorFor(draft.field, type)
  if (draft.isExtracted && isObject(input.value)) return input
  if (isReference(input.value) && comparesWithReferences(language, draft.conditionalId)) {
    return referenceFault(input.value, { ...draft, type }, input, grammar) ?? { value: { ...input.value } }
  }
  if (!extractor || input.isQuoted) {
    // Quoted text is taken as it stands where it can be, which lets `format` write a value past an extractor.
    const read = readBuiltIn(input, draft, type, grammar)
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
  const read = readBuiltIn({ value, start: input.start, end: input.end }, draft, type, grammar)
  return isProblem(read) ? read : { value: read.value, isExtracted: true }
}

function readBuiltIn(input: RawInput, draft: DraftClause, type: FieldType, grammar: Grammar): Read | Problem {
  const { language, schema } = grammar
  const { field, conditionalId } = draft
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
    return isOwn ? { value } : readText(String(value), input, conditionalId, language)
  }

  const text = String(value).trim()
  const isMisfit = () => asksForValue(conditionalId, type) && schema.valuesOf(field)?.has(text)
  const names = partOf(language, draft.functionId)?.names
  const place = names ? placeOfName(text, names) : 0
  if (place) return { value: place }
  const read = VALUE_TYPES[kind].read(value, language.locale)
  // Among dates, records do hold text such as "1990s", and that text is then what is meant.
  if ('value' in read)
    return kind === 'date' && isLoosePeriod(String(read.value)) && isMisfit() ? { value: text } : read
  return isMisfit() ? { value: text } : filterProblem(read.fault, read.values, input, read.suggestion)
}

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
  const pattern = compilePattern(source, language.caseSensitive)
  if (typeof pattern !== 'string') return { value: source }
  return filterProblem(pattern, [pattern === 'too-long' ? limits.searchLength : source], input)
}

export function scrub(text: string, punctuation: RegExp): string {
  return text.replace(punctuation, (_, kept: unknown) => (typeof kept === 'string' ? kept : '')).trim()
}
