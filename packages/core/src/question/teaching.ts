import type { Expression } from '../model/expression.js'
import { limits } from '../model/limits.js'
import type { QuestionReading } from '../model/question.js'
import type { Field } from '../model/records.js'
import { leavesOf } from '../model/tree.js'
import type { Answer } from '../support/work.js'
import { quote } from '../syntax/lexer.js'
import { fold } from '../values/fold.js'

type Read = (text: string, questionWords?: Record<string, string>) => Answer<QuestionReading>

const isWhole = ({ errors, warnings }: QuestionReading) =>
  !errors.length && warnings.every(({ code }) => code !== 'unread-words' && code !== 'unknown-value')

/**
 * What a person typed for a word, as an entry of `questionWords` that keeps its meaning among other words. It is undefined
 * where that can't be had.
 *
 *     Ship via            "shipVia"
 *     late or unpaid      (late or unpaid)
 *     profit / sales      (profit / sales)
 */
export async function meaningToTeach(typed: string, fields: readonly Field[], read: Read): Promise<string | undefined> {
  const text = typed.trim()
  const field = fields.find(({ name, title }) => [name, title].some((one) => fold(one) === fold(text)))
  if (field) return quote(field.name)
  if (!text || text.length + 2 > limits.questionWordLength) return
  const alone = await read(text)
  const { filter, formulas } = alone.query
  // Only the strict language has these, and it never sees what a word stands for.
  const isStrict = (leaf: Expression) =>
    leaf.type === 'clause' && (leaf.function !== 'identity' || leaf.conditional === 'matches')
  if (alone.isFilter && typeof filter === 'object' && leavesOf(filter as Expression | null).some(isStrict)) return
  const meaning = formulas || (filter && Object.keys(alone.query).length === 1) ? `(${text})` : text
  return isWhole(alone) && isWhole(await read('taught', { taught: meaning })) ? meaning : undefined
}
