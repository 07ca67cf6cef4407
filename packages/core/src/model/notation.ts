import type { MessageKey } from './messages.js'
import type { ConditionalContext } from './options.js'
import type { Field } from './records.js'

/** A message about a field, without the field's title, which is its first value. */
export type Doubt = [key: MessageKey, ...values: unknown[]]

/** An order of texts that is not the alphabet's. */
export interface TextRanking {
  /** Whether the text has a place in it. */
  has(text: string): boolean
  /** For two texts that have. */
  compare(a: string, b: string): number
  /** All its texts in order, where they can be listed. */
  words?: readonly string[]
}

/** How one field writes its values, where that is not how JavaScript does: `$1,200`, `1.5 GB`, `15/01/2025`. */
export interface Notation extends Pick<Field, 'kind' | 'unit'> {
  /** Whether it is only by this notation that the field is more than text. All that works on text then works on it. */
  isAlsoText?: boolean
  /** A record's value as a number, or NaN if it misfits. */
  toNumber?(value: unknown, context: ConditionalContext): number
  /** Reads what a person typed in this notation, into a clause's input. Undefined leaves it to the type. */
  readInput?(given: unknown, locale: string): unknown
  /** The same, tried only where the type can't read it. */
  readOtherInput?(given: unknown): unknown
  /** The number that such an input stands for, where it was kept as text. */
  operand?(input: string): number
  ranking?: TextRanking
  /** What was assumed about the values. */
  doubt?: Doubt
  /** What is assumed about one typed input. */
  doubtAbout?(typed: string): Doubt | undefined
}
