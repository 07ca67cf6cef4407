import type { Query } from '../../model/query.js'
import type { Aggregate, GroupKey, GroupSort, Having } from '../../model/summary.js'
import { withUsedParts } from '../../plan/summary-result.js'
import { isObject } from '../../support/collections.js'
import type { JsonSchema } from '../../model/question.js'
import { replySchema } from './schema.js'

interface Key {
  field: string
  by?: string
}

/** A reply that fits the schema. A model outside a strict mode may leave out what it does not use. */
interface Reply {
  canAnswer?: boolean
  formulas?: { name: string; formula: string }[]
  filter?: string
  groupBy?: Key[]
  aggregates?: (Omit<Aggregate, 'as'> & { as?: Aggregate['as'] | 'none' })[]
  having?: Having[]
  sortSpecification?: { field: string; isAscending?: boolean }[]
  groupSort?: { of: 'aggregate' | 'key'; index: number; isAscending?: boolean }[]
  limit?: number
  limitPer?: Key[]
}

const LONGEST_REPLY = 20_000

/** The place of the first thing in a value that a schema does not allow. */
function misfitIn(value: unknown, schema: JsonSchema, place: string): string | undefined {
  const { type, properties = {}, items } = schema
  if (type === 'array')
    return Array.isArray(value)
      ? Array.from(value, (item, at) => misfitIn(item, items!, `${place}[${at}]`)).find(Boolean)
      : place
  if (type === 'object') {
    if (!isObject(value) || Array.isArray(value)) return place
    // A part that was passed over would make for a wrong answer. Its name is the model's own text, and is not repeated.
    const misfitOf = ([name, part]: [string, unknown]) =>
      Object.hasOwn(properties, name) ? misfitIn(part, properties[name]!, `${place}.${name}`) : place
    return Object.entries(value).map(misfitOf).find(Boolean)
  }
  const fits = type === 'integer' ? Number.isSafeInteger(value) : typeof value === type
  return fits && (schema.enum?.includes(value as string) ?? true) ? undefined : place
}

/** Takes whatever a model gave, as JSON or as its text. Gives a copy that fits the schema, or else the place that does not. */
export function readReply(given: unknown): Reply | string {
  let reply: unknown
  try {
    const text = typeof given === 'string' ? given.trim().replace(/^```\w*|```$/g, '') : JSON.stringify(given)
    if (text.length > LONGEST_REPLY) return 'reply'
    reply = JSON.parse(text, (_, value: unknown) => value ?? undefined)
  } catch {
    return 'reply'
  }
  return misfitIn(reply, replySchema(), 'reply') ?? (Object.keys(reply as Reply).length ? (reply as Reply) : 'reply')
}

/** Whether `and` and `or` stand side by side, where the strict language and a model may not agree on which binds first. */
function lacksBrackets(filter: string): boolean {
  const levels = [new Set<string>()]
  const bare = filter.replace(/"(?:[^"\\]|\\.)*"/g, '').replace(/\bbetween\b.*?\band\b/gi, '')
  for (const [word] of bare.toLowerCase().matchAll(/[()]|\b(?:and|or)\b/g)) {
    if (word === '(') levels.push(new Set())
    else if (word === ')') levels.pop()
    else if (levels.at(-1)?.add(word).size === 2) return true
  }
  return false
}

/** What fits the schema, and would yet be passed over or taken otherwise than the model meant. */
export function faultsIn({ filter, formulas = [], aggregates = [] }: Reply, ownFormulas: object = {}): string[] {
  const names = [...Object.keys(ownFormulas), ...formulas.map(({ name }) => name)]
  const faults = {
    'and beside or without brackets': [filter, ...aggregates.map(({ where }) => where)].some((one) =>
      lacksBrackets(String(one)),
    ),
    'where on a ratio, which belongs on its two aggregates': aggregates.some(
      (one) => one.function === 'ratio' && one.where,
    ),
    'a formula without a name of its own': names.some((name, at) => !name || names.indexOf(name) < at),
  }
  return Object.entries(faults).flatMap(([fault, isFound]) => (isFound ? fault : []))
}

function keyOf({ field, by }: Key): string | GroupKey {
  if (!by || by === 'none') return field
  return { field, by: (Number(by) || by) as GroupKey['by'] }
}

function aggregateOf({
  function: name,
  field,
  where,
  percent,
  of,
  to,
  as,
}: NonNullable<Reply['aggregates']>[number]): Aggregate {
  return {
    function: name,
    ...(name === 'ratio' ? { of, to } : { ...(field && { field }), ...(where && { where }) }),
    ...(name === 'percentile' && { percent }),
    ...(as && as !== 'none' && { as }),
  }
}

/** The query that a reply stands for. It has no other parts than these, and is still to be checked. */
export function queryOf(reply: Reply): Query {
  const placeOf = (index: Having['aggregate']) => (index === -1 ? 'count' : index)
  return withUsedParts({
    filter: reply.filter || null,
    formulas: Object.fromEntries(reply.formulas?.map(({ name, formula }) => [name, formula]) ?? []),
    groupBy: reply.groupBy?.map(keyOf),
    aggregates: reply.aggregates?.map(aggregateOf),
    having: reply.having?.map((one) => ({ ...one, aggregate: placeOf(one.aggregate) })),
    groupSort: reply.groupSort?.map(({ of, index, isAscending = true }): GroupSort =>
      of === 'key' ? { key: index, isAscending } : { aggregate: placeOf(index), isAscending },
    ),
    limit: reply.limit || null,
    limitPer: reply.limitPer?.map(keyOf),
    ...(reply.sortSpecification?.length && {
      sortSpecification: reply.sortSpecification.map(({ field, isAscending = true }) => ({ field, isAscending })),
    }),
  })
}
