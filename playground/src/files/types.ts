import type { DeclaredType, UnknownRecord } from '@frxt/core'

/** What a person has said about a file that could be read in more than one way. */
export interface Choices {
  encoding?: string
  decimalMark?: '.' | ','
  dateOrder?: 'day' | 'month'
  /** The name of a workbook's sheet, perhaps with a table's after it, or the path of a list in JSON. */
  part?: string
  /** The header's place among the rows that hold anything; `none`; or `all`, for no header and nothing skipped. */
  header?: string
  /** What the rows are that lie under the header and don't look like data. */
  underHeader?: 'header' | 'data'
}

export interface Answer {
  value: string
  label: string
}

export interface Question {
  key: keyof Choices
  text: string
  /** The likeliest, each one click away. */
  answers: Answer[]
  /** The less likely, in a menu. */
  others?: Answer[]
  /** The answer in force. Absent while the table is left to its own guess. */
  chosen?: string
}

export interface FileTable {
  records: UnknownRecord[]
  /** The columns of delimited text, whose order a record's keys can't hold when some are numbers. */
  fieldOrder?: string[]
  fieldTypes?: Record<string, DeclaredType>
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
    /** A guess that may be the cause, so that the person can try another answer. */
    readonly question?: Question,
  ) {
    super(line ? `Line ${line}: ${message}` : message)
  }
}

/** A table with the questions and notes of an earlier step before its own. */
export const withRemarks = (
  table: FileTable,
  earlier: { question?: Question; questions?: Question[]; notes: string[] },
): FileTable => ({
  ...table,
  questions: [...(earlier.question ? [earlier.question] : []), ...(earlier.questions ?? []), ...table.questions],
  notes: [...earlier.notes, ...table.notes],
})

export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++
  return line
}
