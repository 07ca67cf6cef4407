import type { FormulaNode } from '../../model/formula.js'
import { own } from '../../support/collections.js'
import type { Unit } from './units.js'
import { plural } from './word-forms.js'

// How the reader says what it made of some words.

export const anyText = 'text to find in any column'
export const takenInUnit = (value: number, title: string, { name }: Unit) =>
  `${value}, taking ${title} to be in ${plural(name)}`
export const asItStands = (title: string) => `${title} as it stands, since it names no unit`
export const amongAllRows = (condition: string) => `${condition}, over all rows`
export const rowsNotSum = (title: string) => `the number of rows, and not the sum of ${title}`
const ENDS: Readonly<Record<string, string[]>> = {
  date: ['earliest', 'latest'],
  text: ['alphabetically first', 'alphabetically last'],
}

const OPERATORS = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'per' }

/** A formula in words, which serve as its name: `price times quantity`, `days from ordered to shipped`. */
export function sayFormula(node: FormulaNode, titleOf: (field: string) => string, around?: string): string {
  if (node.type !== 'call') return node.type === 'field' ? titleOf(node.field) : String(node.value)
  const id = node.function
  const [a, b] = node.operands.map((operand) => sayFormula(operand, titleOf, id))
  const operator = own(OPERATORS, id)
  if (!operator) return b ? `${id} from ${a} to ${b}` : a ? `${id === 'abs' ? 'size' : id} of ${a}` : id
  const words = `${a} ${id === '/' && node.operands[1]!.type === 'number' ? 'divided by' : operator} ${b}`
  return around && (around !== id || '-/'.includes(id)) ? `(${words})` : words
}

export const SAID = {
  rowCount: 'the number of rows',
  rows: 'the rows',
  and: (parts: string[]) => parts.join(' and '),
  isValue: (field: string, value: string) => `${field} is ${value}`,
  not: (condition: string) => `not ${condition}`,
  stat: (title: string, condition?: string) =>
    `the ${title.charAt(0).toLowerCase()}${title.slice(1)}${condition ? ` where ${condition}` : ''}`,
  per: (title: string, keys: string[]) => `${title} for the same ${keys.join(' and ')}`,
  period: (by: string, title: string) => `${by === 'monthOfYear' ? 'month' : by} of ${title}`,
  groups: (keys: string) => `groups by ${keys}`,
  versus: (sides: string[]) => sides.join(' against '),
  having: (stat: string, test: string) => `groups where ${stat} ${test}`,
  relation: {
    share: 'a share of the total',
    running: 'a running total',
    change: 'the change',
    growth: 'the growth in per cent',
  },
  limit: (count: number) => `the first ${count}`,
  column: (title: string) => `the column ${title}`,
  order: (title = 'value', role = '', isAscending?: boolean, count?: number) => {
    if (isAscending === undefined) return `a sort by ${title}`
    const end = `the ${(ENDS[role] ?? ['lowest', 'highest'])[Number(!isAscending)]} ${title}`
    return count ? `the ${count > 1 ? count : 'one'} with ${end}` : `a sort, with ${end} at the top`
  },
}
