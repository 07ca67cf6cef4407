import { shapeOf } from './cell-shape.js'
import type { Row } from './rows.js'

const LONGEST = 200
const USUAL_NAME =
  /^[\W\d_]*(index|(table of )?contents?|toc|cover( ?(sheet|page))?|read ?me|about|notes|info(rmation)?|intro(duction)?|instructions|meta ?data|legend|(data )?dictionary|definitions|inhalt\w*|sommaire|[ií]ndice|目录|目次)$/i

const wordsOf = (text: string) =>
  `${text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim()} `

/** Whether a sheet introduces the others: it has few figures, and it lists them or has the name of such a sheet. */
export function isFrontMatter(name: string, rows: Row[], sheetNames: string[]): boolean {
  if (rows.length > LONGEST) return false
  const figures = rows
    .flatMap(({ cells }) => cells.filter(Boolean).slice(1))
    .filter((cell) => shapeOf(cell) === 'number')
  const hasFewFigures = figures.length * 2 < rows.length
  const hasUsualName = USUAL_NAME.test(name)
  if (hasUsualName && hasFewFigures) return true

  const others = sheetNames.filter((other) => other !== name).map(wordsOf)
  const namedIn = ({ cells }: Row) => others.find((other) => cells.some((cell) => wordsOf(cell).startsWith(other)))
  const listed = rows.flatMap((row) => namedIn(row) ?? [])
  const { size } = new Set(listed)
  // Data that is also split into sheets names each of them many times.
  const isList = size >= Math.min(2, others.length || 1) && listed.length < size * 2 && listed.length * 4 >= rows.length
  return isList && (hasFewFigures || hasUsualName)
}
