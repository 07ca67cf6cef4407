import { asksForValue, inputType, isContainment, isEquality, isOrdering } from '../../language/conditionals/traits.js'
import { isBuiltInConditional, preferredWord } from '../../language/language.js'
import type { Expression, Span } from '../../model/expression.js'
import { filterProblem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import type { KnownValues } from '../../model/schema.js'
import { fieldsIn, join } from '../../model/tree.js'
import { fold } from '../../values/fold.js'
import { dateReadings } from '../../values/spans.js'
import { nearest } from '../../values/spelling.js'
import { seenAs, type Grammar } from '../grammar.js'
import { format, plainOrQuoted } from '../print/format.js'
import type { DraftClause, RawInput } from './draft-clause.js'
import { adviseOnNumbers } from './number-advice.js'

/** Warnings for a valid clause that may not mean what was meant. `read` are its inputs as they were read. Looking for a fix costs a scan of the values. */
export function adviseOnClause(
  draft: DraftClause,
  read: unknown[],
  text: string,
  grammar: Grammar,
  wantsFixes: boolean,
): Problem[] {
  const { language, schema, vocabulary } = grammar
  const { field, functionId, conditionalId, conditionalAt, inputs } = draft
  const { type, notation } = seenAs(draft, grammar)
  const isPlain = functionId === 'identity' && isBuiltInConditional(language, conditionalId)
  if (!isPlain || language.extractorFor(field, type)) return []
  const title = vocabulary.fields.titleOf(field)
  if (inputType(conditionalId, type) !== 'string') {
    const asText = (input: RawInput, at: number) => (read[at] === String(input.value).trim() ? input : [])
    const isText = ({ value }: RawInput) =>
      notation?.isAlsoText &&
      asksForValue(conditionalId, type) &&
      !(type === 'date' && dateReadings(String(value), 'en')[0] === value)
    const unknown = inputs
      .flatMap(asText)
      .filter((input) => isText(input) && !schema.valuesOf(field)?.has(String(input.value)))
    return [
      ...unknown.map((input) => ({ ...filterProblem('unknown-value', [input.value, title], input), field })),
      ...(type === 'number' ? adviseOnNumbers(draft, text, notation, grammar) : []),
    ]
  }
  if (notation?.ranking && isOrdering(conditionalId)) return []

  if (isOrdering(conditionalId) && type === 'string') {
    const words = text.slice(conditionalAt?.start, conditionalAt?.end)
    const isSuspect = /^\p{L}/u.test(words) && inputs.some(({ isQuoted }) => !isQuoted)
    return isSuspect ? [filterProblem('text-comparison', [words, title], conditionalAt)] : []
  }
  const [first] = inputs
  // Words that run on, a comma or a wildcard may have been meant as syntax.
  if (isContainment(conditionalId) && type === 'string' && !first!.isQuoted && /[\s,*%]/.test(String(first!.value))) {
    const part = String(first!.value)
    if (!wantsFixes || schema.valuesOf(field)?.matching(part, 1).length !== 0) return []
    const pieces = part
      .split(',')
      .map((piece) => piece.replace(/^[\s*%]+|[\s*%]+$/g, ''))
      .filter(Boolean)
    const fix =
      pieces.length && pieces[0] !== part
        ? pieces.map(plainOrQuoted).join(` ${preferredWord(language.logicWords, 'or')} `)
        : undefined
    return [filterProblem('unknown-value_part', [part, title], first, fix)]
  }
  const values = asksForValue(conditionalId, type) ? schema.valuesOf(field) : undefined
  const unknown = inputs.filter(({ value }) => values && !values.has(String(value)))
  return unknown.map((input, index) => {
    const fix = wantsFixes && index < 3 ? likelyFix(input, draft, text, values!, grammar) : undefined
    const key = fix ? 'unknown-value_near' : 'unknown-value'
    return { ...filterProblem(key, [input.value, title, fix?.text], fix?.at ?? input, fix?.text), field }
  })
}

function likelyFix(
  input: RawInput,
  draft: DraftClause,
  text: string,
  values: KnownValues,
  { language, schema }: Grammar,
) {
  const typed = String(input.value)
  const logicWord = (id: string) => preferredWord(language.logicWords, id)
  const parts = typed.split(/,\s*/).flatMap((part) => part.split(` ${logicWord('and')} `))
  if (!input.isQuoted && parts.length > 1 && parts.every((part) => values.has(part))) {
    return { at: input, text: parts.map(plainOrQuoted).join(` ${logicWord('or')} `) }
  }
  const { conditionalId, conditionalAt } = draft
  const followsConditional = conditionalAt?.end !== undefined && !text.slice(conditionalAt.end, input.start).trim()
  const canReword = isEquality(conditionalId) && followsConditional
  const reworded = (id: string, rest = '') => ({
    at: { start: conditionalAt!.start, end: input.end },
    text:
      (/\S/.test(text[conditionalAt!.start! - 1] ?? '') ? ' ' : '') +
      preferredWord(language.conditionalWords, id) +
      rest,
  })
  if (canReword && /^(null|empty|blank)$/i.test(typed)) return reworded(conditionalId === 'eq' ? 'empty' : 'notEmpty')

  const alike = values.spelledLike(typed)
  const near = alike[nearest(fold(typed.trim()), alike.map(fold))]
  if (near !== undefined) return { at: input, text: plainOrQuoted(near.trim()) }

  const [containing] = typed.trim() ? values.matching(typed, 1) : []
  if (!containing) return
  if (!canReword || schema.typeOf(draft.field, 'identity') !== 'string')
    return { at: input, text: plainOrQuoted(containing.value.trim()) }
  return reworded(conditionalId === 'eq' ? 'ss' : 'nss', ` ${text.slice(input.start, input.end)}`)
}

/** `groups` are a sequence's `or` groups. Offers the reading in which `and` binds first, as it does in SQL. */
export function adviseOnLogic(groups: Expression[][], at: Span, grammar: Grammar): Problem[] {
  const joinsFields = (group: Expression[]) => group.length > 1 && fieldsIn(join('or', group)).size > 1
  if (groups.length < 2 || !groups.some(joinsFields)) return []
  const alternatives: Expression[][] = [[]]
  for (const [first, ...others] of groups) {
    alternatives.at(-1)!.push(first!)
    alternatives.push(...others.map((other) => [other]))
  }
  const other = join(
    'or',
    alternatives.map((operands) => join('and', operands)),
  )
  const suggestion = format(other, grammar, { titles: true })
  return [filterProblem('mixed-logic', [suggestion], at, suggestion)]
}
