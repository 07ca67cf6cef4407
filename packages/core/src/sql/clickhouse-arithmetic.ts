import { NOTHING_LEFT } from '../values/decimal-arithmetic.js'
import { gapToShown } from '../values/decimals.js'
import type { Arithmetic } from './dialect.js'

// ClickHouse's decimals have too small a range, and fail on an overflow. So this follows `DecimalArithmetic` step by step.
// A term is a list of one pair: the nearest double, or NaN for a blank, and the rest. Mapping a lambda over such lists
// works each operand out once, however often the lambda names it.

const lostInSum = (a: string, b: string) =>
  `if(abs(${a}) >= abs(${b}), ${a} - (${a} + ${b}) + ${b}, ${b} - (${a} + ${b}) + ${a})`

function lostInProduct(a: string, b: string): string {
  const [aHigh, bHigh] = [a, b].map((sql) => `(${sql} * ${2 ** 27 + 1} - (${sql} * ${2 ** 27 + 1} - ${sql}))`)
  const [aLow, bLow] = [`(${a} - ${aHigh})`, `(${b} - ${bHigh})`]
  return `(${aHigh} * ${bHigh} - ${a} * ${b} + ${aHigh} * ${bLow} + ${aLow} * ${bHigh} + ${aLow} * ${bLow})`
}

const apply = (lambda: string, ...lists: string[]) => `arrayMap(frxt_${lambda}, ${lists.join(', ')})`

/** The lambdas by name. A statement defines those that it uses. */
function lambdas(): Record<string, string> {
  const rest = 'if(isFinite(a.2), a.2, 0)'
  const sumRest = `${lostInSum('a.1', 'b.1')} + a.2 + b.2`
  const near = '(a.1 / b.1)'

  // As `gapToShown`, for numbers of up to 22 decimals.
  const scales = 'arrayMap(digits -> exp10(least(greatest(digits - floor(log10(abs(x))), 0), 22)), [14, 15, 16])'
  const overs = `arrayMap(scale -> (x * scale - round(x * scale) + ${lostInProduct('x', 'scale')}, scale), ${scales})`
  const gap = `arrayFirst(gap -> x + gap = x, arrayMap(beyond -> (round(beyond.1) - beyond.1) / beyond.2, ${overs}))`

  const date = (ms: string) => `fromUnixTimestamp64Milli(${ms}, 'UTC')`
  const monthOf = (ms: string) => `toInt32(toYear(${date(ms)}) * 12 + toMonth(${date(ms)}))`
  const later = (count: string) => `toUnixTimestamp64Milli(addMonths(${date('least(a, b)')}, ${count}))`
  const apart = `abs(${monthOf('b')} - ${monthOf('a')})`
  const length = `whole + (greatest(a, b) - ${later('whole')}) / (${later('whole + 1')} - ${later('whole')})`

  return {
    read: `x -> (if(isFinite(x), x, nan), ${gap})`,
    settle: `a -> (if(isFinite(a.1 + ${rest}), a.1 + ${rest}, nan), ${lostInSum('a.1', rest)})`,
    negate: 'a -> (-a.1, -a.2)',
    abs: 'a -> (abs(a.1), a.2 * sign(a.1))',
    add: `(a, b) -> if(abs(a.1 + b.1 + (${sumRest})) < abs(a.1) * ${NOTHING_LEFT}, (0., 0.), (a.1 + b.1, ${sumRest}))`,
    multiply: `(a, b) -> (a.1 * b.1, ${lostInProduct('a.1', 'b.1')} + a.1 * b.2 + a.2 * b.1)`,
    divide: `(a, b) -> (${near}, (a.1 - ${near} * b.1 - ${lostInProduct(near, 'b.1')} + a.2 - ${near} * b.2) / b.1)`,
    nearest_whole: 'a -> (sign(a.1) * (floor(abs(a.1)) + (abs(a.1) - floor(abs(a.1)) >= 0.5)), 0.)',
    months: `(a, b) -> sign(b - a) * arrayMap(whole -> ${length}, [${apart} - (${later(apart)} > greatest(a, b))])[1]`,
    double: 'a -> if(isNaN(a.1), NULL, a.1 + 0)',
  }
}

/** The entries of WITH that some SQL needs. */
export function lambdasIn(text: string): string[] {
  if (!text.includes('arrayMap(frxt_double,')) return []
  return Object.entries(lambdas()).flatMap(([name, lambda]) =>
    text.includes(`arrayMap(frxt_${name},`) ? `${lambda} AS frxt_${name}` : [],
  )
}

export const wholeTerm = (sql: string) => `[(ifNull(toFloat64(${sql}), nan), 0.)]`
export const doubleTerm = (sql: string) => apply('read', `[ifNull(${sql}, nan)]`)

const multiply = (a: string, b: string) => apply('settle', apply('multiply', a, b))
const divide = (a: string, b: string) => apply('settle', apply('divide', a, b))

export const clickhouseArithmetic: Arithmetic = {
  constant: (number, bind) => `[(${bind(number, 'float')}, ${bind(gapToShown(number), 'float')})]`,
  add: (a, sign, b) => apply('settle', apply('add', a, sign === '+' ? b : apply('negate', b))),
  multiply,
  divide,
  abs: (a) => apply('abs', a),
  round(a, digits) {
    const [there, back] = digits < 0 ? [divide, multiply] : [multiply, divide]
    const scale = `[(1e${Math.abs(digits)}, 0.)]`
    const rounded = back(apply('nearest_whole', there('[frxt_term]', scale)), scale)
    return `arrayMap(frxt_term -> if(abs(frxt_term.1) * 1e${digits} < ${2 ** 52}, ${rounded}[1], frxt_term), ${a})`
  },
  elapsed: (from, to) => wholeTerm(`${to} - ${from}`),
  months: (from, to) => doubleTerm(`${apply('months', `[${from}]`, `[${to}]`)}[1]`),
  double: (a) => `${apply('double', a)}[1]`,
}
