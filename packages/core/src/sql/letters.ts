import { PLAIN_LETTERS } from '../values/fold.js'

/** Wraps `sql` in the replacements that folding makes after it has dropped the accents. */
export function plainLetters(sql: string, replace: string, translate: string): string {
  const literal = (text: string) => `'${text.replaceAll("'", "''")}'`
  const entries = Object.entries(PLAIN_LETTERS)
  const single = entries.filter(([, plain]) => plain.length === 1)
  const [from, to] = [0, 1].map((side) => literal(single.map((entry) => entry[side]).join('')))
  return entries
    .filter(([, plain]) => plain.length > 1)
    .reduce(
      (inner, [letter, plain]) => `${replace}(${inner}, '${letter}', '${plain}')`,
      `${translate}(${sql}, ${from}, ${to})`,
    )
}
