import { aggregateTitle } from '../language/aggregates.js'
import { partOf, preferredWord } from '../language/language.js'
import type { Expression } from '../model/expression.js'
import { isReference, type Reference } from '../model/reference.js'
import { isGroup } from '../model/tree.js'
import { own as ownEntry } from '../support/collections.js'
import { SAID } from './english/phrasing.js'
import type { Condition, Key, Meanings, Order, Stat } from './grammar/meanings.js'
import { fieldOf, type Tree } from './grammar/rule.js'
import type { TableFacts } from './table/facts.js'
import { naturalAggregate, signOn } from './table/likely-fields.js'

/** A condition in a few words, for a message or a list of choices. */
export function describe(node: Expression, table: TableFacts): string {
  if (isGroup(node)) return node.operands.map((operand) => describe(operand, table)).join(` ${node.type} `)
  if (node.type === 'not') return SAID.not(describe(node.operand, table))
  if (node.type !== 'clause') return node.text
  const { language, fields } = table
  const titleOf = (name: string) => fields.find((field) => field.name === name)?.title ?? name
  const names = partOf(language, node.function)?.names
  const labels = /^(n?eq|in|notIn)$/.test(node.conditional)
    ? fields.find(({ name }) => name === node.field)?.labels
    : undefined
  function writeReference({ field, aggregate, percent, per }: Reference): string {
    const title = aggregate
      ? SAID.stat(aggregateTitle({ function: aggregate, percent }, titleOf(field)))
      : titleOf(field)
    return per
      ? SAID.per(
          title,
          per.map((key) => titleOf(typeof key === 'string' ? key : key.field)),
        )
      : title
  }
  const write = (input: unknown) =>
    isReference(input)
      ? writeReference(input)
      : (names?.[Number(input) - 1] ?? ownEntry(labels, String(input)) ?? String(input))
  const functionWord = node.function === 'identity' ? '' : preferredWord(language.functionWords, node.function)
  const inputs = [node.input ?? []].flat().map(write)
  const value = node.conditional === 'between' ? SAID.and(inputs) : inputs.join(', ')
  return `${functionWord} ${titleOf(node.field)} ${preferredWord(language.conditionalWords, node.conditional)} ${value}`.trim()
}

function describeStat(
  { field, function: name = naturalAggregate(field!), percent, where, others = [] }: Stat,
  table: TableFacts,
): string {
  const own =
    name === 'count'
      ? SAID.rowCount
      : SAID.stat(aggregateTitle({ function: name, percent }, field?.title), where && describe(where, table))
  return SAID.and([...others.map((other) => describeStat(other, table)), own])
}

const describeKeys = (keys: Key[]) =>
  SAID.groups(SAID.and(keys.map(({ field, by }) => (by ? SAID.period(by, field.title) : field.title))))

function describeOrder({ by, way, isReversed = false, limit, isOne, shownBy }: Order, table: TableFacts): string {
  const title = by?.function ? describeStat(by, table).replace(/^\S+ /, '') : by?.field!.title
  const sign = way && (by?.field ? signOn(way, by.field) : way.sign!)
  const own = SAID.order(
    title,
    by?.function ? '' : by?.field!.role,
    sign === undefined ? sign : sign < 0 !== isReversed,
    limit ?? (isOne ? 1 : undefined),
  )
  return shownBy ? SAID.and([own, describeOrder(shownBy, table)]) : own
}

const DESCRIPTIONS: { [T in keyof Meanings]?: (meaning: Meanings[T], table: TableFacts) => string } = {
  condition: ({ expression }, table) => describe(expression, table),
  stat: describeStat,
  key: ({ keys }) => describeKeys(keys),
  contrast: ({ sides, key }, table) =>
    sides.length
      ? SAID.versus(sides.map(({ expression }: Condition) => describe(expression, table)))
      : describeKeys([key!]),
  having: ({ stat, conditional, input }, table) =>
    SAID.having(
      describeStat(stat, table),
      `${preferredWord(table.language.conditionalWords, conditional)} ${SAID.and([input].flat().map(String))}`,
    ),
  related: ({ relation }) => SAID.relation[relation!],
  order: describeOrder,
  cut: ({ limit }) => SAID.limit(limit),
  column: ({ field }) => SAID.column(field.title),
  rows: () => SAID.rows,
}

/** What some words were read as. */
export const describeTree = (tree: Tree, table: TableFacts, completed: Map<Tree, Order>): string =>
  DESCRIPTIONS[tree.type]?.((completed.get(tree) ?? tree.meaning) as never, table) ?? fieldOf(tree)?.title ?? ''
