import type { FormulaFunction, FormulaNode, TimeUnit } from '../../model/formula.js'
import { perObject } from '../../support/collections.js'
import { ENDS, NAMED, STARTS } from '../english/measures.js'
import { sayFormula } from '../english/phrasing.js'
import { unitsNamed, type Unit } from '../english/units.js'
import type { TableFacts } from '../table/facts.js'
import { hasWord, isTime, namesBirth, type FieldFacts } from '../table/field-facts.js'
import { kinship, mainMeasures, mainTimes, namedBy, type Ranked } from '../table/likely-fields.js'
import type { Ends, Quantity } from './meanings.js'

type Operand = Quantity | number

const LONGEST_NAME = 90
const TIME_UNITS: TimeUnit[] = ['minutes', 'hours', 'days', 'months', 'years']

const call = (id: FormulaFunction, ...operands: FormulaNode[]): FormulaNode => ({
  type: 'call',
  function: id,
  operands,
})
const nodeOf = (operand: Operand): FormulaNode =>
  typeof operand === 'number'
    ? { type: 'number', value: operand }
    : (operand.formula ?? { type: 'field', field: operand.name })

/** A formula as a field, named as it is said. Nothing is known of its values. */
function fieldFor(formula: FormulaNode, { fields }: TableFacts, more: Partial<Quantity>): Quantity | undefined {
  const written = sayFormula(formula, (name) => fields.find((field) => field.name === name)!.title)
  const isTaken = (name: string) =>
    fields.some((field) => [field.name, field.title].some((one) => one.toLowerCase() === name.toLowerCase()))
  const name = [written, `(${written})`].find((one) => !isTaken(one))
  if (!name || name.length > LONGEST_NAME) return
  const unknown = {
    min: NaN,
    max: NaN,
    blanks: 0,
    distinct: Infinity,
    mostListed: 0,
    isUnique: false,
    isLarge: false,
    isVaried: true,
    hasPhrases: false,
  }
  return {
    ...unknown,
    name,
    title: name,
    type: 'number',
    role: 'measure',
    names: [[]],
    words: new Set(),
    scale: 1,
    formula,
    ...more,
  }
}

export const isNumeric = (field?: FieldFacts) => field?.role === 'measure' || field?.role === 'year'

const isRate = (field: Quantity) =>
  !field.formula && (field.unit?.dimension === 'percent' || (field.max <= 1 && hasWord(field, NAMED.adjustment)))

/** Arithmetic on two operands. One date less another is the time between them. */
export function calculate(operator: string, a: Operand, b: Operand, table: TableFacts): Quantity | undefined {
  const fields = [a, b].filter((one) => typeof one !== 'number')
  const [first, second] = fields
  if (
    a === b ||
    fields.some(({ name }) => name.length > LONGEST_NAME / 1.5) ||
    [a, b].some((one) => typeof one === 'number' && !Number.isFinite(one))
  )
    return
  if (operator === '-' && second && fields.every(isTime)) return elapsed({ start: second, end: first }, table)
  if (!fields.every((field) => field.role === 'measure' || (field.type === 'number' && field.flag))) return
  // An amount less a discount of 10% is nine tenths of it.
  if (second && '+-'.includes(operator) && isRate(second) && !isRate(first!) && first!.max > 2) {
    const fraction = second.max > 1 ? call('/', nodeOf(second), nodeOf(100)) : nodeOf(second)
    const factor = call(operator as FormulaFunction, nodeOf(1), fraction)
    return fieldFor(call('*', nodeOf(a), factor), table, { unit: first!.unit, words: first!.words })
  }
  const formula = call(operator as FormulaFunction, nodeOf(a), nodeOf(b))
  const keepsUnit = '+-'.includes(operator) || !second
  const isSum = operator === '+'
  const range = second &&
    '+-'.includes(operator) && {
      min: first!.min + (isSum ? second.min : -second.max),
      max: first!.max + (isSum ? second.max : -second.min),
    }
  return fieldFor(formula, table, {
    ...range,
    words: new Set(operator === '*' && second ? [NAMED.total] : fields.flatMap(({ words }) => [...words])),
    ...(keepsUnit && { unit: first!.unit, names: first!.names }),
    ...(operator === '/' && second && { quotient: [first!, second] }),
  })
}

export const absolute = (field: Quantity | undefined, table: TableFacts) =>
  field && fieldFor(call('abs', nodeOf(field)), table, { unit: field.unit })

/** The time between two dates, in days unless another unit is asked for. Weeks are counted in days. */
export function elapsed(ends: Ends, table: TableFacts, wanted?: Unit): Quantity | undefined {
  const { start, end } = ends
  if (start === end || ![start, end ?? start].every((field) => isTime(field) && !field.numbering)) return
  const now = call('now')
  if (start.role === 'year' || end?.role === 'year') {
    const yearOf = (field?: FieldFacts) =>
      field?.role === 'year' ? nodeOf(field) : call('year', field ? nodeOf(field) : now)
    return fieldFor(call('-', yearOf(end), yearOf(start)), table, { unit: unitsNamed('years')[0] })
  }
  const id = TIME_UNITS.find((name) => unitsNamed(name)[0]!.size >= (wanted?.size ?? 86_400)) ?? 'days'
  const unit = wanted && unitsNamed(id)[0]!.size > wanted.size * 2 && id !== 'minutes' ? 'days' : id
  return fieldFor(call(unit, nodeOf(start), end ? nodeOf(end) : now), table, {
    ends,
    unit: unitsNamed(unit)[0],
    words: new Set([NAMED.lapse]),
  })
}

/** Price times quantity, on a table that has both and no total. */
export const productOf = perObject((table: TableFacts): Ranked[] => {
  const measures = mainMeasures(table).map(({ field }) => field)
  const [price, quantity] = [NAMED.price, NAMED.quantity].map(
    (names) =>
      measures.filter((field) => namedBy(field, names)).sort((a, b) => namedBy(b, names) - namedBy(a, names))[0],
  )
  const hasTotal = measures.some(
    (field) => field !== price && hasWord(field, NAMED.amount) && !hasWord(field, NAMED.quantity),
  )
  const field = price && quantity && !hasTotal ? calculate('*', price, quantity, table) : undefined
  return field ? [{ field, score: 1 }] : []
})

/** What a total or an average of the rows themselves is most likely about. */
export const mainAmounts = (table: TableFacts): Ranked[] => [...productOf(table), ...mainMeasures(table)]

const MOST_DATES = 8

/** The pairs of dates that a stretch of time may run between, with the likeliest first. Either end may be given. */
export function likelySpans(table: TableFacts, given: Partial<Ends> = {}): (Ends & { score: number })[] {
  const times = mainTimes(table).slice(0, MOST_DATES)
  const scoreOf = (field: FieldFacts) => times.find((time) => time.field === field)?.score ?? 0.5
  const [starts, ends] = [given.start, given.end].map((one) => (one ? [one] : times.map(({ field }) => field)))
  return starts!
    .flatMap((start) => ends!.map((end) => ({ start, end })))
    .filter(({ start, end }) => start !== end && start.role === end.role && !namesBirth(start) && !namesBirth(end))
    .filter(({ start, end }) => start.min <= end.min || start.max <= end.max)
    .map(({ start, end }) => {
      const signs = [
        hasWord(start, STARTS),
        hasWord(end, ENDS),
        !hasWord(start, ENDS),
        start.min <= end.min,
        start.max <= end.max,
        kinship(start, end) > 0,
      ]
      return { start, end, score: scoreOf(start) / 2 + signs.filter(Boolean).length * 0.12 }
    })
    .sort((a, b) => b.score - a.score)
}

/** The likeliest times between two dates, as fields to guess among. */
export const likelyLapses = (table: TableFacts, given?: Partial<Ends>, unit?: Unit) =>
  likelySpans(table, given)
    .slice(0, 3)
    .flatMap(({ score, ...ends }) => {
      const field = elapsed(ends, table, unit)
      return field ? { field, score } : []
    })
