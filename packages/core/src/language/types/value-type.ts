import type { MessageKey } from '../../model/messages.js'
import type { ConditionalContext } from '../../model/options.js'

/** A value that was read, or why it could not be. */
export type ReadInput = { value: unknown } | { fault: MessageKey; values: unknown[]; suggestion?: string }

/** All that core knows about one type of single value. */
export interface ValueType {
  /** Whether a record's value looks like one. Nine such values in ten give a field the type. */
  recognises(value: unknown): boolean
  /** For a type whose values are compared and sorted as numbers. Text has none. */
  numeric?: {
    /** A record's value as a number, or NaN if it misfits. */
    toNumber(value: unknown, context: ConditionalContext): number
    /** What functions and conditionals get for that number. */
    fromNumber(number: number, stored: unknown): unknown
  }
  /** Reads a clause's input, which a person typed or a program gave, into plain JSON. */
  read(given: unknown, locale: string): ReadInput
  /** How such an input is typed without quotes. Undefined for anything else. */
  write(input: unknown, locale: string): string | undefined
  /** Whether folded text can be part of such a value as it is shown. A search passes over the field if not. */
  mayShow(text: string): boolean
  /** The bars of its facet. A type with none lists its values. */
  bins?: 'steps' | 'periods'
}
