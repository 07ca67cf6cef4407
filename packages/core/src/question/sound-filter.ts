import { askingOf } from '../language/conditionals/traits.js'
import { isBuiltInConditional } from '../language/language.js'
import type { Clause, Expression } from '../model/expression.js'
import type { Language } from '../model/language.js'
import { limits } from '../model/limits.js'
import type { ParseResult } from '../model/query.js'
import type { QuestionData, QuestionReading, ValuesAsked } from '../model/question.js'
import type { Field } from '../model/records.js'
import { leavesOf } from '../model/tree.js'
import { endsInQuote } from '../syntax/reads-as-filter.js'
import { MEASURES, type Measure } from './english/measures.js'
import { unitsNamed } from './english/units.js'
import { wordsIn } from './english/word-forms.js'
import { scaleOfName, splitName, unitOfName } from './english/field-names.js'

/** `running time < 90m` is in minutes, though a filter would read 90 million. */
export function isUnitOf(suffix: string, field: Field | undefined): boolean {
  // The strict language reads the units of a field whose cells have them.
  if (!field || field.unit) return false
  const names = [field.name, field.title].map(splitName)
  // `raised > 2b` is 2,000 in a field of millions.
  if (names.some(scaleOfName)) return true
  const isSpan = ({ nouns, dimension }: Measure) =>
    dimension !== 'money' && names.flat().some((word) => wordsIn(nouns).slice(0, 3).includes(word))
  const dimensions = [
    ...names.map((words) => unitOfName(words)?.dimension),
    ...MEASURES.filter(isSpan).map(({ dimension }) => dimension),
  ]
  return unitsNamed(suffix).some(({ dimension }) => dimension !== 'data' && dimensions.includes(dimension))
}

/** `between 50 and 80k` starts at 50,000, though a filter would read 50. */
export const scalesBothEnds = ({ conditional, input }: Clause) =>
  conditional === 'between' && Array.isArray(input) && input[0] > 0 && input[0] * 1000 <= input[1]

/**
 * The text that some value must contain for a filter to be sound. Unquoted text may have swallowed words that were
 * meant otherwise: `name starts with A sorted by age`.
 */
export function valuesToCheck(
  text: string,
  { expression, errors }: ParseResult,
  language: Language,
  fields: readonly Field[],
): ValuesAsked[] {
  if (errors.length || text.length > limits.questionLength) return []
  return leavesOf(expression).flatMap((leaf) => {
    if (leaf.type !== 'clause' || leaf.function !== 'identity' || leaf.typed || endsInQuote(leaf, text)) return []
    const { conditional, input, field } = leaf
    const isText = fields.find(({ name }) => name === field)?.type.endsWith('string')
    const asking = isBuiltInConditional(language, conditional) ? askingOf(conditional) : undefined
    const fragment = String([input].flat().at(-1))
    const maySwallow = asking === 'containment' || asking === 'affix' || (asking === 'order' && /\s/.test(fragment))
    return isText && maySwallow ? { field, fragment, limit: 1 } : []
  })
}

/** Whether the data has all of `valuesToCheck`. */
export async function hasValues(text: string, parsed: ParseResult, data: QuestionData): Promise<boolean> {
  const asks = valuesToCheck(text, parsed, data.language, await data.fields())
  data.expect?.(asks)
  for (const { field, fragment, limit } of asks)
    if (!(await data.commonValues(field, fragment, limit)).length) return false
  return true
}

/**
 * Whether reading faulty filter text as a question, such as `year > abc`, mended nothing. The strict language then has
 * the clearer message, and often a fix.
 */
export function mendsNothing({ expression, errors, warnings }: ParseResult, reading: QuestionReading): boolean {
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
  // The reader knows what `orders` are, though no field is called that.
  const isRead = (start: number) =>
    !reading.parts.some((part) => part.role === 'unread' && part.start <= start && start < part.end)
  const isNamed = errors.some(
    ({ code, start }) =>
      code === 'unknown-field' && (isRead(start) || reading.parts.some(({ role }) => role === 'column')),
  )
  return !isSentence && !isNamed && clausesIn(filter as Expression | null) <= clausesIn(expression)
}
