import type { Expression } from '../../model/expression.js'
import { providePatterns } from '../../values/provide-patterns.js'
import { createLeanHighlighter, type TextPiece } from './highlight.js'

/** Gives a function that cuts a cell's text into what the search, or a filter's bare words, matched and the rest. */
export function createHighlighter(
  search: string,
  filter?: Expression | null,
  locale?: string,
): (text: string) => TextPiece[] {
  providePatterns()
  return createLeanHighlighter(search, filter, locale)
}
