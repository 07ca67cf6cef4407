import { comparesWithReferences } from '../language/language.js'
import { scalarTypeOf } from '../language/types/field-types.js'
import type { Expression, TextMatch } from '../model/expression.js'
import { referenceIn } from '../model/reference.js'
import { leavesOf } from '../model/tree.js'
import type { Plan } from '../plan/plan.js'
import { literalMatcher, type Matcher } from '../plan/search/matcher.js'
import { requiredTexts } from '../plan/search/required-text.js'
import { foldIn } from '../values/fold.js'
import { clauseTest } from './clause.js'
import { exactTest } from './conditionals.js'
import { SEPARATOR, type Value } from './dialect.js'
import { patternTest } from './patterns.js'
import { referenceTest } from './references.js'
import { all, any, like, shownText, type WhereWriter, type Writer } from './values.js'

/** The tests that pick a statement's rows. */
export type Tests = (writer: WhereWriter) => string[]

/** Spelling out numbers and dates is slow, and no word is in one. */
const mayShow = ({ type, notation }: Value, text: string) =>
  !!notation || 'infinity'.includes(text) || (scalarTypeOf(type)?.mayShow(text) ?? true)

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

/** Folding each field for each word makes a statement too long for a database, so many words share one folded text. */
function wordsTest(words: TextMatch[], which: 'all' | 'any', shown: Value[], writer: WhereWriter): string {
  const { dialect, language, bind } = writer
  const parts = words.map(({ text }) => foldIn(text, language.locale))
  const searched = shown.filter((value) => parts.some((part) => mayShow(value, part)))
  if (!searched.length) return any([])
  const joined = `concat(${searched.map((value) => `${shownText(value, writer)}, ${bind(SEPARATOR, 'text')}`).join(', ')})`
  return dialect.hasParts(dialect.comparable(joined, { locale: language.locale }), parts, which, bind)
}

/** A test may be null where it is not true; only `not` has to mind that. `shown` is what bare words look in. */
export function filterTest(filter: Expression | null, shown: Value[], writer: WhereWriter): string {
  const hasManyWords = !writer.isScope && leavesOf(filter).filter(({ type }) => type === 'text').length > 2
  const isShared = (node: Expression): node is TextMatch =>
    hasManyWords && node.type === 'text' && node.text !== '' && !node.text.includes(SEPARATOR)

  function testOf(node: Expression): string {
    switch (node.type) {
      case 'and':
      case 'or': {
        const deniedWord = (operand: Expression) =>
          operand.type === 'not' && isShared(operand.operand) ? [operand.operand] : []
        const [words, denied] = [node.operands.filter(isShared), node.operands.flatMap(deniedWord)]
        const others = node.operands.filter((operand) => !isShared(operand) && !deniedWord(operand).length)
        const [which, opposite] = node.type === 'and' ? (['all', 'any'] as const) : (['any', 'all'] as const)
        return (node.type === 'and' ? all : any)([
          ...others.map(testOf),
          ...(words.length ? [wordsTest(words, which, shown, writer)] : []),
          ...(denied.length ? [writer.dialect.not(wordsTest(denied, opposite, shown, writer))] : []),
        ])
      }
      case 'not':
        return writer.dialect.not(testOf(node.operand))
      case 'clause': {
        const reference = comparesWithReferences(writer.language, node.conditional) && referenceIn(node)
        return reference ? referenceTest(node, reference, writer) : clauseTest(node, writer.valueOf(node.field), writer)
      }
      case 'text': {
        const { text } = node
        if (writer.isScope) return any(shown.map((value) => exactTest('ss', value, [text], writer)))
        return isShared(node)
          ? wordsTest([node], 'all', shown, writer)
          : searchTest(literalMatcher(text, writer.language.locale), shown, writer)
      }
      case 'invalid':
        return any([])
    }
  }
  return filter ? testOf(filter) : all([])
}

export function planTests({ filter, search, shownFields, findsNothing }: Plan): Tests {
  return (writer) => {
    if (findsNothing) return [any([])]
    const shown = shownFields.map(writer.valueOf)
    return [filterTest(filter, shown, writer), ...(search ? [searchTest(search, shown, writer)] : [])]
  }
}
