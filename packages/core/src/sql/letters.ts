import { memoize } from '../support/collections.js'
import { ACCENT_CLASS, OTHER_WIDTHS, ownLettersOf, PLAIN_LETTERS } from '../values/fold.js'

/** What a database calls the steps of folding. Each takes SQL for a text, and gives SQL. */
export interface FoldingSql {
  lower(text: string): string
  normalize(text: string, form: 'NFC' | 'NFD'): string
  remove(text: string, pattern: string): string
  replace: string
  translate: string
}

const literal = (text: string) => `'${text.replaceAll("'", "''")}'`

const otherWidths = /* @__PURE__ */ memoize(() => {
  const block = String.fromCharCode(...Array.from({ length: 0xa0 }, (_, at) => 0xff00 + at))
  return block.match(OTHER_WIDTHS)!.map((letter) => [letter, letter.normalize('NFKC')] as const)
})

/** As `foldIn` in values/fold.ts. The locale's own letters wait in private-use characters while the accents go. */
export function foldedSql(text: string, locale: string | undefined, sql: FoldingSql): string {
  const translate = (inner: string, pairs: (readonly [string, string])[]) =>
    `${sql.translate}(${inner}, ${[0, 1].map((side) => literal(pairs.map((pair) => pair[side]).join(''))).join(', ')})`
  const kept = [...ownLettersOf(locale ?? 'en')]
  const standIn = (at: number) => String.fromCharCode(0xf700 + at)

  let lower = sql.lower(text)
  if (kept.length) {
    const composed = sql.normalize(text, 'NFC')
    const dotted = kept.some(([letter]) => letter === 'ı') ? `${sql.replace}(${composed}, 'I', 'ı')` : composed
    lower = translate(
      sql.lower(dotted),
      kept.map(([letter], at) => [letter, standIn(at)]),
    )
  }
  const bare = sql.remove(sql.normalize(lower, 'NFD'), ACCENT_CLASS)
  const entries = Object.entries(PLAIN_LETTERS)
  const single = [
    ...entries.filter(([, plain]) => plain.length === 1),
    ...otherWidths(0),
    ...kept.map(([, form], at) => [standIn(at), form] as const),
  ]
  // Before the locale's own letters come back, since æ may be one of them.
  const spelledOut = entries
    .filter(([, plain]) => plain.length > 1)
    .reduce((inner, [letter, plain]) => `${sql.replace}(${inner}, '${letter}', '${plain}')`, bare)
  return sql.normalize(translate(spelledOut, single), 'NFC')
}

/** Whether text with only ASCII in it is folded by putting it in lower case. Turkish has another small I. */
export const foldsAsciiSimply = (locale: string | undefined) => !ownLettersOf(locale ?? 'en').has('ı')
