import { functionsFor } from '../../language/choices.js'
import { isOrdering } from '../../language/conditionals/traits.js'
import { isBuiltInConditional, preferredWord } from '../../language/language.js'
import { functionSeesText } from '../../language/notations/as-text.js'
import { isListType, takes } from '../../language/types/field-types.js'
import type { Clause } from '../../model/expression.js'
import { filterProblem, isProblem, textOf } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import { typedNumber } from '../../values/numbers.js'
import { seenAs, type Grammar } from '../grammar.js'
import { quote } from '../lexer.js'
import type { DraftClause } from './draft-clause.js'
import { readInput, type Read } from './read-input.js'

/** The one place where typed and programmed clauses alike are checked, and their inputs read. */
export function checkClause(draft: DraftClause, grammar: Grammar): Clause | Problem {
  const { field, functionId, conditionalId } = draft
  const mismatch = typeMismatch(draft, grammar)
  if (mismatch) return mismatch

  const seen = seenAs(draft, grammar)
  const values: Read[] = []
  for (const input of draft.inputs) {
    const read = readInput(input, draft, seen, grammar)
    if (isProblem(read)) return read
    values.push(read)
  }
  const { arity = 1 } = grammar.language.conditionals.get(conditionalId)!
  const clause: Clause = { type: 'clause', function: functionId, field, conditional: conditionalId }
  if (arity > 0) clause.input = arity === 1 ? values[0]!.value : values.map(({ value }) => value)
  if (values.some((read) => read.isExtracted)) {
    clause.typed = draft.inputs.map(({ value, isQuoted }) => (isQuoted ? quote(textOf(value)) : textOf(value)))
  }
  return clause
}

function typeMismatch(draft: DraftClause, grammar: Grammar): Problem | undefined {
  const { language, schema, vocabulary } = grammar
  const { field, functionId, conditionalId, subjectAt, conditionalAt } = draft
  const title = vocabulary.fields.titleOf(field)
  const functionWord = (id: string) => preferredWord(language.functionWords, id)
  const isTaken = takes(language.functions.get(functionId)!, schema.typeOf(field, 'identity'))
  if (!isTaken && !functionSeesText(schema.notationOf(field), functionId, language)) {
    return filterProblem('type-mismatch_function', [functionWord(functionId), title], subjectAt)
  }
  const { type, notation } = seenAs(draft, grammar)
  const words = [preferredWord(language.conditionalWords, conditionalId), title]
  if (takes(language.conditionals.get(conditionalId)!, type)) {
    const comparesNumber = draft.inputs.some(({ value, isQuoted }) => !isQuoted && isNumeric(value, language.locale))
    const isSuspect = type === 'string' && isOrdering(conditionalId) && isBuiltInConditional(language, conditionalId)
    if (!isSuspect || !comparesNumber || notation?.ranking) return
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

const isNumeric = (value: unknown, locale: string) => !Number.isNaN(typedNumber(textOf(value), locale))
