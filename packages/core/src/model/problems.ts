import type { Span } from './expression.js'
import { problemMessages, type MessageKey } from './messages.js'
import type { Problem } from './query.js'

const LONGEST_QUOTATION = 160

export function fillMessage(template: string, values: readonly unknown[]): string {
  return template.replace(/\{(\d+)\}/g, (_, index: string) => String(values[+index] ?? ''))
}

/** What a caller sent may be an object that has no text, such as `{ toString: 1 }`. */
export function textOf(value: unknown): string {
  try {
    return String(value)
  } catch {
    return typeof value
  }
}

/** The code is the part of `key` before any underscore. */
export function problem(
  source: Problem['source'],
  key: MessageKey,
  values: readonly unknown[] = [],
  { start = 0, end = 0 }: Partial<Span> = {},
  suggestion?: string,
): Problem {
  const messageValues = values
    .map(textOf)
    .map((value) => (value.length > LONGEST_QUOTATION ? `${value.slice(0, LONGEST_QUOTATION)}…` : value))
  return {
    source,
    code: key.split('_')[0]!,
    message: fillMessage(problemMessages[key], messageValues),
    messageKey: key,
    messageValues,
    start,
    end,
    ...(suggestion !== undefined && { suggestion }),
  }
}

export function filterProblem(key: MessageKey, values?: readonly unknown[], at?: Partial<Span>, suggestion?: string) {
  return problem('filter', key, values, at, suggestion)
}

export function isProblem(value: unknown): value is Problem {
  return typeof value === 'object' && value !== null && 'messageKey' in value
}

export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : typeof thrown === 'string' ? thrown : 'unknown error'
}
