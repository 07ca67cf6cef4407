import type { FieldType, UnknownRecord } from '@frxt/core'

/** What a person has said about a file that could be read in more than one way. */
export interface Choices {
  encoding?: string
  decimalMark?: '.' | ','
  dateOrder?: 'day' | 'month'
}

export interface Question {
  key: keyof Choices
  text: string
  answers: { value: string; label: string }[]
  /** The answer in force. Absent while the values are left as text. */
  chosen?: string
}

export interface FileTable {
  records: UnknownRecord[]
  /** The columns of delimited text, whose order a record's keys can't hold when some are numbers. */
  fieldOrder?: string[]
  fieldTypes?: Record<string, FieldType>
  questions: Question[]
  /** What was skipped or changed. */
  notes: string[]
}

export interface ReadOptions extends Choices {
  name?: string
  onProgress?: (share: number) => void
}

/** A file that can't be read. Its message is for the person who chose it. */
export class FileError extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(line ? `Line ${line}: ${message}` : message)
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++
  return line
}
