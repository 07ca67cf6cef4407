import { NOTHING_LEFT } from '../values/decimal-arithmetic.js'
import type { Arithmetic } from './dialect.js'

// A term is a numeric, and a blank is null.

/** Just above the largest double, as that is shown. */
const TOO_LARGE = '1.7976931348623158e308'

/** Null unless a number lies strictly within a bound. NaN, which is above all numbers here, does not. */
export const within = (sql: string, bound: string) =>
  `nullif(nullif(least(greatest(${sql}, -${bound}), ${bound}), ${bound}), -${bound})`

const finite = (sql: string) => within(sql, TOO_LARGE)

/** PostgreSQL works the cells of such a query out once, however often they are named. */
const step = (cells: string, inner?: string) =>
  `(SELECT ${cells}${inner ? ` FROM ${inner}` : ''} OFFSET 0) AS frxt_step`

function months(from: string, to: string): string {
  const timestamp = (end: string) => `timestamp 'epoch' + ${end}(frxt_from, frxt_to) * interval '1 millisecond'`
  const monthOf = (sql: string) => `(date_part('year', ${sql}) * 12 + date_part('month', ${sql}))`
  const later = (count: string) => `(frxt_start + (${count}) * interval '1 month')`
  const sinceLast = (sql: string) => `round(date_part('epoch', ${sql} - ${later('frxt_whole')}) * 1000)`
  const apart = `${monthOf('frxt_end')} - ${monthOf('frxt_start')}`
  const ends = step(
    `*, ${timestamp('least')} AS frxt_start, ${timestamp('greatest')} AS frxt_end`,
    step(`${from} AS frxt_from, ${to} AS frxt_to`),
  )
  const counted = step(`*, ${apart} - (${later(apart)} > frxt_end)::int AS frxt_whole`, ends)
  const length = `frxt_whole + ${sinceLast('frxt_end')} / ${sinceLast(later('frxt_whole + 1'))}`
  return `(SELECT (sign(frxt_to - frxt_from) * (${length}))::text::numeric FROM ${counted})`
}

export const postgresArithmetic: Arithmetic = {
  decimalType: 'numeric',
  constant: (number, bind) => bind(number, 'decimal'),
  add(a, sign, b, isRough) {
    if (!isRough) return finite(`${a} ${sign} ${b}`)
    const sum = `frxt_left ${sign} frxt_right`
    const settled = `CASE WHEN abs(${sum}) < abs(frxt_left) * ${NOTHING_LEFT} THEN 0 ELSE ${sum} END`
    return finite(`(SELECT ${settled} FROM ${step(`${a} AS frxt_left, ${b} AS frxt_right`)})`)
  },
  multiply: (a, b) => finite(`${a} * ${b}`),
  // A quotient has about 16 digits, unless the dividend has more decimals than that takes.
  divide: (a, b) => finite(`${a} * 1.${'0'.repeat(36)} / nullif(${b}, 0)`),
  abs: (a) => `abs(${a})`,
  // A third of 1.5 is 0.4999…, and still a half.
  round: (a, digits, isRough) => finite(`round(${isRough ? `round(${a}, ${digits + 16})` : a}, ${digits})`),
  elapsed: (from, to) => `(${to} - ${from})::numeric`,
  months,
  // The cast fails on what is too small for a double.
  double: (a) => `trim_scale(round(${a}, 323))::float8`,
}
