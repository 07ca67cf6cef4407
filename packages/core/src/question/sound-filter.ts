import { askingOf } from '../language/conditionals/traits.js'
import { isBuiltInConditional } from '../language/language.js'
import type { Clause, Expression, Span } from '../model/expression.js'
import type { ParseResult } from '../model/query.js'
import type { QuestionData, QuestionReading } from '../model/question.js'
import type { Field } from '../model/records.js'
import { leavesOf } from '../model/tree.js'
import { isQuoteMark } from '../syntax/lexer.js'
import { MEASURES, type Measure } from './english/measures.js'
import { unitsNamed } from './english/units.js'
import { wordsIn } from './english/word-forms.js'
import { splitName, unitOfName } from './table/field-words.js'

/** `running time < 90m` is in minutes, though a filter would read 90 million. */
function hasUnitSuffix(clause: Clause, text: string, fields: readonly Field[]): boolean {
  const field = fields.find(({ name }) => name === clause.field)
  const suffixes = [...text.slice(clause.start, clause.end).matchAll(/\d ?([kmb])\b/gi)].map(([, letter]) =>
    letter!.toLowerCase(),
  )
  // The strict language reads the units of a field whose cells have them.
  if (!field || field.unit || !suffixes.length) return false
  const names = [field.name, field.title].map(splitName)
  const isSpan = ({ nouns, dimension }: Measure) =>
    dimension !== 'money' && names.flat().some((word) => wordsIn(nouns).slice(0, 3).includes(word))
  const dimensions = [
    ...names.map((words) => unitOfName(words)?.dimension),
    ...MEASURES.filter(isSpan).map(({ dimension }) => dimension),
  ]
  return suffixes.flatMap(unitsNamed).some(({ dimension }) => dimension !== 'data' && dimensions.includes(dimension))
}

/** Unquoted text may have swallowed words that were meant otherwise: `name starts with A sorted by age`. */
async function lacksValue(
  clause: Clause,
  text: string,
  data: QuestionData,
  fields: readonly Field[],
): Promise<boolean> {
  const { conditional, input, field } = clause
  const isText = fields.find(({ name }) => name === field)?.type.endsWith('string') && clause.function === 'identity'
  const asking = isBuiltInConditional(data.language, conditional) ? askingOf(conditional) : undefined
  if (
    !isText ||
    clause.typed ||
    isQuoteMark(text[clause.end! - 1]) ||
    !['containment', 'affix', 'order'].includes(asking ?? '')
  )
    return false
  const last = String([input].flat().at(-1))
  if (asking === 'order' && !/\s/.test(last)) return false
  return (await data.commonValues(field, last, 1)).length === 0
}

/** Whether text is a sound filter, which then means what it always has. */
export async function isSoundFilter(text: string, parsed: ParseResult, data: QuestionData): Promise<boolean> {
  if (parsed.errors.length) return false
  const fields = await data.fields()
  const isQuoted = ({ end }: Partial<Span>) => isQuoteMark(text[end! - 1])
  if (parsed.warnings.some((warning) => warning.code === 'unknown-value' && !isQuoted(warning))) return false
  for (const leaf of leavesOf(parsed.expression)) {
    if (leaf.type !== 'clause') {
      if (!isQuoted(leaf) || !isQuoteMark(text[leaf.start!])) return false
    } else if (hasUnitSuffix(leaf, text, fields) || (await lacksValue(leaf, text, data, fields))) return false
  }
  return true
}

/**
 * Whether text is better taken as a filter with a mistake, such as `year > abc`, because reading it as a question gave
 * nothing more. The strict language then has the clearer message, and often a fix.
 */
export function isFaultyFilter({ expression, errors, warnings }: ParseResult, reading: QuestionReading): boolean {
  const { filter, ...others } = reading.query
  const leaves = leavesOf(expression)
  const isStuck = reading.warnings.some(({ code }) => code === 'unread-words' || code === 'unknown-value')
  if (errors.some(({ code }) => code.endsWith('-regex'))) return true
  if (
    !isStuck ||
    !(errors.length || warnings.length) ||
    Object.keys(others).length ||
    leaves.some(({ type }) => type === 'text')
  )
    return false
  // Any sentence with an `is` looks like a clause on an unknown field.
  const isSentence = errors.some(({ code, messageValues }) =>
    code.startsWith('missing-')
      ? code !== 'missing-value'
      : code === 'unknown-field' && messageValues[0]!.includes(' '),
  )
  const clausesIn = (node: Expression | null) => leavesOf(node).filter(({ type }) => type === 'clause').length
  const isNamed =
    reading.parts.some(({ role }) => role === 'column') && errors.some(({ code }) => code === 'unknown-field')
  return !isSentence && !isNamed && clausesIn(filter as Expression | null) <= clausesIn(expression)
}
