import { FORMULA_FUNCTIONS, MOST_DIGITS } from '../language/formula-functions.js'
import type { Span } from '../model/expression.js'
import { nodesOf, type FormulaFunction, type FormulaNode } from '../model/formula.js'
import { limits } from '../model/limits.js'
import { isProblem } from '../model/problems.js'
import type { Problem } from '../model/query.js'
import type { Field } from '../model/records.js'
import { isObject, own } from '../support/collections.js'
import { formulaProblem, parseFormula } from '../syntax/formula/parse.js'
import { Vocabulary, type Grammar } from '../syntax/grammar.js'
import { unknownField } from '../syntax/parse/unknown-field.js'
import { looksOf, type Looks } from './formula-looks.js'

/** A formula as the field that it adds. */
export interface FormulaPlan extends Field, Looks {
  /** It names only the table's own fields, since other formulas are written out in it. A faulty formula has none, and is blank. */
  node?: FormulaNode
}

export interface FormulasPlan {
  formulas: FormulaPlan[]
  errors: Problem[]
}

export const NO_FORMULAS: FormulasPlan = { formulas: [], errors: [] }

/** A checked part of a formula. */
interface Checked {
  node: FormulaNode
  /** A field with no values suits every place. */
  type: 'number' | 'date' | 'undefined'
  depth: number
}

const isName = (name: string) => !!name && name === name.trim() && name.length <= limits.formulaNameLength

/**
 * Checks a query's formulas, which may come from anywhere. Each error has the formula's name as its `field`, and its place
 * in the formula's text. With `hidesFields`, a formula takes the place of a field that has its name.
 */
export function planFormulas(given: unknown, grammar: Grammar, { hidesFields = false } = {}): FormulasPlan {
  if (given == null) return NO_FORMULAS
  if (!isObject(given) || Array.isArray(given))
    return { formulas: [], errors: [formulaProblem('invalid-summary', ['formulas'])] }
  if (Object.keys(given).length > limits.formulas)
    return { formulas: [], errors: [formulaProblem('too-long_summary', [limits.formulas, 'formulas'])] }

  const { schema, language } = grammar
  const errors: Problem[] = []
  const names = Object.keys(given).filter((name) => {
    const isTaken = !hidesFields && (grammar.vocabulary.fields.named(name) || schema.findPath(name) === name)
    if (isName(name) && !isTaken) return true
    const fault = isTaken
      ? formulaProblem('invalid-formula_taken', [name])
      : formulaProblem('invalid-formula_name', [limits.formulaNameLength])
    errors.push({ ...fault, field: name })
  })
  const vocabulary = new Vocabulary(
    language,
    withFormulaFields(
      schema.fields,
      names.map((name) => ({ name, title: name })),
    ),
  )
  /** Undefined for one that is faulty, and `open` while it is being checked. */
  const settled = new Map<string, Checked | undefined | 'open'>()

  function checkField(name: unknown, at: Partial<Span>): Checked {
    if (typeof name !== 'string') throw formulaProblem('invalid-formula')
    if (names.includes(name)) {
      const other = settle(name)
      if (other === 'open' || !other) throw formulaProblem(`invalid-formula_${other ? 'circle' : 'faulty'}`, [name], at)
      return other
    }
    if (!vocabulary.fields.has(name) && schema.findPath(name) !== name) throw unknownField(name, at, vocabulary)
    const type = schema.typeOf(name, 'identity')
    if (type === 'number' || type === 'date' || type === 'undefined')
      return { node: { type: 'field', field: name }, type, depth: 0 }
    throw formulaProblem('type-mismatch_formula', [vocabulary.fields.titleOf(name)], at)
  }

  function checkAsNumber({ node, type }: Checked, at: Partial<Span>): void {
    if (type !== 'date') return
    throw formulaProblem(
      'type-mismatch_formulaDate',
      [node.type === 'field' ? vocabulary.fields.titleOf(node.field) : 'now'],
      at,
    )
  }

  function checkCall(id: FormulaFunction, operands: unknown[], at: Partial<Span>, level: number): Checked {
    const { takes, gives = 'number', example } = FORMULA_FUNCTIONS[id]
    const misuse = formulaProblem('invalid-formula_operands', [id, example], at)
    const all =
      takes.at(-1) === 'digits' && operands.length === 1 ? [...operands, { type: 'number', value: 0 }] : operands
    if (all.length !== takes.length) throw misuse
    const checked = takes.map((wanted, place) => {
      const operand = check(all[place], level + 1)
      const { node, type } = operand
      const areDigits = node.type === 'number' && Number.isInteger(node.value) && Math.abs(node.value) <= MOST_DIGITS
      if (wanted === 'digits' && !areDigits) throw misuse
      if (wanted === 'number') checkAsNumber(operand, spanOf(all[place]))
      if (wanted === 'date' && type === 'number')
        throw formulaProblem('type-mismatch_formulaDates', [id, example], spanOf(all[place]))
      return operand
    })
    const node: FormulaNode = { type: 'call', function: id, operands: checked.map((operand) => operand.node) }
    const depth = 1 + Math.max(0, ...checked.map((operand) => operand.depth))
    if (depth > limits.formulaDepth) throw formulaProblem('too-deep', [limits.formulaDepth], at)
    if (nodesOf(node).length > limits.formulaSize) throw formulaProblem('too-long_formula', [limits.formulaSize], at)
    return { node, type: gives, depth }
  }

  function check(node: unknown, level: number): Checked {
    const at = spanOf(node)
    if (level > limits.formulaDepth) throw formulaProblem('too-deep', [limits.formulaDepth], at)
    const { type, value, field, function: id, operands }: Record<string, unknown> = isObject(node) ? node : {}
    if (type === 'field') return checkField(field, at)
    if (type === 'number' && Number.isFinite(value)) return { node: { type, value: value as number }, type, depth: 0 }
    const isCall = type === 'call' && typeof id === 'string' && own(FORMULA_FUNCTIONS, id) && Array.isArray(operands)
    if (isCall) return checkCall(id as FormulaFunction, operands, at, level)
    throw typeof value === 'number'
      ? formulaProblem('not-a-number', [value, '1234.5'], at)
      : formulaProblem('invalid-formula')
  }

  function settle(name: string) {
    if (settled.has(name)) return settled.get(name)
    settled.set(name, 'open')
    try {
      const formula = (given as Record<string, unknown>)[name]
      const tree = typeof formula === 'string' ? parseFormula(formula, vocabulary, schema.findPath) : formula
      if (typeof formula === 'string' && isProblem(tree)) throw tree
      const checked = check(tree, 0)
      checkAsNumber(checked, spanOf(tree))
      settled.set(name, checked)
    } catch (thrown) {
      if (!isProblem(thrown)) throw thrown
      errors.push({ ...thrown, source: 'formulas', field: name })
      settled.set(name, undefined)
    }
    return settled.get(name)
  }

  const formulas = names.map((name): FormulaPlan => {
    const node = (settle(name) as Checked | undefined)?.node
    return { name, title: name, type: 'number', node, ...looksOf(node, schema) }
  })
  return { formulas, errors }
}

function spanOf(node: unknown): Partial<Span> {
  const { start, end } = Object(node) as Partial<Span>
  return Number.isInteger(start) && Number.isInteger(end) ? { start, end } : {}
}

/** A table's fields, and after them those that formulas add. */
export function withFormulaFields<F extends { name: string }>(fields: readonly F[], added: readonly F[]): F[] {
  return [...fields.filter(({ name }) => !added.some((formula) => formula.name === name)), ...added]
}

/** What a result says of a formula's field. */
export const fieldOfFormula = ({ name, title, type, kind, unit }: FormulaPlan): Field => ({
  ...{ name, title, type },
  ...(kind && { kind }),
  ...(unit && { unit }),
})

export const usesNow = ({ node }: FormulaPlan) =>
  !!node && nodesOf(node).some((one) => one.type === 'call' && one.function === 'now')
