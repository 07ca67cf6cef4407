import { definitionOf } from '../../language/conditionals/definitions.js'
import { isOrdering } from '../../language/conditionals/traits.js'
import { comparesWithReferences, partOf, preferredWord } from '../../language/language.js'
import { writeMeasure } from '../../language/notations/measures.js'
import { RECOGNISED_TYPES, VALUE_TYPES } from '../../language/types/field-types.js'
import type { FormatOptions } from '../../model/assist.js'
import { asGroupKey } from '../../model/edit-summary.js'
import type { Clause, Expression } from '../../model/expression.js'
import { FIELD_WORD, isReference, type Reference } from '../../model/reference.js'
import { inputsOf, isGroup } from '../../model/tree.js'
import type { Grammar } from '../grammar.js'
import { quote } from '../lexer.js'
import { Scanner } from '../scanner.js'

/** Text that parses back to the same meaning, whatever the data. */
export function format(expression: Expression | null, grammar: Grammar, options: FormatOptions = {}): string {
  const word = (id: string) => preferredWord(grammar.language.logicWords, id)
  const write = (node: Expression): string => {
    if (isGroup(node)) return node.operands.map(operand).join(` ${word(node.type)} `)
    if (node.type === 'not') return `${word('not')} (${write(node.operand)})`
    if (node.type === 'clause') return formatClause(node, grammar, options)
    return node.type === 'text' ? quote(node.text) : node.text
  }
  // Without brackets, words after a clause would be read as another value for its field.
  const operand = (node: Expression, index: number) =>
    isGroup(node) || (node.type === 'text' && index > 0) ? `(${write(node)})` : write(node)
  return expression ? write(expression) : ''
}

function formatClause(clause: Clause, grammar: Grammar, options: FormatOptions): string {
  const { language } = grammar
  const { arity = 1 } = language.conditionals.get(clause.conditional) ?? {}
  const canonical = options.casual ? undefined : definitionOf(clause.conditional)?.canonicalWord
  const isIntact = canonical && language.conditionalWords.get(canonical) === clause.conditional
  const word = isIntact ? canonical : preferredWord(language.conditionalWords, clause.conditional)
  const names = partOf(language, clause.function)?.names
  const write = (input: unknown) => {
    if (isReference(input) && comparesWithReferences(language, clause.conditional))
      return formatReference(input, grammar, options)
    const name = typeof input === 'number' && !language.extractorFor(clause.field, 'number') && names?.[input - 1]
    if (name) return name
    const measure = withUnit(input, clause, grammar)
    // In quotes, `is` would look for just that text.
    if (measure) return isOrdering(clause.conditional) && !options.casual ? quote(measure) : measure
    return options.casual && typeof input === 'string' ? plainOrQuoted(input) : formatValue(input, clause, grammar)
  }
  const values = clause.typed ?? inputsOf(clause, arity).map(write)
  const input = arity > 2 ? `(${values.join(', ')})` : values.join(` ${preferredWord(language.logicWords, 'and')} `)
  return `${formatSubject(clause, grammar, options, ` ${word}`)} ${word} ${input}`.trimEnd()
}

/** `1.5 GB` says more than 1500000000, and keeps its meaning if the field comes to count in another unit. */
function withUnit(
  input: unknown,
  { field, function: functionId }: Clause,
  { schema, vocabulary }: Grammar,
): string | undefined {
  if (typeof input !== 'number' || functionId !== 'identity' || !vocabulary.fields.has(field)) return
  const notation = schema.notationOf(field)
  return notation && writeMeasure(input, notation)
}

function formatReference(
  { field, aggregate, percent, per = [] }: Reference,
  { language, vocabulary }: Grammar,
  { titles }: FormatOptions,
) {
  function nameOf(name: string): string {
    const title = vocabulary.fields.titleOf(name)
    return quote(titles && vocabulary.fields.named(title)?.join() === name ? title : name)
  }
  const keys = per
    .map(asGroupKey)
    .map((key) => nameOf(key.field) + (key.by ? ` by ${key.by}` : '') + (key.firstDay ? ` from ${key.firstDay}` : ''))
  const within = keys.length ? ` per ${keys.join(', ')}` : ''
  if (aggregate === 'percentile') return `percentile(${nameOf(field)}, ${percent}${within})`
  return `${aggregate ? preferredWord(language.functionWords, aggregate) : FIELD_WORD}(${nameOf(field)}${within})`
}

/** A field, inside its function if it has one. The name is quoted unless the parser reads it back as it is. */
export function formatSubject(
  { field, function: functionId = 'identity' }: Pick<Clause, 'field'> & Partial<Pick<Clause, 'function'>>,
  grammar: Grammar,
  { titles, portable }: FormatOptions = {},
  following = ' =',
): string {
  const word = preferredWord(grammar.language.functionWords, functionId)
  const call = (name: string) =>
    functionId === 'identity' ? name : word.endsWith(' of') ? `${word} ${name}` : `${word}(${name})`
  const readsBack = (name: string) => {
    if (!/^[\p{L}_][\p{L}\p{N}\p{M}_ .()%/-]*$/u.test(name) || name.endsWith(' ')) return false
    const scanner = new Scanner(call(name) + following, grammar)
    const head = scanner.headAt(0)
    const isSame = head?.fields.length === 1 && head.fields[0] === field && head.functionId === functionId
    return isSame && !scanner.logicAt(0) && scanner.slice(0, head.next) === call(name)
  }
  // Unquoted, the name of a field that is gone could be read as part of another's.
  const names = portable ? [] : titles ? [grammar.vocabulary.fields.titleOf(field), field] : [field]
  return call(names.find(readsBack) ?? quote(field))
}

function formatValue(value: unknown, { field }: Clause, { language }: Grammar): string {
  if (value instanceof Date) return quote(value.toJSON() ?? 'Invalid Date')
  const type = RECOGNISED_TYPES.find((id) => VALUE_TYPES[id].write(value, language.locale) !== undefined)
  if (!type) return quote(String(value))
  const text = VALUE_TYPES[type].write(value, language.locale)!
  const meetsExtractor = language.extractorFor(field, type) ?? language.extractorFor(field, 'array:number')
  return meetsExtractor || language.scrubsValues || text.includes(',') ? quote(text) : text
}

/** A value in the data as a person would type it: bare if it is plain words, else quoted. */
export function plainOrQuoted(value: string): string {
  const isPlain = /^-?[\p{L}\p{N}]+([ .-][\p{L}\p{N}]+)*$/u.test(value) && !/\b(and|but|or|not)\b/i.test(value)
  return isPlain ? value : quote(value)
}
