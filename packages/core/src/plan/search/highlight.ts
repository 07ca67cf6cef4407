import type { Expression, Span } from '../../model/expression.js'
import { isGroup } from '../../model/tree.js'
import { foldIn } from '../../values/fold.js'
import { literalMatcher, readSearch, type Matcher } from './matcher.js'

export interface TextPiece {
  text: string
  isMatch: boolean
}

const MOST_MATCHES = 100
/** A letter with its marks, or a Korean syllable in parts: the units that fold apart from their neighbours. */
const LETTER = /[\u1100-\u11ff]{2,3}|\P{M}[\p{M}\uff9e\uff9f]*|\p{M}+/gu

function matchesIn(text: string, { literal, pattern }: Partial<Matcher>): Span[] {
  const spans: Span[] = []
  for (let at = literal ? text.indexOf(literal) : -1; at >= 0 && spans.length < MOST_MATCHES;) {
    spans.push({ start: at, end: at + literal!.length })
    at = text.indexOf(literal!, at + literal!.length)
  }
  const matcher = pattern?.regex.matcher(text)
  for (let tries = 0; tries < MOST_MATCHES && matcher?.find(); tries++)
    spans.push({ start: matcher.start(), end: matcher.end() })
  return spans
}

/** The bare words that a matching row may show. */
function wordsIn(node: Expression | null | undefined): string[] {
  return !node ? [] : isGroup(node) ? node.operands.flatMap(wordsIn) : node.type === 'text' ? [node.text] : []
}

/** As `createHighlighter`, but its caller must await `loadPatterns` for a search that may be a pattern. */
export function createLeanHighlighter(
  search: string,
  filter?: Expression | null,
  locale = 'en',
): (text: string) => TextPiece[] {
  const matchers = [
    readSearch(search, locale).matcher ?? [],
    wordsIn(filter).map((words) => literalMatcher(words, locale)),
  ].flat()
  return (text) => {
    if (!matchers.length) return [{ text, isMatch: false }]
    const letters = text.match(LETTER) ?? []
    const folded = letters.map((letter) => foldIn(letter, locale))
    const isMatch = letters.map(() => false)
    // Matches are found in folded text, whose letters may be longer or shorter, and are marked by whole letters.
    const markIn = (forms: string[], matcher: Partial<Matcher>) => {
      const owners = forms.flatMap((form, letter) => Array<number>(form.length).fill(letter))
      const spans = matchesIn(forms.join(''), matcher).filter(({ start, end }) => end > start)
      for (const { start, end } of spans) isMatch.fill(true, owners[start], owners[end - 1]! + 1)
      return spans.length > 0
    }
    for (const { literal, pattern } of matchers) {
      const isFound = markIn(folded, pattern?.readsAccents ? { literal } : { literal, pattern })
      if (!isFound) markIn(letters, { pattern })
    }

    const pieces: TextPiece[] = []
    letters.forEach((letter, at) => {
      if (isMatch[at] === isMatch[at - 1]) pieces.at(-1)!.text += letter
      else pieces.push({ text: letter, isMatch: isMatch[at]! })
    })
    return pieces
  }
}
