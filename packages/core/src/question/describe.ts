import { partOf, preferredWord } from '../language/language.js'
import type { Expression } from '../model/expression.js'
import { isReference } from '../model/reference.js'
import { isGroup } from '../model/tree.js'
import type { TableFacts } from './table/facts.js'

/** A condition in a few words, for a message or a list of choices. */
export function describe(node: Expression, table: TableFacts): string {
  if (isGroup(node)) return node.operands.map((operand) => describe(operand, table)).join(` ${node.type} `)
  if (node.type === 'not') return `not ${describe(node.operand, table)}`
  if (node.type !== 'clause') return node.text
  const { language, fields } = table
  const titleOf = (name: string) => fields.find((field) => field.name === name)?.title ?? name
  const names = partOf(language, node.function)?.names
  const write = (input: unknown) =>
    isReference(input) ? titleOf(input.field) : (names?.[Number(input) - 1] ?? String(input))
  const functionWord = node.function === 'identity' ? '' : preferredWord(language.functionWords, node.function)
  const inputs = [node.input ?? []]
    .flat()
    .map(write)
    .join(node.conditional === 'between' ? ' and ' : ', ')
  return `${functionWord} ${titleOf(node.field)} ${preferredWord(language.conditionalWords, node.conditional)} ${inputs}`.trim()
}
