import type { UnknownRecord } from '@frxt/core'
import { parse, printParseErrorCode, stripComments, type ParseError } from 'jsonc-parser'
import { unwrapExtendedJson } from './extended-json.js'
import { findList } from './find-list.js'
import { isRecord } from './json-values.js'
import { readArrays } from './read-arrays.js'
import { settleSpellings } from './settle-spellings.js'
import { FileError, lineAt, withRemarks, type FileTable, type ReadOptions } from './types.js'
import { unwrapRecords } from './unwrap-records.js'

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

const hasNaN = (text: string) => text.includes('NaN') && outsideStrings(text, /NaN/, () => '').length < text.length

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
    if (!isRecord(value) && !Array.isArray(value))
      throw new FileError('each line must be an object, such as {"name": "Ada"}, or a list.', at + 1)
    return [value]
  })
}

function isJsonLines(text: string, name = ''): boolean {
  const head = text.slice(0, 1e6)
  if (/^\s*\[/.test(head)) return /^\s*\[[^[\n].*\][^\S\n]*\n\s*\[/.test(head)
  return /\.(jsonl|ndjson)$/i.test(name) || /^\s*\{.*\}[^\S\n]*\n\s*\{/.test(head)
}

function readValues(given: unknown[], names: string[] | undefined, options: ReadOptions): FileTable {
  const values = given.filter((value) => value !== null)
  const notes = values.length < given.length ? ['Entries that are null were skipped.'] : []
  if (values.length && values.every(Array.isArray)) return withRemarks(readArrays(values, names, options), { notes })
  const asRecord = (value: unknown) =>
    isRecord(value)
      ? value
      : Array.isArray(value)
        ? Object.fromEntries(value.map((cell, at) => [`Column ${at + 1}`, cell]))
        : { value }
  return { records: unwrapRecords(values.map(asRecord), notes), questions: [], notes }
}

export function readJson(text: string, options: ReadOptions): FileTable {
  const parsed = isJsonLines(text, options.name) ? readLines(text, options) : parseJson(text)
  const { document, notes } = text.includes('"$') ? unwrapExtendedJson(parsed) : { document: parsed, notes: [] }
  const list = findList(document, options.part)
  const table = withRemarks(readValues(list.values, list.names, options), list)
  table.notes.push(...notes)
  if (hasNaN(text)) table.notes.push('JSON has no NaN, so each one was read as blank.')
  if (table.fieldTypes) return table
  const { fieldTypes, questions } = settleSpellings(textColumnsOf(table.records), '.', options)
  return { ...table, fieldTypes, questions: [...table.questions, ...questions] }
}

/** The fields that hold text, which may spell numbers and dates. */
function textColumnsOf(records: UnknownRecord[]) {
  const textKeys = (record: UnknownRecord) => Object.keys(record).filter((key) => typeof record[key] === 'string')
  return [...new Set(records.slice(0, 100).flatMap(textKeys))].map((name) => ({
    name,
    cells: records.map((record) => record[name]).filter((value) => typeof value === 'string'),
  }))
}
