import { preferredWord } from '../../language/language.js'
import type { FormatOptions } from '../../model/assist.js'
import type { Expression } from '../../model/expression.js'
import type { Problem } from '../../model/query.js'
import { isGroup, leavesOf } from '../../model/tree.js'
import type { Grammar } from '../grammar.js'
import { parse } from '../parse/parser.js'
import { format } from './format.js'

/** Whether unread text would take in all that follows it, as an open quote or bracket does. */
function isOpenEnded(node: Expression, grammar: Grammar): boolean {
  const opensSomething = ({ messageKey }: Problem) => ['unclosed-quote', 'unbalanced-bracket_open'].includes(messageKey)
  return leavesOf(node).some(
    (leaf) => leaf.type === 'invalid' && parse(leaf.text, grammar, { offersFixes: false }).errors.some(opensSomething),
  )
}

/**
 * Writes a tree so that its unread text can't run into the conditions beside it. Such text gets brackets, or goes last
 * if none could close it: a facet's choice after `title is "abc` gives `genre = "drama" and title is "abc`.
 */
export function formatFenced(node: Expression, grammar: Grammar, options: FormatOptions): string {
  const word = (id: string) => preferredWord(grammar.language.logicWords, id)
  function operand(part: Expression): string {
    const text = formatFenced(part, grammar, options)
    if (part.type === 'clause' || part.type === 'not') return text
    if (!isOpenEnded(part, grammar)) return `(${text})`
    return isGroup(part) ? `(${text}` : text
  }
  if (node.type === 'not') return `${word('not')} ${operand(node.operand)}`
  if (!isGroup(node)) return format(node, grammar, options)
  const open = node.operands.filter((part) => isOpenEnded(part, grammar))
  const closed = node.operands.filter((part) => !open.includes(part))
  return [...closed, ...open].map(operand).join(` ${word(node.type)} `)
}
