import type { UnknownRecord } from '@frxt/core'
import { parse, printParseErrorCode, stripComments, type ParseError } from 'jsonc-parser'
import { readColumns } from './read-columns.js'
import { FileError, lineAt, type FileTable, type ReadOptions } from './types.js'

const isRecord = (value: unknown): value is UnknownRecord =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Rewrites what lies outside JSON's strings. */
const outsideStrings = (text: string, pattern: RegExp, replace: (match: string) => string) =>
  text.replace(new RegExp(`"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"|${pattern.source}`, 'g'), (match) =>
    match[0] === '"' ? match : replace(match),
  )

/** A whole number too long for a double would silently lose digits, so it becomes text. */
function keepLongNumbers(text: string): string {
  if (!/\d{16}/.test(text)) return text
  return outsideStrings(text, /-?\d[\d.eE+-]*/, (number) =>
    /^-?\d+$/.test(number) && !Number.isSafeInteger(+number) ? `"${number}"` : number,
  )
}

/** Also reads the comments, trailing commas and NaN that editors and Python leave in JSON. */
function parseJson(source: string, firstLine = 1): unknown {
  const text = keepLongNumbers(source)
  try {
    return JSON.parse(text)
  } catch {
    const tidied = outsideStrings(stripComments(text, ' '), /,(?=\s*[\]}])|NaN|-?Infinity/, (match) =>
      match === ',' ? '' : match === 'NaN' ? 'null' : match.replace('Infinity', '1e999'),
    )
    try {
      return JSON.parse(tidied)
    } catch {
      // The runtime's own message has no dependable position.
      const errors: ParseError[] = []
      parse(tidied, errors)
      const fault = errors[0]
        ? printParseErrorCode(errors[0].error)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase()
        : 'unreadable'
      throw new FileError(`this is not valid JSON (${fault}).`, firstLine - 1 + lineAt(tidied, errors[0]?.offset ?? 0))
    }
  }
}

function readLines(text: string, { onProgress }: ReadOptions): unknown[] {
  const lines = text.split('\n')
  return lines.flatMap((line, at) => {
    if (at % 10_000 === 0) onProgress?.(at / lines.length)
    const trimmed = line.trim()
    if (!trimmed || /^(#|\/\/)/.test(trimmed)) return []
    const value = parseJson(trimmed.replace(/,$/, ''), at + 1)
    if (!isRecord(value)) throw new FileError('each line must be an object, such as {"name": "Ada"}.', at + 1)
    return value
  })
}

/** The list of records in a document: itself, the longest list that it wraps, or its values keyed by id. */
function findRecords(document: unknown, notes: string[]): unknown[] {
  if (Array.isArray(document)) return document
  if (!isRecord(document)) throw new FileError('This JSON holds a single value. It needs a list of objects.')
  const entries = Object.entries(document)
  const lists = [
    ...entries,
    ...entries.flatMap(([key, value]) =>
      isRecord(value) && entries.length < 5
        ? Object.entries(value).map(([inner, list]) => [`${key}.${inner}`, list] as const)
        : [],
    ),
  ]
    .filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && isRecord(entry[1][0]))
    .sort((a, b) => b[1].length - a[1].length)
  const isKeyed = entries.length > 1 && entries.every(([, value]) => isRecord(value))
  if (lists[0] && !(isKeyed && lists.length >= entries.length)) {
    notes.push(`The rows are the list “${lists[0][0]}”; the rest of the file is not shown.`)
    return lists[0][1]
  }
  if (!isKeyed) return [document]
  let keyField = 'key'
  while (entries.some(([, value]) => keyField in (value as object))) keyField = `_${keyField}`
  return entries.map(([key, value]) => ({ [keyField]: key, ...(value as object) }))
}

export function readJson(text: string, options: ReadOptions): FileTable {
  const isLines = /\.(jsonl|ndjson)$/i.test(options.name ?? '') || /^\s*\{.*\}[^\S\n]*\n\s*\{/.test(text.slice(0, 1e6))
  const notes: string[] = []
  const values = isLines && !/^\s*\[/.test(text) ? readLines(text, options) : findRecords(parseJson(text), notes)
  const asRecord = (value: unknown) =>
    isRecord(value)
      ? value
      : Array.isArray(value)
        ? Object.fromEntries(value.map((cell, at) => [`Column ${at + 1}`, cell]))
        : { value }
  const records = values.filter((value) => value !== null).map(asRecord)
  const dates = readDatesIn(records, options)
  return { records, questions: dates.questions, notes: [...notes, ...dates.notes] }
}

/** JSON has its own numbers, but no dates. Those that the table can't read by itself are rewritten in place. */
function readDatesIn(records: UnknownRecord[], options: ReadOptions): FileTable {
  const isLocalDate = (value: unknown) =>
    typeof value === 'string' && /^\d\d?[-/.].{1,9}[-/.]\d\d|^\d{4}\.\d\d?\./.test(value)
  const names = new Set(
    records.slice(0, 100).flatMap((record) => Object.keys(record).filter((key) => isLocalDate(record[key]))),
  )
  const columns = [...names].map((name) => ({
    name,
    cells: records.map((record) => (typeof record[name] === 'string' ? record[name] : '')),
  }))
  const table = readColumns(columns, ',', options)
  for (const name of [...names].filter((field) => table.fieldTypes![field] === 'date')) {
    records.forEach((record, row) => table.records[row]![name] && (record[name] = table.records[row]![name]))
  }
  return { ...table, questions: table.questions.filter(({ key }) => key === 'dateOrder') }
}
