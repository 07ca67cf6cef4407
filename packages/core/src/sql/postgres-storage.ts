import type { DeclaredType } from '../model/records.js'
import { own } from '../support/collections.js'
import { isUuid, isWholeText } from './bounds.js'
import { OFFSET_PATTERN, type Dialect, type Storage, type Value } from './dialect.js'

const INTEGER_BITS: Readonly<Record<string, number>> = { smallint: 16, integer: 32, bigint: 64 }
const OWN_TEXT: Readonly<Record<string, DeclaredType>> = {
  money: 'money',
  interval: 'duration',
  'time without time zone': 'time',
}
const INSTANT = 'timestamp with time zone'

export const isInteger = ({ stored }: Storage) => !!own(INTEGER_BITS, stored)
export const isInstant = ({ stored }: Storage) => stored === INSTANT
export const isPlainText = ({ stored }: Storage) => stored === 'text' || stored === 'character varying'
export const hasOwnText = ({ type, stored }: Value) => type === 'number' && !!own(OWN_TEXT, stored)
const isDate = ({ stored }: Storage) => /^(date$|timestamp)/.test(stored)
const isNumber = (storage: Storage) => isInteger(storage) || /^(numeric|real|double precision)$/.test(storage.stored)

/** Other types, such as `point` and `xml`, may have no equality and no order. */
const isComparable = (storage: Storage) =>
  storage.isEnum ||
  isPlainText(storage) ||
  isNumber(storage) ||
  isDate(storage) ||
  /^(uuid|character|boolean)$|\bcitext$/.test(storage.stored)

/** A value in the type that compares as it does in memory. A `real` widened directly would gain stray digits. */
export function native(value: Value): string {
  const { sql, type, stored } = value
  const text = `nullif(${sql}::text, '')`
  if (type === 'date') return isDate(value) ? sql : `${text}::timestamp`
  if (type === 'boolean') return stored === 'boolean' || isNumber(value) ? `${sql}::int` : `${text}::boolean::int`
  if (hasOwnText(value)) return stored === 'money' ? `${sql}::numeric::float8` : `extract(epoch FROM ${sql})::float8`
  return isNumber(value) && stored !== 'real' ? sql : `${text}::float8`
}

/** Those of some texts that a column's type can hold as they stand. Undefined where that is not known. */
export function storableAs(storage: Storage, texts: readonly string[]): string[] | undefined {
  const { stored } = storage
  if (stored === 'uuid') return texts.filter(isUuid)
  if (isInteger(storage)) return texts.filter((text) => isWholeText(text, INTEGER_BITS[stored]))
  return isPlainText(storage) || stored === 'character' || /\bcitext$/.test(stored) ? texts.filter(Boolean) : undefined
}

/** A date in text or in a number, as a timestamp. Both ways keep each value's moment; they differ in how it is given back. */
function asTimestamp(value: Value, zone: string, hasOffsets: boolean): Value {
  const { sql } = value
  if (isNumber(value)) {
    return {
      ...value,
      sql: `to_timestamp(${sql}::float8 / CASE WHEN abs(${sql}) < 1e11 THEN 1 ELSE 1000 END)`,
      stored: INSTANT,
    }
  }
  const text = `nullif(${sql}::text, '')`
  const inZone = ` AT TIME ZONE '${zone}'`
  const [withOffset, without] = [
    `${text}::timestamptz${hasOffsets ? '' : inZone}`,
    `${text}::timestamp${hasOffsets ? inZone : ''}`,
  ]
  return {
    type: 'date',
    sql: `(CASE WHEN ${text} ~* '${OFFSET_PATTERN}' THEN ${withOffset} ELSE ${without} END)`,
    stored: hasOffsets ? INSTANT : 'timestamp without time zone',
  }
}

/** How PostgreSQL stores a field, and what follows from that. */
export const postgresStorage = {
  describe(sql, table, column, bind) {
    const none = (cell: string) => `(SELECT ${cell} FROM ${table} LIMIT 0)`
    // Beside NULL, a domain is taken as its base type.
    const type = `pg_typeof(coalesce(${none(sql)}, NULL))`
    const element = `(SELECT coalesce(nullif(e.typbasetype, 0), e.oid) FROM pg_type e WHERE e.typarray = t.oid)`
    const isNotNull =
      column === undefined
        ? 'false'
        : `(SELECT attnotnull FROM pg_attribute WHERE attrelid = to_regclass(${bind(table, 'text')}) AND attname = ${bind(column, 'text')})`
    const isLoose = `(SELECT NOT collisdeterministic FROM pg_collation WHERE oid = to_regcollation(pg_collation_for(${none(`${sql}::text`)})))`
    // A view has no indexes of its own, but its tables may have.
    const lacksFoldedIndex = `(SELECT relkind IN ('r', 'm') AND NOT relhassubclass AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = c.oid AND pg_get_expr(indexprs, indrelid) LIKE '%btrim%') FROM pg_class c WHERE c.oid = to_regclass(${bind(table, 'text')}))`
    const parts = `'stored', coalesce(${element}, t.oid)::regtype::text, 'isList', ${element} IS NOT NULL, 'isEnum', t.typtype = 'e', 'isNotNull', ${isNotNull}, 'isLoose', ${isLoose}, 'lacksFoldedIndex', ${lacksFoldedIndex}`
    return `(SELECT json_build_object(${parts})::text FROM pg_type t WHERE t.oid = ${type})`
  },
  readStorage(cell) {
    const storage = JSON.parse(cell) as Storage
    return { ...storage, isLoose: storage.isLoose || /^character$|\bcitext$/.test(storage.stored) }
  },
  typeFor(storage) {
    if (storage.isList) return isNumber(storage) ? 'array:number' : 'array:string'
    if (storage.stored === 'bytea') return
    if (storage.stored === 'boolean') return 'boolean'
    return own(OWN_TEXT, storage.stored) ?? (isNumber(storage) ? 'number' : isDate(storage) ? 'date' : 'string')
  },
  adapt(value, zone, hasOffsets) {
    const { sql, type, stored, isList } = value
    // Cast to text, an address would gain /32, and a JSON string its quotes.
    const unwrap =
      stored === 'inet'
        ? (inner: string) => `abbrev(${inner})`
        : /^jsonb?$/.test(stored)
          ? (inner: string) => `(${inner} #>> '{}')`
          : undefined
    if (isList && unwrap)
      return {
        type,
        isList,
        stored: 'text',
        sql: `ARRAY(SELECT ${unwrap('frxt_item')} FROM unnest(${sql}) AS frxt_item)`,
      }
    if (isList && stored === 'money' && type === 'array:number')
      return { ...value, sql: `${sql}::numeric[]`, stored: 'numeric' }
    if (type.endsWith('string') && !unwrap && !isList && !isComparable(value))
      return { ...value, sql: `(${sql}::text)`, stored: 'text' }
    const plain = unwrap ? { ...value, sql: unwrap(sql), stored: 'text', isNotNull: false } : value
    return type === 'date' && !isDate(plain) ? asTimestamp(plain, zone, hasOffsets) : plain
  },
  isParsed(value) {
    const { type, stored } = value
    if (type === 'date') return !isDate(value) && !isNumber(value)
    return (
      !type.endsWith('string') &&
      !isNumber(value) &&
      !hasOwnText(value) &&
      !(type === 'boolean' && stored === 'boolean')
    )
  },
  isParseError: (thrown) => /^22(00[789]|P02)$/.test((thrown as { code?: string } | undefined)?.code ?? ''),
} satisfies Partial<Dialect>
