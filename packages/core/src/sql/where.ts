import { comparesWithReferences } from '../language/language.js'
import { scalarTypeOf } from '../language/types/field-types.js'
import type { Expression } from '../model/expression.js'
import { referenceIn } from '../model/reference.js'
import type { Plan } from '../plan/plan.js'
import { literalMatcher, type Matcher } from '../plan/search/matcher.js'
import { requiredTexts } from '../plan/search/required-text.js'
import { clauseTest } from './clause.js'
import { exactTest } from './conditionals.js'
import type { Value } from './dialect.js'
import { patternTest } from './patterns.js'
import { referenceTest } from './references.js'
import { all, any, like, shownText, type WhereWriter, type Writer } from './values.js'

/** The tests that pick a statement's rows. */
export type Tests = (writer: WhereWriter) => string[]

/** Spelling out numbers and dates is slow, and no word is in one. */
const mayShow = ({ type }: Value, text: string) => scalarTypeOf(type)?.mayShow(text) ?? true

function searchTest({ literal, pattern }: Matcher, shown: Value[], writer: Writer): string {
  const { locale } = writer.language
  const required = pattern && requiredTexts(pattern.source, locale)
  const tests = shown.flatMap((value) => {
    const text = () => shownText(value, writer)
    const folded = () => (value.type === 'number' ? `lower(${text()})` : writer.dialect.comparable(text(), { locale }))
    const mayMatch = pattern && (required?.some((part) => mayShow(value, part)) ?? true)
    return [
      ...(!literal || mayShow(value, literal) ? [like(folded(), literal, 'anywhere', writer.bind)] : []),
      ...(mayMatch ? [patternTest(text(), pattern.source, { locale }, writer)] : []),
    ]
  })
  return any(tests)
}

/** A test may be null where it is not true; only `not` has to mind that. `shown` is what bare words look in. */
export function filterTest(node: Expression | null, shown: Value[], writer: WhereWriter): string {
  if (!node) return all([])
  switch (node.type) {
    case 'and':
    case 'or':
      return (node.type === 'and' ? all : any)(node.operands.map((operand) => filterTest(operand, shown, writer)))
    case 'not':
      return writer.dialect.not(filterTest(node.operand, shown, writer))
    case 'clause': {
      const reference = comparesWithReferences(writer.language, node.conditional) && referenceIn(node)
      return reference ? referenceTest(node, reference, writer) : clauseTest(node, writer.valueOf(node.field), writer)
    }
    case 'text':
      if (writer.isScope) return any(shown.map((value) => exactTest('ss', value, [node.text], writer)))
      return searchTest(literalMatcher(node.text, writer.language.locale), shown, writer)
    case 'invalid':
      return any([])
  }
}

export function planTests({ filter, search, shownFields, findsNothing }: Plan): Tests {
  return (writer) => {
    if (findsNothing) return [any([])]
    const shown = shownFields.map(writer.valueOf)
    return [filterTest(filter, shown, writer), ...(search ? [searchTest(search, shown, writer)] : [])]
  }
}
