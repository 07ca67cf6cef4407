import type { UnknownRecord } from '@frxt/core'
import { freeName, isRecord } from './json-values.js'
import { partQuestion } from './parts.js'
import { FileError, type Question } from './types.js'

interface List {
  /** Empty for the document itself. */
  path: string
  values: unknown[]
  /** The object that holds it, which may name its columns. */
  holder?: UnknownRecord
  /** It is unlikely to be the table: it lies within one record, reports on the rest, or draws a shape. */
  isAside?: boolean
}

/** The answer that stands for the document itself. */
const WHOLE = '.'
const DEEPEST = 12
const MOST_OFFERED = 50
const ASIDE = /^(errors|warnings|_links|included|extensions|meta|metadata|schema|coordinates|arcs)$/i
const COLUMN_LISTS = ['columns', 'fields', 'headers', 'header', 'cols']

const isRecordList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && isRecord(value.find((one) => one !== null))
const isGrid = (value: unknown) => Array.isArray(value) && value.length > 0 && value.every(Array.isArray)
const isPages = (list: unknown[]) =>
  list.some(isRecordList) && list.every((page) => Array.isArray(page) && page.every(isRecord))

/** Such as `[{"page": 1}, [{…}, {…}]]`, whose elements are not rows of one kind. */
const isEnvelope = (list: unknown[]) =>
  !isGrid(list) && list.length < 10 && list.some((one) => isRecordList(one) || isGrid(one))

function* listsIn(value: unknown, place: Omit<List, 'values'>, depth: number): Generator<List> {
  if (depth > DEEPEST) return
  const { path, holder, isAside } = place
  if (Array.isArray(value)) {
    const isWrapper = isEnvelope(value)
    if (!isWrapper && (isRecordList(value) || isGrid(value) || !path)) yield { ...place, values: value }
    if (!isWrapper && !(value.length === 1 && isRecord(value[0]))) return
    for (const [at, inner] of value.entries()) {
      yield* listsIn(inner, { path: `${path}[${at}]`, holder, isAside: isAside || !isWrapper }, depth + 1)
    }
  } else if (isRecord(value)) {
    const hasGrid = Object.values(value).some(isGrid)
    for (const [key, inner] of Object.entries(value)) {
      const isOther = ASIDE.test(key) || (hasGrid && COLUMN_LISTS.includes(key))
      yield* listsIn(
        inner,
        { path: path ? `${path}.${key}` : key, holder: value, isAside: isAside || isOther },
        depth + 1,
      )
    }
  }
}

/** An object of objects as rows, each with its key. */
function keyedRows(document: UnknownRecord): UnknownRecord[] | undefined {
  const values = Object.values(document)
  if (values.length < 2 || !values.every(isRecord)) return
  const keyField = freeName('key', values)
  return Object.keys(document).map((key, at) => ({ [keyField]: key, ...values[at] }))
}

/** Whether an object's members are of one kind, as records by their ids are, and `data` beside `extensions` is not. */
function areAlike(document: UnknownRecord): boolean {
  const members = Object.values(document).slice(0, 100).filter(isRecord)
  const isShared = (key: string) => members.filter((member) => Object.hasOwn(member, key)).length * 2 > members.length
  return Object.keys(members[0]!).some(isShared)
}

/** The lists that could be the table, likeliest first. */
function rankLists(document: unknown): List[] {
  const lists = [...listsIn(document, { path: '' }, 0)].sort(
    (a, b) => Number(!!a.isAside) - Number(!!b.isAside) || b.values.length - a.values.length,
  )
  if (!isRecord(document)) return lists
  const keyed = keyedRows(document)
  const whole = { path: '', values: keyed ?? [document] }
  const isWholeLikelier =
    document.type === 'Feature' || !lists[0] || lists[0].path === 'coordinates' || (keyed && areAlike(document))
  return isWholeLikelier ? [whole, ...lists] : keyed ? [...lists, whole] : lists
}

/** The names that stand beside rows of bare values, as in `{"columns": ["a", "b"], "data": [[1, 2]]}`. */
function namesBeside({ holder, values: [first] }: List): string[] | undefined {
  for (const key of COLUMN_LISTS) {
    const columns = holder?.[key]
    if (!Array.isArray(columns) || !Array.isArray(first) || columns.length !== first.length) continue
    const names = columns.map((column: unknown) =>
      isRecord(column) ? (column.name ?? column.label ?? column.id) : column,
    )
    if (names.every((name) => typeof name === 'string' || typeof name === 'number')) return names.map(String)
  }
}

/** The rows of a document: itself, a list that it wraps at any depth, or its values keyed by id. */
export function findList(
  document: unknown,
  choice?: string,
): { values: unknown[]; names?: string[]; question?: Question; notes: string[] } {
  const lists = rankLists(document).slice(0, MOST_OFFERED)
  const list = lists.find(({ path }) => (path || WHOLE) === choice) ?? lists[0]
  if (!list) throw new FileError('This JSON holds a single value. It needs a list of objects.')
  const notes = list.path ? [`The rows are the list “${list.path}”; the rest of the file is not shown.`] : []
  const isPaged = isPages(list.values)
  if (isPaged && list.values.length > 1) notes.push(`${list.values.length} lists were joined into one.`)
  const answers = lists.map(({ path, values }) => ({
    value: path || WHOLE,
    label: `${path || 'The whole file'} (${values.length})`,
  }))
  const question = partQuestion('Which list holds the rows?', answers, list.path || WHOLE)
  return { values: isPaged ? list.values.flat() : list.values, names: namesBeside(list), question, notes }
}
