import { memoize } from '../../support/collections.js'

export type Dimension =
  | 'length'
  | 'mass'
  | 'time'
  | 'data'
  | 'speed'
  | 'area'
  | 'volume'
  | 'power'
  | 'energy'
  | 'temperature'
  | 'money'
  | 'percent'

export interface Unit {
  dimension: Dimension
  /** How many of the dimension's base unit it is. Money has no fixed rate, so each currency counts 1. */
  size: number
  /** What to add after scaling, for temperatures. */
  offset?: number
  name: string
}

const UNIT_WORDS: Record<Dimension, [size: number, words: string, offset?: number][]> = {
  length: [
    [0.001, 'mm millimeter millimetre'],
    [0.01, 'cm centimeter centimetre'],
    [1, 'meter metre m'],
    [1000, 'km kilometer kilometre'],
    [0.0254, 'inch inches'],
    [0.3048, 'ft foot feet'],
    [0.9144, 'yard yd'],
    [1609.344, 'mile mi'],
  ],
  mass: [
    [1e-6, 'mg milligram'],
    [0.001, 'gram g'],
    [1, 'kg kilogram kilo'],
    [1000, 'tonne ton t'],
    [0.028349523125, 'oz ounce'],
    [0.45359237, 'lb lbs pound'],
  ],
  time: [
    [0.001, 'ms millisecond msec'],
    [1, 'second sec s'],
    [60, 'minute min m'],
    [3600, 'hour hr h'],
    [86_400, 'day d night'],
    [604_800, 'week wk'],
    [2_629_800, 'month mo'],
    [31_557_600, 'year yr y yo'],
  ],
  data: [
    [1, 'byte b'],
    [1e3, 'kb kilobyte'],
    [1e6, 'mb megabyte meg'],
    [1e9, 'gb gigabyte gig'],
    [1e12, 'tb terabyte'],
  ],
  speed: [
    [1, 'kph kmh kmph'],
    [1.609344, 'mph'],
    [1.852, 'knot kt'],
  ],
  area: [
    [1, 'sqm m2'],
    [0.09290304, 'sqft sf ft2'],
    [4046.8564224, 'acre'],
    [1e4, 'hectare ha'],
    [1e6, 'sqkm km2'],
    [2_589_988.110336, 'sqmi'],
  ],
  volume: [
    [0.001, 'ml milliliter millilitre cc'],
    [1, 'liter litre l'],
    [3.785411784, 'gallon gal'],
  ],
  power: [
    [1, 'watt w'],
    [1000, 'kw kilowatt'],
    [1e6, 'mw megawatt'],
    [1e9, 'gw gigawatt'],
    [745.7, 'hp horsepower bhp'],
  ],
  energy: [
    [1, 'kcal calorie cal'],
    [0.239006, 'kj'],
    [860.42, 'kwh'],
  ],
  temperature: [
    [1, 'degree deg °'],
    [1, 'celsius c centigrade'],
    [5 / 9, 'fahrenheit f', -160 / 9],
  ],
  money: [
    [1, 'dollar $ usd buck'],
    [1, 'euro € eur'],
    [1, 'gbp £ pound quid'],
    [1, 'yen ¥ jpy'],
    [1, 'rupee ₹ inr rs'],
    [1, 'krona kr sek nok dkk'],
  ],
  percent: [[1, 'percent % pct percentage']],
}

export const UNITS: (Unit & { words: string[] })[] = Object.entries(UNIT_WORDS).flatMap(([dimension, units]) =>
  units.map(([size, text, offset]) => {
    const words = text.split(' ')
    return { dimension: dimension as Dimension, size, offset, name: words[0]!, words }
  }),
)

/** `m` is both a metre and a minute. */
export const unitsNamed = memoize(
  (word: string): Unit[] =>
    UNITS.filter(({ words }) => words.includes(word) || (word.length > 2 && words.includes(word.replace(/s$/, '')))),
  500,
)

/** A bare degree is in whichever scale the other side is. */
export function convert(value: number, from: Unit, to: Unit): number {
  if (from.name === to.name || from.name === 'degree' || to.name === 'degree') return value
  return Number(((value * from.size + (from.offset ?? 0) - (to.offset ?? 0)) / to.size).toPrecision(12))
}

export const SCALES: Readonly<Record<string, number>> = {
  hundred: 100,
  dozen: 12,
  k: 1e3,
  thousand: 1e3,
  thousands: 1e3,
  grand: 1e3,
  lakh: 1e5,
  lakhs: 1e5,
  crore: 1e7,
  crores: 1e7,
  m: 1e6,
  mm: 1e6,
  mn: 1e6,
  mil: 1e6,
  million: 1e6,
  millions: 1e6,
  b: 1e9,
  bn: 1e9,
  billion: 1e9,
  billions: 1e9,
  trillion: 1e12,
  trillions: 1e12,
}

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'

export const NUMBER_WORDS = new Map<string, number>([
  ...SMALL.split(' ').map((word, at) => [word, at] as const),
  ...TENS.split(' ').map((word, at) => [word, at * 10 + 20] as const),
])

export const DECADE_WORDS = 'twenties thirties forties fifties sixties seventies eighties nineties'.split(' ')
export const ORDINAL_WORDS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ')

const ROMAN = 'i ii iii iv v vi'.split(' ')
/** The 4 of `four`, `fourth` and `IV`. */
export const numeralOf = (word: string) =>
  NUMBER_WORDS.get(word) ?? (ORDINAL_WORDS.indexOf(word) + 1 || ROMAN.indexOf(word) + 1 || undefined)

/** The units that a field is likely to be in where its name gives none. */
export const COMMON_UNITS = 'ms second minute hour day month year mm cm meter km mile ft inch gram kg lb byte kb mb gb'
