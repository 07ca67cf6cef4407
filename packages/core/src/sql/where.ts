import { isGroup } from '../model/tree.js'
import { literalMatcher, mayBeInNumber, type Matcher } from '../plan/search/matcher.js'
import { requiredTexts } from '../plan/search/required-text.js'
import type { Expression } from '../model/expression.js'
import { clauseTest, patternTest, type ClauseWriter } from './clause.js'
import type { Value } from './dialect.js'
import { all, any, like, shownText, type Writer } from './values.js'

export interface WhereWriter extends ClauseWriter {
  valueOf(field: string): Value
  /** The values that the search and bare words look in. */
  shown: Value[]
}

/** Spelling out numbers and dates is slow, and no word is in one. */
function mayShow({ type }: Value, text: string): boolean {
  if (type === 'number') return mayBeInNumber({ text })
  return type === 'date' ? /^[-\d :]+$/.test(text) : true
}

export function searchTest({ literal, pattern }: Matcher, shown: Value[], writer: Writer): string {
  const required = pattern && requiredTexts(pattern.source)
  const tests = shown.flatMap((value) => {
    const text = () => shownText(value, writer)
    const folded = () => (value.type === 'number' ? `lower(${text()})` : writer.dialect.comparable(text(), false))
    const mayMatch = pattern && (required?.some((part) => mayShow(value, part)) ?? true)
    return [
      ...(!literal || mayShow(value, literal) ? [like(folded(), literal, 'anywhere', writer.bind)] : []),
      ...(mayMatch ? [patternTest(text(), pattern.source, false, writer)] : []),
    ]
  })
  return any(tests)
}

/** A test may be null where it is not true; only `not` has to mind that. */
export function filterTest(node: Expression | null, writer: WhereWriter): string {
  if (!node) return all([])
  if (isGroup(node))
    return (node.type === 'and' ? all : any)(node.operands.map((operand) => filterTest(operand, writer)))
  if (node.type === 'not') return writer.dialect.not(filterTest(node.operand, writer))
  if (node.type === 'text') return searchTest(literalMatcher(node.text), writer.shown, writer)
  return node.type === 'clause' ? clauseTest(node, writer.valueOf(node.field), writer) : any([])
}
