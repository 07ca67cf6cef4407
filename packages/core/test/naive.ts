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
  monthOf: (day) => +day.slice(5, 7),
  dayOf: (day) => +day.slice(8, 10),
  weekdayOf: (day) => new Date(day).getUTCDay() || 7,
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

/** Another field of the row, or a statistic of all rows. NaN, which nothing equals, where there is none. */
function referred({ field, aggregate }, record, records) {
  const numbers = (aggregate ? records : [record]).map((one) => one[field]).filter((value) => !isBlank(value))
  return numbers.length ? FUNCTIONS[aggregate ?? 'max'](numbers) : NaN
}

function passes(node, record, records) {
  if (!node) return true
  if (node.type === 'and') return node.operands.every((operand) => passes(operand, record, records))
  if (node.type === 'or') return node.operands.some((operand) => passes(operand, record, records))
  if (node.type === 'not') return !passes(node.operand, record, records)
  if (node.type === 'text') return shown(record).some((cell) => plain(cell).includes(plain(node.text)))
  const stored = record[node.field]
  const value = isBlank(stored) ? (node.function === 'length' ? 0 : null) : FUNCTIONS[node.function](stored)
  const input = node.input?.field ? referred(node.input, record, records) : node.input
  if (Number.isNaN(input)) return node.conditional === 'neq'
  return holds(node.conditional, value, input, node.function === 'identity' ? TYPES[node.field] : 'number')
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
  return records
    .filter((record) => passes(filter, record, records) && shows(search, record))
    .sort(order(sortSpecification))
}

const isNumber = (type) => type === 'number' || type === 'array:number'

/** The period of an ISO day. */
function periodOf(day, by = 'day') {
  const date = new Date(day)
  const thursday = new Date(+date + (3 - ((date.getUTCDay() + 6) % 7)) * 864e5)
  const week = Math.floor((thursday - Date.UTC(thursday.getUTCFullYear(), 0, 1)) / 7 / 864e5) + 1
  return {
    day,
    week: `${thursday.getUTCFullYear()}-W${String(week).padStart(2, '0')}`,
    month: day.slice(0, 7),
    quarter: `${day.slice(0, 4)}-Q${Math.ceil(day.slice(5, 7) / 3)}`,
    year: day.slice(0, 4),
    decade: `${day.slice(0, 3)}0`,
  }[by]
}

const valuesOf = (rows, field) => rows.flatMap((row) => [row[field]].flat()).filter((value) => !isBlank(value))
const identityOf = (value) => (typeof value === 'string' ? plain(value).trim() : value)

/** The sum of the decimals that some numbers are shown as, divided by `count`, and rounded once. */
export function exactSum(values, count = 1) {
  const scaled = values.map((value) => {
    const [digits, power] = value.toExponential().split('e')
    const [whole, fraction = ''] = digits.split('.')
    return BigInt(whole + fraction) * 10n ** BigInt(400 + Number(power) - fraction.length)
  })
  return Number(`${total(scaled) / BigInt(count)}e-400`)
}

function aggregateOf(rows, { function: name, field }) {
  if (field === undefined) return rows.length
  const values = valuesOf(rows, field)
  if (name === 'count') return values.length
  if (name === 'distinct') return new Set(values.map(identityOf)).size
  if (!values.length) return null
  const sorted = values
    .map((value) => ({ value }))
    .sort(order([{ field: 'value', isAscending: true }]))
    .map(({ value }) => value)
  if (name === 'min' || name === 'max') return sorted.at(name === 'min' ? 0 : -1)
  if (name === 'median') return exactSum([sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]], 2)
  return exactSum(values, name === 'mean' ? values.length : 1)
}

function keysOf(row, { field, by }, all) {
  const spelled = (value) => {
    const same = valuesOf(all, field).filter((other) => identityOf(other) === identityOf(value))
    const times = (spelling) => same.filter((other) => other === spelling).length
    return same.sort((a, b) => times(b) - times(a) || (a < b ? -1 : 1))[0]
  }
  const keys = valuesOf([row], field).map((value) => {
    if (TYPES[field] === 'date') return periodOf(value, by)
    if (isNumber(TYPES[field]) && by) return Math.abs(value / by) < 1e14 ? Math.floor(value / by) * by + 0 : null
    return spelled(value)
  })
  return keys.length ? [...new Set(keys)] : [null]
}

/** The rows, groups and totals of a query with a summary. */
export function naiveSummary(records, query) {
  const { groupBy = [], aggregates = [], having = [], groupSort = [], limit = Infinity, limitBy } = query
  const valuesFor = (rows) => aggregates.map((aggregate) => aggregateOf(rows, aggregate))
  if (!groupBy.length) {
    const kept = naiveQuery(records, { ...query, sortSpecification: limitBy ?? query.sortSpecification }).slice(
      0,
      limit,
    )
    const rows = naiveQuery(records, query).filter((row) => kept.includes(row))
    return { rows, total: rows.length, totals: valuesFor(rows) }
  }

  const all = naiveQuery(records, { ...query, sortSpecification: [] })
  const byKeys = new Map()
  for (const row of all) {
    const combinations = groupBy.reduce(
      (found, key) => found.flatMap((keys) => keysOf(row, key, all).map((one) => [...keys, one])),
      [[]],
    )
    for (const keys of combinations.map((one) => JSON.stringify(one)))
      byKeys.set(keys, [...(byKeys.get(keys) ?? []), row])
  }
  const cellOf = (group, { aggregate, key }) =>
    key === undefined ? (aggregate === 'count' ? group.count : group.values[aggregate]) : group.keys[key]
  const orderBy = (sorts) => {
    const terms = [...sorts, ...groupBy.map((_, key) => ({ key, isAscending: true }))]
    const compare = order(terms.map(({ isAscending }, field) => ({ field, isAscending })))
    return (a, b) => compare(...[a, b].map((group) => terms.map((term) => cellOf(group, term))))
  }
  const groups = [...byKeys]
    .map(([keys, rows]) => ({ keys: JSON.parse(keys), count: rows.length, values: valuesFor(rows), rows }))
    .filter((group) => having.every((test) => holds(test.conditional, cellOf(group, test), test.input, 'number')))
    .sort(orderBy(limitBy ?? groupSort))
    .slice(0, limit)
    .sort(orderBy(groupSort))
  const covered = all.filter((row) => groups.some(({ rows }) => rows.includes(row)))
  return { rows: [], groups, total: covered.length, totals: valuesFor(covered) }
}
