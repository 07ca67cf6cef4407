// What a query means, worked out row by row with none of the engine's code, to hold the engine to.

export const TYPES = {
  n: 'number',
  word: 'string',
  day: 'date',
  ok: 'boolean',
  tags: 'array:string',
  scores: 'array:number',
}

const isBlank = (value) =>
  value == null || value === '' || Number.isNaN(value) || (Array.isArray(value) && !value.length)
export const plain = (text) =>
  String(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/ß/g, 'ss')
    .replace(/[øłđðıħæœ]/g, (letter) => ({ ø: 'o', ł: 'l', đ: 'd', ð: 'd', ı: 'i', ħ: 'h', æ: 'ae', œ: 'oe' })[letter])
    .normalize('NFC')
const total = (list) => list.reduce((a, b) => a + b)

const FUNCTIONS = {
  identity: (value) => value,
  abs: Math.abs,
  length: (value) => [...value].length,
  sum: total,
  mean: (list) => +(total(list) / list.length).toPrecision(15),
  max: (list) => Math.max(...list),
  min: (list) => Math.min(...list),
  median(list) {
    const sorted = list.toSorted((a, b) => a - b)
    return (sorted[list.length >> 1] + sorted[(list.length - 1) >> 1]) / 2
  },
}
const NEGATIVES = { neq: 'eq', nss: 'ss', notIn: 'in', notEmpty: 'empty' }

function holds(conditional, value, input, type) {
  if (conditional in NEGATIVES) return !holds(NEGATIVES[conditional], value, input, type)
  if (conditional === 'empty' || isBlank(value)) return conditional === 'empty' && isBlank(value)
  if (conditional === 'in') return input.some((one) => holds('eq', value, one, type))
  if (Array.isArray(value)) {
    return value.some((element) => holds(conditional === 'ss' ? 'eq' : conditional, element, input, type.slice(6)))
  }
  // ISO dates order as text does, and a date is inside a span if it starts with it.
  const sign = (to) => {
    const [a, b] = type === 'date' ? [value.slice(0, to.length), to] : [value, to]
    return a < b ? -1 : +(a > b)
  }
  const tests = {
    eq: () => (type === 'string' ? plain(value).trim() === plain(input).trim() : sign(input) === 0),
    lt: () => sign(input) < 0,
    lte: () => sign(input) <= 0,
    gt: () => sign(input) > 0,
    gte: () => sign(input) >= 0,
    between: () => sign(input[0]) * sign(input[1]) <= 0,
    ss: () => plain(value).includes(plain(input)),
    startsWith: () => plain(value).startsWith(plain(input)),
    endsWith: () => plain(value).endsWith(plain(input)),
  }
  return tests[conditional]()
}

const shown = (record) => Object.values(record).map((value) => (isBlank(value) ? '' : [value].flat().join(', ')))

function passes(node, record) {
  if (!node) return true
  if (node.type === 'and') return node.operands.every((operand) => passes(operand, record))
  if (node.type === 'or') return node.operands.some((operand) => passes(operand, record))
  if (node.type === 'not') return !passes(node.operand, record)
  if (node.type === 'text') return shown(record).some((cell) => plain(cell).includes(plain(node.text)))
  const stored = record[node.field]
  const value = isBlank(stored) ? (node.function === 'length' ? 0 : null) : FUNCTIONS[node.function](stored)
  return holds(node.conditional, value, node.input, node.function === 'identity' ? TYPES[node.field] : 'number')
}

function shows(search, record) {
  if (!search.trim()) return true
  let pattern
  try {
    pattern = new RegExp(search.replace(/[^\0-\x7f]+/g, plain), 'iu')
  } catch {
    // Then it is only text.
  }
  const matches = (cell) => pattern?.test(plain(cell)) || (plain(cell).length > cell.length && pattern?.test(cell))
  return shown(record).some((cell) => cell && (plain(cell).includes(plain(search)) || matches(cell)))
}

export function order(sorts, locale = 'en') {
  const { compare } = new Intl.Collator(locale, { numeric: true })
  function ascending(a, b) {
    if (!Array.isArray(a)) return typeof a === 'string' ? compare(a, b) : a < b ? -1 : +(a > b)
    return a.map((element, at) => (at < b.length ? ascending(element, b[at]) : 0)).find(Boolean) ?? a.length - b.length
  }
  return (left, right) => {
    for (const { field, isAscending } of sorts) {
      const [a, b] = [left[field], right[field]]
      const result = isBlank(a) || isBlank(b) ? isBlank(a) - isBlank(b) : ascending(a, b) * (isAscending ? 1 : -1)
      if (result) return result
    }
    return 0
  }
}

export function naiveQuery(records, { filter, search = '', sortSpecification = [] }) {
  return records.filter((record) => passes(filter, record) && shows(search, record)).sort(order(sortSpecification))
}
