import type { Expression } from '../../model/expression.js'
import { format, type FormatOptions } from './format.js'
import type { Grammar } from '../grammar.js'
import { parse } from '../parse/parser.js'

/** Like `format`, but with `casual` it writes as people do, provided that this reads back the same. */
export function formatForPeople(expression: Expression | null, grammar: Grammar, options: FormatOptions = {}): string {
  const exact = format(expression, grammar, { ...options, casual: false })
  if (!options.casual) return exact
  const casual = format(expression, grammar, options)
  const reread = (text: string) => format(parse(text, grammar, { offersFixes: false }).expression, grammar)
  return casual === exact || reread(casual) === reread(exact) ? casual : exact
}
