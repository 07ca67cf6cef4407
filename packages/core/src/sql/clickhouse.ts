import { DAY } from '../values/zones.js'
import { boundAt, isUuid, isWholeText, nearestFloat } from './bounds.js'
import { clickhouseArithmetic, doubleTerm, lambdasIn, wholeTerm } from './clickhouse-arithmetic.js'
import {
  ELEMENT,
  OFFSET_PATTERN,
  SEPARATOR,
  type Bind,
  type Dialect,
  type Operator,
  type Storage,
  type Value,
} from './dialect.js'
import { foldedSql, foldsAsciiSimply, type FoldingSql } from './letters.js'
import { any, isLongList } from './values.js'

const TYPES = { text: 'String', float: 'Float64', integer: 'Int64', decimal: 'Float64' }

const literal = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`
const isInteger = ({ stored }: Storage) => /\bU?Int\d/.test(stored)
const isNumber = ({ stored }: Storage) => /\bU?Int\d|Float|Decimal/.test(stored)
const isText = ({ stored }: Storage) => /\bString\b/.test(stored)
const isInstant = ({ stored }: Value) => stored.includes('DateTime')
const lambda = (body: string) => `${ELEMENT} -> ${body}`

const moment = ({ sql, stored }: Value) =>
  stored.includes('Date') ? `toDateTime64(${sql}, 3, 'UTC')` : `parseDateTime64BestEffortOrNull(${sql}, 3, 'UTC')`

/** A value in the type that compares as it does in memory. Other floats and decimals would gain stray digits. */
function native(value: Value): string {
  if (value.type === 'date') return `toUnixTimestamp64Milli(${moment(value)})`
  if (value.type === 'boolean') return `toUInt8(${value.sql})`
  return isInteger(value) || value.stored.includes('Float64') ? value.sql : `toFloat64OrNull(toString(${value.sql}))`
}

const wallTime = (value: Value, zone: () => string) =>
  `toTimeZone(${moment(value)}, ${isInstant(value) ? zone() : "'UTC'"})`

/** The digits of a Decimal, and how many of them come after the point. */
const decimalSize = ({ stored }: Storage) => /Decimal\((\d+), (\d+)\)/.exec(stored)?.slice(1).map(Number) ?? []

function number(value: Value): string {
  const double = `toFloat64(${native(value)})`
  return value.type === 'number' && !isInteger(value) ? `if(isNaN(${double}), NULL, ${double})` : double
}

/** The moments that each of its date types can hold, with a margin. */
const FIRST_MOMENT = 86_400_000
const LAST_MOMENT = 4e12

/** A comparison of the column itself with a value of its own kind, which is all that the table's key can serve. */
function keyedTest(
  { sql, type, stored, isStrict }: Value,
  operator: Operator,
  to: number,
  bind: Bind,
): string | undefined {
  const test = (nearest: number, constant: string) => {
    const bound = boundAt(operator, to, nearest)
    return bound ? `${sql} ${bound} ${constant}` : any([])
  }
  if (type === 'date') {
    if (!stored.includes('Date') || to < FIRST_MOMENT || to > LAST_MOMENT) return
    if (stored.includes('DateTime64')) return test(to, `fromUnixTimestamp64Milli(${bind(to, 'integer')}, 'UTC')`)
    const step = stored.includes('DateTime') ? 1000 : DAY
    const floor = Math.floor(to / step) * step
    const moment = `toDateTime(${bind(floor / 1000, 'integer')}, 'UTC')`
    return test(floor, step === DAY ? `toDate(${moment})` : moment)
  }
  if (stored.includes('Float32')) return test(nearestFloat(to).shown, bind(nearestFloat(to).stored, 'float'))
  const [digits, scale] = decimalSize({ stored })
  if (digits === undefined || Math.abs(to) >= Math.min(1e15, 10 ** (digits - scale!) - 1)) return
  // With more than 15 digits, several decimals are shown as one double.
  if (!isStrict && Math.abs(to) >= 10 ** (15 - scale!)) return
  // Written with more places than it has, a double would show its binary noise.
  const text =
    /^-?\d+(\.\d+)?$/.test(String(to)) && (String(to).split('.')[1]?.length ?? 0) <= scale!
      ? String(to)
      : to.toFixed(scale)
  return test(Number(text), `CAST(${bind(text, 'text')} AS Decimal(${digits}, ${scale}))`)
}

const FOLDING: FoldingSql = {
  lower: (text) => `lowerUTF8(${text})`,
  normalize: (text, form) => `normalizeUTF8${form}(${text})`,
  remove: (text, pattern) => `replaceRegexpAll(${text}, '${pattern}', '')`,
  replace: 'replaceAll',
  translate: 'translateUTF8',
}

export const clickhouse: Dialect = {
  floatType: 'Float64',
  identifier: (name) => `\`${name.replace(/[`\\]/g, '\\$&')}\``,
  placeholder: (position, type) => `{p${position}:${TYPES[type]}}`,
  packValues: (values) => Object.fromEntries(values.map((value, at) => [`p${at + 1}`, value])),
  describe: (sql, table) => `(SELECT toTypeName(any(${sql})) FROM ${table} WHERE 0)`,
  readStorage(cell) {
    const element = /^Array\((.*)\)$/.exec(cell)?.[1]
    // An enum's labels could spell any other type's name.
    return { stored: (element ?? cell).replace(/\bEnum\d*\(.*/s, 'Enum'), isList: element !== undefined }
  },
  typeFor(storage) {
    const { stored, isList } = storage
    if (/^(Array|Map|Tuple|Aggregate)/.test(stored)) return isList ? undefined : 'string'
    if (isList) return isNumber(storage) ? 'array:number' : 'array:string'
    return /\bBool\b/.test(stored)
      ? 'boolean'
      : isNumber(storage)
        ? 'number'
        : stored.includes('Date')
          ? 'date'
          : 'string'
  },
  adapt(value, zone, hasOffsets) {
    const { sql, type, stored, isList } = value
    if (type === 'array:string' && !isText(value))
      return { type, isList, sql: `arrayMap(frxt_item -> toString(frxt_item), ${sql})`, stored: 'String' }
    if (type === 'boolean' && clickhouse.isParsed(value))
      return { type, sql: `toBool(nullIf(toString(${sql}), ''))`, stored: 'Bool' }
    if (type !== 'date' || stored.includes('Date')) return value
    // In seconds it is compared as it stands, so that the table's key still serves.
    if (/\bU?Int32\b/.test(stored)) return { type, sql: `toDateTime(${sql}, 'UTC')`, stored: 'DateTime' }
    if (isNumber(value)) {
      return {
        type,
        sql: `fromUnixTimestamp64Milli(toInt64(${sql} * if(abs(${sql}) < 1e11, 1000, 1)), 'UTC')`,
        stored: 'DateTime64',
      }
    }
    const parsed = (inZone: string) => `parseDateTime64BestEffortOrNull(toString(${sql}), 3, ${literal(inZone)})`
    if (hasOffsets) return { type, sql: parsed(zone), stored: 'DateTime64' }
    return {
      ...value,
      sql: `if(match(lower(toString(${sql})), '${OFFSET_PATTERN}'), toString(${parsed(zone)}), toString(${sql}))`,
      stored: 'String',
    }
  },
  isParsed: (value) => !value.type.endsWith('string') && !isNumber(value) && !/Date|Bool/.test(value.stored),
  isParseError: (thrown) => /CANNOT_PARSE_BOOL|Cannot parse boolean/i.test(String(thrown)),
  knownLocale: (locale, bind) =>
    `(SELECT any(name) FROM system.collations WHERE name = ${bind(new Intl.Locale(locale).language, 'text')})`,
  knownZone: (name, bind) => `(SELECT any(time_zone) FROM system.time_zones WHERE time_zone = ${bind(name, 'text')})`,
  fixedZone: (offset) => `Fixed/UTC${offset}:00`,
  isCalendar: (value) => !isInstant(value),

  once: (sql, name, use) => `arrayMap(${name} -> ${use(name)}, [${sql}])[1]`,
  hashJoin: 'LEFT JOIN',
  // An alias alone would be written out again for each use.
  joinColumn: ({ name }) => `ARRAY JOIN [${name}_value] AS ${name}`,
  head(columns, text) {
    const entries = [...lambdasIn(text), ...columns.map(({ name, sql }) => `${sql} AS ${name}_value`)]
    return entries.length ? `WITH ${entries.join(', ')} ` : ''
  },
  lookUp(rows, key) {
    const lists = `(SELECT (groupArray(frxt_key), groupArray(ifNull(frxt_figure, nan))) FROM (${rows}))`
    const figure = `transform(${key}, tupleElement(${lists}, 1), tupleElement(${lists}, 2), nan)`
    return `ifNotFinite(${figure}, NULL)`
  },

  not: (test) => `(NOT ifNull(${test}, 0))`,
  text: (sql) => `ifNull(toString(${sql}), '')`,
  comparable(text, { caseSensitive, locale }) {
    if (caseSensitive) return `normalizeUTF8NFC(${text})`
    const folded = foldedSql(text, locale, FOLDING)
    return foldsAsciiSimply(locale) ? `if(length(${text}) = lengthUTF8(${text}), lower(${text}), ${folded})` : folded
  },
  bytewise: (text) => text,
  trim: (text) => `trim(BOTH ' \\t\\n\\r' FROM ${text})`,
  textLength: (text) => `lengthUTF8(normalizeUTF8NFC(${text}))`,
  joinTexts: (texts, separator) => `arrayStringConcat([${texts.join(', ')}], ${separator})`,
  textAsNumber: (text) => `if(match(${text}, '^[-+]?[0-9.]+$'), toFloat64OrNull(${text}), NULL)`,
  // It collates only in ORDER BY.
  collated: (text) => text,
  // It is RE2 too, but there a point matches a line break unless told not to.
  pattern: (source, caseSensitive) => `${caseSensitive ? '(?-s)' : '(?i)(?-s)'}${source}`,
  matches: (text, pattern) => `match(${text}, ${pattern})`,
  isPatternError: (thrown) => /CANNOT_COMPILE_REGEXP|cannot compile re2/i.test(String(thrown)),

  isAmong(sql, joined, type) {
    const texts = `splitByChar(char(31), ${joined})`
    return `${sql} IN (SELECT arrayJoin(${type ? `CAST(${texts} AS Array(${TYPES[type]}))` : texts}))`
  },
  isStoredAs(value, texts, bind) {
    const isOfUuids = /\bUUID\b/.test(value.stored)
    const isOfWholes = /\bU?Int(8|16|32)\b|\bInt64\b/.test(value.stored)
    if (!isOfUuids && !isOfWholes && !isText(value)) return
    const storable = texts.filter((text) => (isOfUuids ? isUuid(text) : isOfWholes ? isWholeText(text) : text))
    const convert = (text: string) => (isOfUuids ? `toUUID(${text})` : isOfWholes ? `toInt64(${text})` : text)
    if (!storable.length) return any([])
    if (!isLongList(storable))
      return `${value.sql} IN (${storable.map((text) => convert(bind(text, 'text'))).join(', ')})`
    return `${value.sql} IN (SELECT ${convert(`arrayJoin(splitByChar(char(31), ${bind(storable.join(SEPARATOR), 'text')}))`)})`
  },
  hasParts: (text, parts, which, bind) =>
    `${which === 'all' ? 'arrayAll' : 'arrayExists'}(frxt_place -> frxt_place > 0, multiSearchAllPositions(${text}, [${parts.map((part) => bind(part, 'text')).join(', ')}]))`,

  number,
  compare: (value, operator, to, bind) =>
    keyedTest(value, operator, to, bind) ??
    `${native(value)} ${operator} ${bind(to, Number.isSafeInteger(to) && isInteger(value) ? 'integer' : 'float')}`,
  storageOf({ stored }) {
    if (/\bU?Int\d|Decimal/.test(stored)) return 'exact'
    return stored.includes('Float') ? 'float' : 'other'
  },
  compareWhole(value, operator, digits, bind) {
    // Longer than its longest type, the number is beyond every stored one, and a double says so as well.
    if (digits.length > 70) return `toFloat64(${value.sql}) ${operator} ${bind(digits, 'float')}`
    const whole = `toInt256(${bind(digits, 'text')})`
    if (isInteger(value)) return `${value.sql} ${operator} ${whole}`
    const sql = value.isStrict ? value.sql : clickhouse.asShown(value)
    return `(toInt256(floor(${sql})), ${sql} != floor(${sql})) ${operator} (${whole}, 0)`
  },
  exactAbs: (value) => ({ ...value, sql: `abs(${value.sql})` }),
  asShown(value) {
    const { sql } = value
    const [digits = 0, scale] = decimalSize(value)
    if (digits <= 15 || !scale) return sql
    const shown = `accurateCastOrNull(toString(${native(value)}), 'Decimal(${digits}, ${scale})')`
    return `if(${sql} = floor(${sql}), ${sql}, ifNull(${shown}, ${sql}))`
  },
  numberText(value) {
    if (isInteger(value)) return `ifNull(toString(${value.sql}), '')`
    return `replaceAll(replaceAll(replaceAll(ifNull(toString(${number(value)}), ''), 'e', 'e+'), '+-', '-'), 'inf', 'Infinity')`
  },
  arithmetic: clickhouseArithmetic,
  termOf: (value) => (isInteger(value) ? wholeTerm(value.sql) : doubleTerm(number(value))),
  hasOwnText: () => false,
  dateText(value, zone) {
    const wall = `substring(toString(${moment(value)}, ${isInstant(value) ? zone() : "'UTC'"}), 1, 19)`
    return `replaceRegexpOne(ifNull(${wall}, ''), '( 00:00)?:00$', '')`
  },

  listLength: (sql) => `length(${sql})`,
  anyElement: (sql, test) => `arrayExists(${lambda(`ifNull(${test}, 0)`)}, ${sql})`,
  elements: (sql) => `arrayJoin(${sql})`,
  sideBySide: (lists, placeName) => ({
    place: `arrayJoin(range(1, 1 + greatest(1, ${lists.map(clickhouse.listLength).join(', ')})))`,
    elements: lists.map((list) => `if(${placeName} <= length(${list}), ${list}[${placeName}], NULL)`),
  }),
  joinElements: (sql, text) =>
    `arrayStringConcat(arrayFilter(${lambda(`${ELEMENT} != ''`)}, arrayMap(${lambda(text)}, ${sql})), ', ')`,
  aggregate(name, sql, element) {
    const numbers = `arrayMap(${lambda(`assumeNotNull(${ELEMENT})`)}, arrayFilter(${lambda(`isNotNull(${ELEMENT})`)}, arrayMap(${lambda(element)}, ${sql})))`
    const reducer = { sum: 'sum', mean: 'avg', median: 'quantileExactInclusive(0.5)', min: 'min', max: 'max' }[name]
    const result = `arrayReduce('${reducer}', ${numbers})`
    return `if(empty(${numbers}), NULL, ${name === 'min' || name === 'max' ? result : `toFloat64(printf('%.15g', ${result}))`})`
  },

  datePart(value, part, zone) {
    const wall = wallTime(value, zone)
    if (part === 'dayNumber') return `floor((toUnixTimestamp64Milli(${wall}) / 1000 + timeZoneOffset(${wall})) / 86400)`
    const functions = { year: 'toYear', month: 'toMonth', day: 'toDayOfMonth', weekday: 'toDayOfWeek', hour: 'toHour' }
    return `toFloat64(${functions[part]}(${wall}))`
  },
  milliseconds: (value, zone) =>
    `(${native(value)}${zone && isInstant(value) ? ` + timeZoneOffset(${wallTime(value, zone)}) * 1000` : ''})`,
  dayOf: (value, zone) => ({ sql: `toDate32(${wallTime(value, zone)})`, type: 'date', stored: 'Date32' }),
  distinctElements(list, sql) {
    const distinct = `arrayMap(${lambda(`toNullable(${ELEMENT})`)}, arrayDistinct(arrayMap(${lambda(sql)}, ${list})))`
    return `arrayJoin(arrayResize(${distinct}, greatest(1, length(${distinct}))))`
  },
  addends(value) {
    const [digits = Infinity] = decimalSize(value)
    if (digits <= 26 || /\bU?Int(8|16|32|64)\b/.test(value.stored))
      return [`toNullable(toDecimal256(${value.sql}, 40))`]
    // What is too large or too small for a decimal is added apart, as doubles.
    const double = number(value)
    const fits = `abs(${double}) BETWEEN 1e-22 AND 1e26`
    return [
      `if(isFinite(${double}), toDecimal256OrNull(if(${fits}, toString(${double}), '0'), 40), NULL)`,
      `if(isFinite(${double}), if(${fits}, 0, ${double}), NULL)`,
    ]
  },
  quotient([decimal, rest], count) {
    const divided = (sum: string) => (count ? `(${sum}) / greatest(${count}, 1)` : sum)
    return `(toFloat64OrNull(toString(${divided(decimal!)}))${rest ? ` + ${divided(rest)}` : ''})`
  },
  middle: (column, side) => `quantileExact${side === 'low' ? 'Low' : 'High'}(0.5)(${column})`,
  sortedList: (column) => `arraySort(groupArray(${column}))`,
  elementAt: (list, place) => `${list}[toInt64(${place})]`,
  // It collates only in ORDER BY.
  firstText(text, direction, collation, locale) {
    const order = clickhouse.order({ sql: text, type: 'string', stored: 'String' }, direction, collation, locale)
    return {
      input: `tuple(${text}, row_number() OVER (ORDER BY ${order}))`,
      reduce: (column) => `argMin(tupleElement(${column}, 1), tupleElement(${column}, 2))`,
    }
  },
  commonest: (text, count) => `argMin(${text}, (-toInt64(${count}), ${text}))`,

  order(value, direction, collation, locale) {
    const { sql, type } = value
    const collate =
      collation === null ? '' : ` COLLATE ${literal(collation ?? `${new Intl.Locale(locale).language}-u-kn-true`)}`
    if (type === 'string') return `nullIf(toString(${sql}), '') ${direction} NULLS LAST${collate}`
    if (type.startsWith('array')) return `empty(${sql}), ${sql} ${direction}${type === 'array:string' ? collate : ''}`
    return `${type === 'number' && !isInteger(value) ? number(value) : native(value)} ${direction} NULLS LAST`
  },
  indexedOrder(value, direction, collation) {
    const { sql, type, stored, isList } = value
    const term = `${sql} ${direction} NULLS LAST`
    if (type === 'string') return collation === null && isText(value) ? { term, test: `${sql} != ''` } : undefined
    return isList || clickhouse.isParsed(value) || stored.includes('Float') ? undefined : { term }
  },
  json: (sql) => `toJSONString(${sql})`,
}
