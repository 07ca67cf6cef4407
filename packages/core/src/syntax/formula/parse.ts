import { FORMULA_WORDS } from '../../language/formula-functions.js'
import type { Span } from '../../model/expression.js'
import type { FormulaFunction, FormulaNode } from '../../model/formula.js'
import { limits } from '../../model/limits.js'
import type { MessageKey } from '../../model/messages.js'
import { isProblem, problem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import { tidy } from '../../values/numbers.js'
import type { Vocabulary } from '../grammar.js'
import { isQuoteMark, readQuoted, tokenize } from '../lexer.js'
import { unknownField } from '../parse/unknown-field.js'

const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?(?![\p{L}\p{N}_.])( ?%)?/iu
/** Words, and the marks that only ever join the words of a name. */
const WORDS = /^[\p{L}\p{N}_](?:[\p{L}\p{N}\p{M}_. ]*[\p{L}\p{N}\p{M}_])?/u
const OTHER_SPELLINGS: Readonly<Record<string, string>> = { '×': '*', '÷': '/', '−': '-', '–': '-' }

export const formulaProblem = (key: MessageKey, values: unknown[] = [], at?: Partial<Span>) =>
  problem('formulas', key, values, at)

/**
 * Reads `round((sales - cost) / sales, 2)` into a tree whose nodes know their places, or gives its first fault. A field is
 * named in full, bare or in quotes. The longest name wins, so a field called `Profit/Loss` needs no quotes.
 */
export function parseFormula(
  text: string,
  vocabulary: Vocabulary,
  findPath: (path: string) => string | undefined = () => undefined,
): FormulaNode | Problem {
  if (text.length > limits.formulaLength)
    return formulaProblem('too-long', [limits.formulaLength], { end: text.length })
  const { fields } = vocabulary
  const tokens = tokenize(text)
  // A spreadsheet's habit does no harm.
  let at = /^\s*=?/.exec(text)![0].length

  /** The next mark, after any spaces. */
  function peek(): string {
    while (/\s/.test(text.charAt(at))) at++
    return OTHER_SPELLINGS[text.charAt(at)] ?? text.charAt(at)
  }
  const take = (mark: string) => peek() === mark && !!++at
  const call = (id: string, operands: FormulaNode[], start = operands[0]!.start): FormulaNode => ({
    ...{ type: 'call', function: id as FormulaFunction, operands },
    ...{ start, end: text.slice(0, at).trimEnd().length },
  })

  function unexpected(): Problem {
    const mark = peek()
    const found = WORDS.exec(text.slice(at))?.[0] ?? mark
    const span = { start: at, end: at + found.length }
    if (mark === ')') return formulaProblem('unbalanced-bracket_close', [], span)
    return formulaProblem(mark === ',' ? 'invalid-formula_comma' : 'invalid-formula_operator', [found], span)
  }

  function close(opening: number): void {
    if (take(')')) return
    throw peek() ? unexpected() : formulaProblem('unbalanced-bracket_open', [], { start: opening, end: opening + 1 })
  }

  function fieldNode(names: string[], end: number): FormulaNode {
    const span = { start: at, end }
    if (names.length > 1)
      throw formulaProblem(
        'ambiguous-field',
        [text.slice(at, end), names.map((name) => `'${name}'`).join(' or ')],
        span,
      )
    at = end
    return { type: 'field', field: names[0]!, ...span }
  }

  /**
   * The fields that some text names in full. Only a quotation, or all of a run of plain words, may be a path or stand for
   * `unit_price` as `unit price` does. A path that no record has takes a look at them all.
   */
  function named(name: string, isWhole: boolean): string[] | undefined {
    const exact = fields.named(name)
    if (exact || !isWhole) return exact
    const path = findPath(name)
    if (path) return [path]
    const own = tokenize(name)
    const [loose] = fields.matchesAt(name, own, 0, () => false)
    return loose?.isWholeName && loose.next === own.length ? loose.fields : undefined
  }

  function operand(depth: number): FormulaNode {
    const mark = peek()
    const start = at
    if (depth > limits.formulaDepth) throw formulaProblem('too-deep', [limits.formulaDepth], { start, end: start + 1 })
    if (isQuoteMark(mark)) {
      const quoted = readQuoted(text, at)
      if (!quoted) throw formulaProblem('unclosed-quote', [mark], { start, end: text.length })
      const names = named(quoted.value, true)
      if (!names) throw unknownField(quoted.value, { start, end: quoted.end }, vocabulary)
      return fieldNode(names, quoted.end)
    }

    const words = WORDS.exec(text.slice(at))?.[0] ?? ''
    const [digits = '', percent] = NUMBER.exec(text.slice(at)) ?? []
    const word = FORMULA_WORDS.find((id) => id === words.toLowerCase())
    const isCalled = /^\s*\(/.test(text.slice(at + words.length))
    // A number is never a field's name, and `days(` is the function, unless a longer name goes on from there.
    const shortest = at + Math.max(digits.length, word && isCalled ? words.length : 0)
    const wordsEnd = start + words.length
    const mayEndName = ({ end }: Span) => end > shortest && (end === wordsEnd || end <= start + fields.longestName)
    for (const { end } of tokens.filter(mayEndName).reverse()) {
      const isCut = end < wordsEnd && text[end] !== ' '
      const names = !isCut && named(text.slice(start, end), end === wordsEnd)
      if (names) return fieldNode(names, end)
    }

    if (digits) {
      at += digits.length
      return { type: 'number', value: percent ? tidy(parseFloat(digits) / 100) : parseFloat(digits), start, end: at }
    }
    if (take('+')) return operand(depth + 1)
    if (take('-')) {
      const negated = operand(depth + 1)
      if (negated.type === 'number') return { ...negated, value: 0 - negated.value, start }
      return call('-', [{ type: 'number', value: 0 }, negated], start)
    }
    if (take('(')) {
      const inner = sum(depth + 1)
      close(start)
      return inner
    }
    const span = { start, end: start + (words || mark).length }
    if (!words) throw formulaProblem('invalid-formula_operand', [], span)
    if (!word && isCalled) throw formulaProblem('invalid-formula_function', [words, FORMULA_WORDS.join(', ')], span)
    if (!word || !(isCalled || word === 'now')) throw unknownField(words, span, vocabulary)
    at = span.end
    const operands: FormulaNode[] = []
    if (take('(')) {
      const opening = at - 1
      if (peek() !== ')')
        do operands.push(sum(depth + 1))
        while (take(',') || take(';'))
      close(opening)
    }
    return call(word, operands, start)
  }

  function chain(marks: string[], next: () => FormulaNode): FormulaNode {
    let left = next()
    for (let mark; (mark = marks.find(take));) left = call(mark, [left, next()])
    return left
  }
  const sum = (depth: number): FormulaNode => chain(['+', '-'], () => chain(['*', '/'], () => operand(depth)))

  try {
    const node = sum(0)
    return peek() ? unexpected() : node
  } catch (thrown) {
    if (isProblem(thrown)) return { ...thrown, source: 'formulas' }
    throw thrown
  }
}
