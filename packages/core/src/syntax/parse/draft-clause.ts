import type { Span } from '../../model/expression.js'

export interface RawInput extends Partial<Span> {
  value: unknown
  /** Undefined for a value that came from a program rather than from text. */
  isQuoted?: boolean
}

/** A clause whose parts are found, but not yet tested against its field's type. */
export interface DraftClause {
  field: string
  functionId: string
  conditionalId: string
  inputs: RawInput[]
  /** Whether the inputs are an extractor's results already. */
  isExtracted?: boolean
  subjectAt?: Partial<Span>
  conditionalAt?: Partial<Span>
}
