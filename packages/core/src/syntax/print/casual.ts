import type { FormatOptions } from '../../model/assist.js'
import type { Expression } from '../../model/expression.js'
import { leavesOf, withoutInvalid } from '../../model/tree.js'
import type { Grammar } from '../grammar.js'
import { parse } from '../parse/parser.js'
import { formatFenced } from './fence.js'
import { format } from './format.js'

/** Like `format`, but it reads back what it wrote wherever that may depend on the data or on unread text. */
export function formatForPeople(expression: Expression | null, grammar: Grammar, options: FormatOptions = {}): string {
  const reread = (text: string) => parse(text, grammar, { offersFixes: false }).expression
  const exactOptions = { ...options, casual: false }
  const exact = format(expression, grammar, exactOptions)

  if (hasUnreadText(expression)) {
    const meaningOf = (tree: Expression | null) => format(withoutInvalid(tree), grammar)
    const meant = meaningOf(reread(format(withoutInvalid(expression), grammar)))
    if (meaningOf(reread(exact)) !== meant) return formatFenced(expression!, grammar, exactOptions)
  }
  if (!options.casual) return exact
  const casual = format(expression, grammar, options)
  return casual === exact || format(reread(casual), grammar) === format(reread(exact), grammar) ? casual : exact
}

const hasUnreadText = (node: Expression | null) =>
  node?.type !== 'invalid' && leavesOf(node).some(({ type }) => type === 'invalid')
