import type { FunctionConfig } from '../model/options.js'
import { storedNumber, tidy } from '../values/numbers.js'
import { digitsIfRounded, wholeDifference } from '../values/whole-numbers.js'
import { toWallTime } from '../values/zones.js'
import { DATE_PARTS } from './date-parts.js'

const sum = (numbers: number[]) => numbers.reduce((total, value) => total + value)

function median(numbers: number[]): number {
  const sorted = Float64Array.from(numbers).sort()
  const middle = sorted.length >> 1
  return sorted.length % 2 ? sorted[middle]! : tidy((sorted[middle - 1]! + sorted[middle]!) / 2)
}

function ofNumbers(display: string, reduce: (numbers: number[]) => number): FunctionConfig {
  return {
    display,
    types: ['array:number'],
    returns: 'number',
    function(list: unknown[]) {
      const numbers = list.map(storedNumber).filter((value) => !Number.isNaN(value))
      return numbers.length ? reduce(numbers) : undefined
    },
  }
}

/** Picks one element as it is, so that a long whole number keeps its digits. */
function extreme(display: string, sign: 1 | -1): FunctionConfig {
  const isFurther = (a: unknown, b: unknown) => sign * (storedNumber(a) - storedNumber(b) || wholeDifference(a, b)) > 0
  return {
    display,
    types: ['array:number'],
    returns: 'number',
    function(list: unknown[]) {
      const numbers = list.filter((value) => !Number.isNaN(storedNumber(value)))
      return numbers.length
        ? exactly(numbers.reduce((best, value) => (isFurther(value, best) ? value : best)))
        : undefined
    },
  }
}

const exactly = (value: unknown) => digitsIfRounded(value, storedNumber(value)) ?? storedNumber(value)

function abs(value: unknown): number | string {
  const number = exactly(value)
  return typeof number === 'string' ? number.replace('-', '') : Math.abs(number)
}

/** The built-in functions that need the field's time zone as a second argument. An app's own never get one. */
export const zonedFunctions = new WeakSet<FunctionConfig['function']>()

function datePart(id: keyof typeof DATE_PARTS): FunctionConfig {
  const { part, read } = DATE_PARTS[id]
  const ofDate = (value: unknown, zone = 'UTC') =>
    value instanceof Date ? read(new Date(toWallTime(+value, zone))) : undefined
  zonedFunctions.add(ofDate)
  return { display: `${part} of`, types: ['date'], returns: 'number', function: ofDate }
}

export const defaultCNFFunctionConfig = {
  identity: { display: 'x → x', function: (value) => value },
  abs: { display: 'abs', types: ['number'], returns: 'number', function: abs },
  mean: ofNumbers('mean', (numbers) => tidy(sum(numbers) / numbers.length)),
  median: ofNumbers('median', median),
  max: extreme('max', 1),
  min: extreme('min', -1),
  sum: ofNumbers('sum', (numbers) => tidy(sum(numbers))),
  length: {
    display: 'len',
    types: ['array', 'string'],
    returns: 'number',
    ofBlank: 0,
    function: (value) => (Array.isArray(value) ? value : [...String(value).normalize('NFC')]).length,
  },
  monthOf: datePart('monthOf'),
  weekdayOf: datePart('weekdayOf'),
  dayOf: datePart('dayOf'),
  hourOf: datePart('hourOf'),
} satisfies Record<string, FunctionConfig>
