/** What a cell looks like. This is enough to tell a name from a value, and has no say in a column's type. */
type Shape = 'blank' | 'year' | 'number' | 'date' | 'flag' | 'address' | 'word'

const MONTH = '(jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}{0,6}\\.?'
const SHAPES: [Shape, RegExp][] = [
  ['blank', /^(|[-–.?]+|n\/?a|#[a-z/0]+[!?]|#n\/a|nan|null)$/i],
  ['year', /^(1[89]|2[01])\d\d$/],
  ['date', /^(\d{1,4}([-/]|\. ?)\d\d?\2\d{1,4}(?!\d)([t, ].*)?|\d\d?:\d\d([:.]\d+)* ?([ap]m)?)$/i],
  ['date', /^((19|20)\d\d([-/]\d{2,4}|[- ]?[qmw]\d\d?)|\d\d?\/(19|20)\d\d)$/i],
  ['date', new RegExp(`^(\\d\\d?\\.?[ /-]?)?${MONTH}[ /-]?(\\d\\d?,? )?\\d{2,4}$`, 'iu')],
  ['number', /^[-+−–(\p{Sc}\s]*[.,]?\d[\d.,'’\s]*(e[-+]?\d+)?[-)%\p{Sc}\s]*$/iu],
  ['flag', /^(true|false)$/i],
  ['address', /^(https?:\/\/\S+|[^\s@]+@[^\s@]+\.\w+)$/i],
]

export const shapeOf = (cell: string): Shape =>
  SHAPES.find(([, pattern]) => pattern.test(cell.slice(0, 100)))?.[0] ?? 'word'

/** The shape of most of a column's cells. Years among other numbers are numbers. */
export function shapeOfColumn(cells: string[]): Shape {
  const shapes = cells.map(shapeOf).filter((shape) => shape !== 'blank')
  if (!shapes.length) return 'blank'
  if (shapes.every((shape) => shape === 'year')) return 'year'
  const plain = shapes.map((shape) => (shape === 'year' ? 'number' : shape))
  const isUsual = (shape: Shape) => plain.filter((other) => other === shape).length * 2 > plain.length
  return [...new Set(plain)].find(isUsual) ?? 'word'
}
