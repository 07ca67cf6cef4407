import { comparesWithReferences } from '../language/language.js'
import { scalarTypeOf } from '../language/types/field-types.js'
import type { Expression, TextMatch } from '../model/expression.js'
import { referenceIn } from '../model/reference.js'
import { join, leavesOf } from '../model/tree.js'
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

/** Whether the row has all, or any, of some folded words. */
type WordsTest = (parts: string[], which: 'all' | 'any') => string

/** Up to this many bare words, each place in the filter that has some writes out the row's text for itself. */
const FEW_WORDS = 6

const wordsIn = (filter: Expression) => leavesOf(filter).filter((leaf) => leaf.type === 'text')

/** The folded text of all the fields that may show one of some words. Undefined if none may. */
function rowText(parts: string[], shown: Value[], writer: Writer): string | undefined {
  const { dialect, language, bind } = writer
  const texts = shown
    .filter((value) => parts.some((part) => mayShow(value, part)))
    .map((value) => shownText(value, writer))
  if (!texts.length) return
  return dialect.comparable(dialect.joinTexts(texts, bind(SEPARATOR, 'text')), { locale: language.locale })
}

/** A test may be null where it is not true; only `not` has to mind that. `shown` is what bare words look in. */
export function filterTest(filter: Expression | null, shown: Value[], writer: WhereWriter): string {
  if (!filter) return all([])
  const { dialect, language, bind } = writer
  const words = writer.isScope ? [] : wordsIn(filter).filter(canShare)
  if (words.length <= 2) return expressionTest(filter, shown, writer)

  // Folding each field for each word makes a statement too long for a database, so many words share one folded text.
  const testIn = (text: string | undefined, parts: string[], which: 'all' | 'any') =>
    text === undefined ? any([]) : dialect.hasParts(text, parts, which, bind)
  const inPlace: WordsTest = (parts, which) => testIn(rowText(parts, shown, writer), parts, which)
  const allParts = words.map(({ text }) => foldIn(text, language.locale))
  const text = words.length > FEW_WORDS && rowText(allParts, shown, writer)
  if (!text) return expressionTest(filter, shown, writer, inPlace)

  // The conditions that have no words stay outside, where an index can serve them.
  const operands = filter.type === 'and' ? filter.operands : [filter]
  const withWords = operands.filter((operand) => wordsIn(operand).length)
  return all([
    ...operands.filter((operand) => !withWords.includes(operand)).map((one) => expressionTest(one, shown, writer)),
    dialect.once(text, 'frxt_words', (name) =>
      expressionTest(join('and', withWords)!, shown, writer, (parts, which) => testIn(name, parts, which)),
    ),
  ])
}

/** The tests of some aggregates' conditions. Where they have many bare words in all, those share one folded text. */
export function conditionTests(conditions: Expression[], shownFields: string[], writer: WhereWriter): string[] {
  if (!conditions.length) return []
  const { dialect, language, bind } = writer
  const shown = shownFields.map(writer.valueOf)
  const words = conditions.flatMap(wordsIn).filter(canShare)
  const allParts = words.map(({ text }) => foldIn(text, language.locale))
  const text = words.length > FEW_WORDS && rowText(allParts, shown, writer)
  if (!text) return conditions.map((one) => filterTest(one, shown, writer))
  const column = writer.addColumn(text, () => text)
  const shared: WordsTest = (parts, which) => dialect.hasParts(column, parts, which, bind)
  return conditions.map((one) => expressionTest(one, shown, writer, shared))
}

const canShare = ({ text }: TextMatch) => text !== '' && !text.includes(SEPARATOR)

function expressionTest(filter: Expression, shown: Value[], writer: WhereWriter, shared?: WordsTest): string {
  const isShared = (node: Expression): node is TextMatch => !!shared && node.type === 'text' && canShare(node)
  const wordsTest = (words: TextMatch[], which: 'all' | 'any') =>
    shared!(
      words.map(({ text }) => foldIn(text, writer.language.locale)),
      which,
    )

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
          ...(words.length ? [wordsTest(words, which)] : []),
          ...(denied.length ? [writer.dialect.not(wordsTest(denied, opposite))] : []),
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
          ? wordsTest([node], 'all')
          : searchTest(literalMatcher(text, writer.language.locale), shown, writer)
      }
      case 'invalid':
        return any([])
    }
  }
  return testOf(filter)
}

export function planTests({ filter, search, shownFields, findsNothing }: Plan): Tests {
  return (writer) => {
    if (findsNothing) return [any([])]
    const shown = shownFields.map(writer.valueOf)
    return [filterTest(filter, shown, writer), ...(search ? [searchTest(search, shown, writer)] : [])]
  }
}
