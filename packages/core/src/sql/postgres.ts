import { wholeOf } from '../values/whole-numbers.js'
import { boundAt, decimalsReadAs, nearestFloat } from './bounds.js'
import { ELEMENT, SEPARATOR, type Bind, type Dialect, type Operator, type Value } from './dialect.js'
import { foldedSql, foldsAsciiSimply, type FoldingSql } from './letters.js'
import { postgresArithmetic, within } from './postgres-arithmetic.js'
import {
  hasOwnText,
  isInstant,
  isInteger,
  isPlainText,
  native,
  postgresStorage,
  storableAs,
} from './postgres-storage.js'
import { all, any, likePattern } from './values.js'

const TYPES = { text: 'text', float: 'float8', integer: 'bigint', decimal: 'numeric' }
const ICU = 'und-x-icu'

const identifier = (name: string) => `"${name.replaceAll('"', '""')}"`
const collate = (collation: string | null = ICU) => (collation === null ? '' : ` COLLATE ${identifier(collation)}`)
const from = (list: string) => `FROM unnest(${list}) AS ${ELEMENT}`

function number(value: Value): string {
  if (value.type === 'date') return `(extract(epoch FROM ${native(value)}) * 1000)::float8`
  return isInteger(value) ? `${value.sql}::float8` : `nullif(${native(value)}::float8, 'NaN')`
}

const wallTime = (value: Value, zone: () => string) =>
  `(${isInstant(value) ? `${value.sql} AT TIME ZONE ${zone()}` : `${native(value)}::timestamp`})`

/** Compares a numeric as the double that it is read as, with bounds that an index can serve. */
function compareAsDouble(sql: string, operator: Operator, to: number, bind: Bind, mayBeNaN = true): string {
  const { low, high, hasEnds } = decimalsReadAs(to)
  const notBelow = () => `${sql} ${hasEnds ? '>=' : '>'} ${bind(low, 'decimal')}`
  const notAbove = () => `${sql} ${hasEnds ? '<=' : '<'} ${bind(high, 'decimal')}`
  if (operator === '=') return all([notBelow(), notAbove()])
  if (operator === '<=') return notAbove()
  if (operator === '<') return `${sql} ${hasEnds ? '<' : '<='} ${bind(low, 'decimal')}`
  const above = operator === '>=' ? notBelow() : `${sql} ${hasEnds ? '>' : '>='} ${bind(high, 'decimal')}`
  return mayBeNaN ? all([above, `${sql} < 'NaN'`]) : above
}

const arrayOf = (joined: string, type: string) => `string_to_array(${joined}, chr(31))::${type}[]`

/** One parameter holds any number of texts, unless one has the separator in it. */
function boundArray(texts: readonly string[], type: string, bind: Bind): string {
  const isJoinable = texts.every((text) => text && !text.includes(SEPARATOR))
  if (isJoinable) return arrayOf(bind(texts.join(SEPARATOR), 'text'), type)
  return `ARRAY[${texts.map((text) => bind(text, 'text')).join(', ')}]::${type}[]`
}

const textIn = (sql: string, texts: readonly string[], bind: Bind) =>
  `${sql} = ANY (${boundArray(texts, 'text', bind)})`

const FOLDING: FoldingSql = {
  lower: (text) => `lower(${text}${collate()})`,
  normalize: (text, form) => `normalize(${text}, ${form})`,
  remove: (text, pattern) => `regexp_replace(${text}, '${pattern}', '', 'g')`,
  replace: 'replace',
  translate: 'translate',
}

const TOKEN = /\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|\(\?P?<\w+>|\(\?.|./gs
const OWN_SPELLINGS: Record<string, string> = { '\\b': '\\y', '\\B': '\\Y', '\\z': '\\Z', '.': '[^\\n]' }

export const postgres: Dialect = {
  floatType: 'double precision',
  identifier,
  placeholder: (position, type) => `$${position}::${TYPES[type]}`,
  // Its text can't hold a zero byte, so such a value must match nothing. No text holds U+FFFF either.
  packValues: (values) => values.map((value) => value.replaceAll('\0', '\uffff')),
  ...postgresStorage,
  knownZone: (name, bind) => `(SELECT name FROM pg_timezone_names WHERE name = ${bind(name, 'text')} LIMIT 1)`,
  // As in POSIX, a zone's offset counts westwards.
  fixedZone: (offset) => `UTC${offset.startsWith('-') ? '+' : '-'}${offset.slice(1)}`,
  isCalendar: (value) => !isInstant(value),

  once: (sql, name, use) => `(SELECT ${use(name)} FROM (SELECT ${sql} AS ${name} OFFSET 0) AS frxt_once)`,
  // Where it expects few rows, it would run a left join as a loop in a loop.
  hashJoin: 'FULL JOIN',
  joinColumn: ({ name, sql, isShared }) =>
    `CROSS JOIN LATERAL (SELECT ${sql} AS ${name}${isShared ? ' OFFSET 0' : ''}) AS ${name}_row`,
  // A join could be run as a loop in a loop too.
  lookUp: (rows, key) =>
    `((SELECT jsonb_object_agg(frxt_key, frxt_figure) FROM (${rows}) AS frxt_figures) ->> ${key})::float8`,

  not: (test) => `((${test}) IS NOT TRUE)`,
  text: (sql) => `coalesce(${sql}::text, '')`,
  comparable(text, { caseSensitive, locale }) {
    if (caseSensitive) return `(normalize(${text}, NFC) COLLATE "C")`
    const folded = `${foldedSql(text, locale, FOLDING)} COLLATE "C"`
    if (!foldsAsciiSimply(locale)) return `(${folded})`
    return `(CASE WHEN octet_length(${text}) = length(${text}) THEN lower(${text} COLLATE "C") ELSE ${folded} END)`
  },
  bytewise: (text) => `(${text} COLLATE "C")`,
  trim: (text) => `btrim(${text}, E' \\t\\n\\r\\u00a0')`,
  textLength: (text) => `length(normalize(${text}, NFC))`,
  joinTexts: (texts, separator) => `array_to_string(ARRAY[${texts.join(', ')}], ${separator})`,
  textAsNumber: (text) =>
    `(CASE WHEN ${text} ~ '^[-+]?([0-9]{1,99}[.]?[0-9]{0,99}|[.][0-9]{1,99})$' THEN ${text}::float8 END)`,
  collated: (text, collation) => `(${text}${collate(collation)})`,
  pattern(source, caseSensitive) {
    const tokens = source.match(TOKEN) ?? []
    const isForeign = (token: string) => /^\(\?[^:<P]/.test(token) || /\\[pPQCx]/.test(token.replaceAll('\\\\', ''))
    if (tokens.some(isForeign)) return
    const own = tokens.map((token) => OWN_SPELLINGS[token] ?? (/^\(\?P?</.test(token) ? '(' : token))
    return (caseSensitive ? '(?c)' : '(?i)') + own.join('')
  },
  matches: (text, pattern, readsAccents) => `${text}${collate(readsAccents ? ICU : 'C')} ~ ${pattern}`,
  isPatternError: (thrown) => (thrown as { code?: string } | undefined)?.code === '2201B',

  isAmong: (sql, joined, type) => `${sql} = ANY (${arrayOf(joined, type ? TYPES[type] : 'text')})`,
  isStoredAs(value, texts, bind) {
    const { sql, stored, isLoose } = value
    if (value.isEnum) return postgres.hasLabel!(value, (label) => textIn(label, texts, bind))
    const storable = storableAs(value, texts)
    if (!storable) return
    if (!storable.length) return any([])
    const type = isPlainText(value) ? 'text' : stored === 'character' ? 'bpchar' : stored
    const test =
      storable.length === 1
        ? `${sql} = ${bind(storable[0]!, 'text')}::${type}`
        : `${sql} = ANY (${boundArray(storable, type, bind)})`
    return isLoose ? all([test, textIn(postgres.bytewise(`${sql}::text`), storable, bind)]) : test
  },
  hasStored(list, texts, bind) {
    const storable = list.isLoose ? undefined : storableAs(list, texts)
    return (
      storable &&
      (storable.length ? `${list.sql}::${list.stored}[] && ${boundArray(storable, list.stored, bind)}` : any([]))
    )
  },
  hasLabel: ({ sql, stored }, test) =>
    `${sql}::${stored} = ANY (ARRAY(SELECT frxt_label FROM unnest(enum_range(NULL::${stored})) AS frxt_label WHERE ${test('frxt_label::text')}))`,
  hasParts: (text, parts, which, bind) =>
    `${text} LIKE ${which.toUpperCase()} (ARRAY[${parts.map((part) => bind(likePattern(part, 'anywhere'), 'text')).join(', ')}])`,

  number,
  compare(value, operator, to, bind) {
    if (value.decimal && Number.isFinite(to)) return compareAsDouble(value.decimal.sql, operator, to, bind, false)
    const left = native(value)
    if (value.type === 'date') {
      const moment = `to_timestamp(${bind(to, 'float')} / 1000)`
      return `${left} ${operator} ${isInstant(value) ? moment : `(${moment} AT TIME ZONE 'UTC')`}`
    }
    if (isInteger(value) || value.type === 'boolean') {
      const bound = boundAt(operator, to, Math.floor(to))
      return bound
        ? `${left} ${bound} ${bind(Math.floor(to), Number.isSafeInteger(Math.floor(to)) ? 'integer' : 'decimal')}`
        : any([])
    }
    if (value.stored === 'numeric' && !value.isStrict && to !== 0 && Number.isFinite(to))
      return compareAsDouble(left, operator, to, bind)
    const float = value.stored === 'real' ? nearestFloat(to) : undefined
    const [sql, bound] = float ? [value.sql, boundAt(operator, to, float.shown)] : [left, operator]
    if (!bound) return any([])
    const test = `${sql} ${bound} ${bind(float?.stored ?? to, value.stored === 'numeric' ? 'decimal' : 'float')}`
    // Here NaN is greater than every number.
    return bound.startsWith('>') ? all([test, `${sql} < 'NaN'`]) : test
  },
  storageOf(value) {
    if (isInteger(value) || value.stored === 'numeric') return 'exact'
    return value.stored === 'double precision' || value.stored === 'real' ? 'float' : 'other'
  },
  compareWhole(value, operator, digits, bind) {
    const fitsBigint = BigInt.asIntN(64, BigInt(digits)) === BigInt(digits)
    if (isInteger(value)) return `${value.sql} ${operator} ${bind(digits, fitsBigint ? 'integer' : 'decimal')}`
    const test = (sql: string) => `${sql} ${operator} ${bind(digits, 'decimal')}`
    if (value.isStrict || String(wholeOf(Number(digits))) !== digits)
      return all([test(value.sql), `${value.sql} <> 'NaN'`])
    // A fraction can be shown as these digits too. The first test is there for an index.
    const inclusive = operator === '<' ? '<=' : operator === '>' ? '>=' : operator
    return all([compareAsDouble(value.sql, inclusive, Number(digits), bind), test(postgres.asShown(value))])
  },
  // The lowest integer of a type has no opposite in it.
  exactAbs: (value) => ({ ...value, sql: `abs(${value.sql}::numeric)`, stored: 'numeric' }),
  asShown({ sql, stored }) {
    if (stored !== 'numeric') return sql
    const isKept = `(scale(${sql}) <= 6 AND abs(${sql}) < 1e9) OR ${sql} = trunc(${sql})`
    return `(CASE WHEN ${isKept} THEN ${sql} ELSE ${sql}::float8::text::numeric END)`
  },
  numberText(value) {
    if (isInteger(value) || hasOwnText(value)) return `coalesce(${value.sql}::text, '')`
    const double = number(value)
    const isPlain = `abs(${double}) >= 1e-6 AND abs(${double}) < 1e21`
    const isLongWhole = `${value.sql} = trunc(${value.sql}) AND abs(${value.sql}) < 1e21`
    const whole = value.stored === 'numeric' ? `WHEN ${isLongWhole} THEN trunc(${value.sql})::text ` : ''
    return `coalesce(CASE ${whole}WHEN ${isPlain} THEN ${double}::text::numeric::text ELSE replace(${double}::text, 'e-0', 'e-') END, '')`
  },
  arithmetic: postgresArithmetic,
  termOf: (value, mayBeInfinite) =>
    mayBeInfinite && value.stored === 'numeric' ? value.sql : `${postgres.addends(value)[0]}::numeric`,
  hasOwnText,
  dateText(value, zone) {
    const wall = wallTime(value, zone)
    return `coalesce(regexp_replace(to_char(${wall}, 'YYYY-MM-DD HH24:MI:SS'), '( 00:00)?:00$', ''), ${native(value)}::text, '')`
  },

  listLength: (sql) => `coalesce(cardinality(${sql}), 0)`,
  anyElement: (sql, test) => `EXISTS (SELECT ${from(sql)} WHERE ${test})`,
  elements: (sql) => `unnest(${sql})`,
  sideBySide: (lists) => ({ place: 'unnest(ARRAY[1])', elements: lists.map(postgres.elements) }),
  joinElements: (sql, text) => `array_to_string(ARRAY(SELECT ${text} ${from(sql)} WHERE ${text} <> ''), ', ')`,
  aggregate(name, sql, element) {
    if (name === 'min' || name === 'max') return `(SELECT ${name}(${element}) ${from(sql)})`
    const call =
      name === 'median'
        ? `percentile_cont(0.5) WITHIN GROUP (ORDER BY ${element})`
        : `${name === 'mean' ? 'avg' : name}(${element})`
    // A double keeps 15 digits on its way to numeric.
    return `(SELECT (${call})::numeric::float8 ${from(sql)})`
  },

  datePart(value, part, zone) {
    const wall = wallTime(value, zone)
    if (part === 'dayNumber') return `floor(extract(epoch FROM ${wall}) / 86400)::float8`
    return `extract(${part === 'weekday' ? 'isodow' : part} FROM ${wall})::float8`
  },
  milliseconds: (value, zone) =>
    `${within(`round(date_part('epoch', ${zone ? wallTime(value, zone) : native(value)}) * 1000)`, '8.64e15')}::bigint`,
  dayOf: (value, zone) => ({ sql: `${wallTime(value, zone)}::date`, type: 'date', stored: 'date' }),
  distinctElements: (list, sql) =>
    `unnest(coalesce(nullif(ARRAY(SELECT DISTINCT ${sql} ${from(list)} WHERE ${sql} IS NOT NULL), '{}'), '{NULL}'))`,
  addends(value) {
    if (isInteger(value)) return [value.sql]
    const [sql, cast] = value.stored === 'numeric' ? [value.sql, ''] : [native(value), '::text::numeric']
    return [`(CASE WHEN abs(${sql}) <= ${Number.MAX_VALUE} THEN ${sql}${cast} END)`]
  },
  quotient([sum], count) {
    // A quotient has about 16 digits, unless the dividend has more decimals than that takes.
    const exact = count ? `(${sum}) * 1.${'0'.repeat(30)} / nullif(${count}, 0)` : `(${sum})::numeric`
    const isTooLarge = `abs(${sum}) > ${Number.MAX_VALUE}${count ? ` * ${count}` : ''}`
    return `(CASE WHEN ${isTooLarge} THEN sign(${sum})::float8 * 'Infinity' ELSE (${exact})::float8 END)`
  },
  // It gives the first value that reaches this share of the rows.
  middle: (column, side) => `percentile_disc(${side === 'low' ? 0.5 : 0.5 + 1e-12}) WITHIN GROUP (ORDER BY ${column})`,
  sortedList: (column) => `array_agg(${column} ORDER BY ${column}) FILTER (WHERE ${column} IS NOT NULL)`,
  elementAt: (list, place) => `(${list})[(${place})::int]`,
  firstText(text, direction, collation) {
    const merge = direction === 'ASC' ? 'min' : 'max'
    return { input: `(${text}${collate(collation)})`, reduce: (column) => `${merge}(${column})`, merge }
  },
  // Behind 19 digits that fall as the count rises, the text that is wanted comes first, and no sort is needed.
  commonest: (text, count) => `substr(min((9000000000000000000 - ${count})::text || ${text} COLLATE "C"), 20)`,

  order(value, direction, collation) {
    const { sql, type } = value
    const terms: Partial<Record<Value['type'], string>> = {
      string: `nullif(${sql}::text, '')${collate(collation)}`,
      'array:string': `nullif(${sql}::text[], '{}')${collate(collation)}`,
      'array:number': `nullif(${sql}, '{}')`,
      number: isInteger(value) ? sql : `nullif(${native(value)}, 'NaN')`,
    }
    const term = terms[type] ?? native(value)
    // An ordinary index has its nulls first when it is read backwards.
    return `${term} ${direction}${term === sql && value.isNotNull ? '' : ' NULLS LAST'}`
  },
  indexedOrder(value, direction, collation) {
    const { sql, type, stored, isNotNull } = value
    const filled = isNotNull ? undefined : `${sql} IS NOT NULL`
    if (type === 'string') {
      // The text of a uuid is in the order of its bytes.
      if (stored === 'uuid' && !collation) return { term: `${sql} ${direction}`, test: filled }
      return isPlainText(value) ? { term: `${sql}${collate(collation)} ${direction}`, test: `${sql} <> ''` } : undefined
    }
    if (value.isList || postgres.isParsed(value)) return
    const mayBeNaN = type === 'number' && !isInteger(value) && !hasOwnText(value)
    return { term: `${sql} ${direction}`, test: mayBeNaN ? `${sql} < 'NaN'` : filled }
  },
  json: (sql) => `to_json(${sql})::text`,
}
