import { numberType } from '../../language/types/number.js'
import type { Matcher } from '../../plan/search/matcher.js'
import { exactNeedles, requiredEnds, requiredTexts } from '../../plan/search/required-text.js'
import { asStage, inSlices, type Work } from '../../support/work.js'
import type { Reading } from '../store/columns.js'
import type { Rows } from '../store/row-sets.js'
import { keepMarked } from '../store/rows.js'
import { ShownTexts } from './shown-texts.js'

/** Those of `rows` that show a match in any of the fields. No other row is read. */
export function* search(rows: Rows, shown: readonly Reading[], { literal, pattern }: Matcher): Work<Rows> {
  if (!literal) return rows
  const size = shown[0]?.table.size ?? 0
  const locale = shown[0]?.context.locale ?? 'en'
  const hits = new Uint8Array(size)
  const exact = pattern ? exactNeedles(pattern.source, locale) : []
  const needles = [{ text: literal }, ...(exact ?? [])]
  const required = exact ? [] : requiredTexts(pattern!.source, locale)?.map((text) => ({ text }))

  function* searchField(texts: ShownTexts): Work<void> {
    yield* texts.read(
      rows,
      [...needles, ...(required ?? [])].some(({ text }) => numberType.mayShow(text)),
    )
    for (const needle of needles) yield* texts.find(needle, rows, hits)
    if (exact) return
    // The regex engine is slow, so it sees only the cells that have the plain text which the pattern requires.
    const marks = new Uint8Array(required ? size : 0)
    for (const needle of required ?? []) yield* texts.find(needle, rows, marks)
    if (required && !marks.includes(1)) return
    let candidates = required ? yield* keepMarked(rows, marks) : rows
    for (const end of requiredEnds(pattern!.source, locale)) {
      const hasEnd = new Uint8Array(size)
      yield* texts.find(end, candidates, hasEnd)
      candidates = yield* keepMarked(candidates, hasEnd)
    }
    const known = new Map<string, boolean>()
    const test = (from: number, to: number) => {
      for (const row of candidates.subarray(from, to)) {
        const text = hits[row] ? '' : texts.textAt(row)
        if (!text) continue
        const isMatch = known.get(text) ?? pattern!.test(text)
        if (known.size < 4096) known.set(text, isMatch)
        hits[row] = +isMatch
      }
    }
    yield* inSlices(candidates.length, test, 32)
  }

  for (const [index, reading] of shown.entries()) {
    yield* asStage(index / shown.length, (index + 1) / shown.length, searchField(yield* ShownTexts.of(reading)))
  }
  return yield* keepMarked(rows, hits)
}
