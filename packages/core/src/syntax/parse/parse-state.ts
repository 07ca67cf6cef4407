import type { InvalidText } from '../../model/expression.js'
import type { Problem } from '../../model/query.js'
import type { Scanner } from '../scanner.js'

/** The field and conditional that a later value, or a later conditional and value, repeats. */
export interface Topic {
  /** Undefined if its name was not understood. */
  field: string | undefined
  functionId: string
  conditionalId: string
  /** Whether a `not` denies the clause. */
  isDenied: boolean
}

/** What could come next at the end of the text. */
export type Expectation =
  | { kind: 'clause'; joiner?: string; topic?: Topic }
  | { kind: 'field'; functionId: string; isCall: boolean }
  | { kind: 'conditional'; field: string; functionId: string; subjectStart: number }
  | { kind: 'value'; topic: Topic }
  | { kind: 'joiner' }

/** Where the parser is, and what it has found. */
export class ParseState {
  at = 0
  topic?: Topic
  expects?: Expectation
  readonly errors: Problem[] = []
  readonly warnings: Problem[] = []

  constructor(
    readonly scanner: Scanner,
    private readonly offersFixes: boolean,
  ) {}

  /** Only the first few warnings get a fix, so that a pasted page of wrong values is still read at once. */
  get wantsFixes(): boolean {
    return this.offersFixes && this.warnings.length < 3
  }

  get isAtEnd(): boolean {
    return this.at >= this.scanner.tokens.length
  }

  /** Records an error, and keeps the text from `from` to here as it stands. */
  fail(error: Problem | undefined, from: number): InvalidText {
    if (error) this.errors.push(error)
    return { type: 'invalid', text: this.scanner.slice(from, this.at), ...this.scanner.span(from, this.at) }
  }
}
