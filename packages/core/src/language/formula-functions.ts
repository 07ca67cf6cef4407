import type { FormulaFunction } from '../model/formula.js'

interface Signature {
  /** `digits` is a whole number that is written out, and may be left out. */
  takes: readonly ('number' | 'date' | 'digits')[]
  gives?: 'date'
  /** How it is written. */
  example: string
}

const operator = (mark: string): Signature => ({ takes: ['number', 'number'], example: `a ${mark} b` })
const timeBetween = (unit: string): Signature => ({ takes: ['date', 'date'], example: `${unit}(from, to)` })

/** What a formula can call. A back end has a case for each. */
export const FORMULA_FUNCTIONS: Record<FormulaFunction, Signature> = {
  '+': operator('+'),
  '-': operator('-'),
  '*': operator('*'),
  '/': operator('/'),
  abs: { takes: ['number'], example: 'abs(x)' },
  round: { takes: ['number', 'digits'], example: 'round(x, 2)' },
  year: { takes: ['date'], example: 'year(date)' },
  now: { takes: [], gives: 'date', example: 'now' },
  minutes: timeBetween('minutes'),
  hours: timeBetween('hours'),
  days: timeBetween('days'),
  months: timeBetween('months'),
  years: timeBetween('years'),
}

export const isOperator = (id: string) => '+-*/'.includes(id)

export const FORMULA_WORDS = /* @__PURE__ */ Object.keys(FORMULA_FUNCTIONS).filter(
  (id) => !isOperator(id),
) as FormulaFunction[]

/** The most digits that `round` takes, on either side of the point. */
export const MOST_DIGITS = 15
