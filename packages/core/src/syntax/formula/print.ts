import { FORMULA_WORDS, isOperator } from '../../language/formula-functions.js'
import type { FormulaNode } from '../../model/formula.js'
import { quote } from '../lexer.js'

/** A name as a formula takes it: bare if it is plain words, and else in quotes. */
export function nameInFormula(name: string): string {
  const isPlain = /^[\p{L}_][\p{L}\p{N}\p{M}_]*( [\p{L}\p{N}]+)*$/u.test(name)
  return isPlain && !FORMULA_WORDS.some((word) => word === name.toLowerCase()) ? name : quote(name)
}

const bindingOf = (node: FormulaNode) =>
  node.type !== 'call' || !isOperator(node.function) ? 3 : '*/'.includes(node.function) ? 2 : 1

/** A formula as text, with only the brackets that it needs. `write` gives a field's text. */
export function formatFormula(node: FormulaNode, write: (field: string) => string = nameInFormula): string {
  if (node.type === 'number') return String(node.value)
  if (node.type === 'field') return write(node.field)
  const texts = node.operands.map((operand) => formatFormula(operand, write))
  if (!isOperator(node.function)) return texts.length ? `${node.function}(${texts.join(', ')})` : node.function
  const needsBrackets = (at: number) => bindingOf(node.operands[at]!) < bindingOf(node) + at
  return texts.map((text, at) => (needsBrackets(at) ? `(${text})` : text)).join(` ${node.function} `)
}
