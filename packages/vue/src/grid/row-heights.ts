/**
 * Where the rows of a long list lie. Those that were drawn have their measured height, and the others the usual one.
 * With rows of 50 px, of which row 2 was measured at 950, row 3 starts at 1,050 and the pixel 500 is in row 2.
 */
export class RowHeights {
  /** By row, how much taller than usual it is. */
  private readonly extras = new Map<number, number>()
  /** The rows of `extras` in order, each with the sum of the extras up to and including its own. */
  private sums?: { row: number; sum: number }[]

  constructor(public usual: number) {}

  heightOf(row: number): number {
    return this.usual + (this.extras.get(row) ?? 0)
  }

  /** Gives by how much the row has grown. */
  set(row: number, height: number): number {
    const growth = height - this.heightOf(row)
    if (Math.abs(growth) < 0.5) return 0
    this.extras.set(row, height - this.usual)
    this.sums = undefined
    return growth
  }

  clear(): void {
    this.extras.clear()
    this.sums = undefined
  }

  startOf(row: number): number {
    let sum = 0
    this.sums ??= [...this.extras].sort(([a], [b]) => a - b).map(([at, extra]) => ({ row: at, sum: (sum += extra) }))
    const { sums } = this
    const before = firstWhere(sums.length, (at) => sums[at]!.row >= row)
    return row * this.usual + (sums[before - 1]?.sum ?? 0)
  }

  /** The row that has this pixel, among `count` rows. */
  rowAt(pixel: number, count: number): number {
    return firstWhere(count, (row) => this.startOf(row + 1) > pixel)
  }
}

/** The first place below `count` from which on `holds` is true, or `count`. */
function firstWhere(count: number, holds: (at: number) => boolean): number {
  let [low, high] = [0, count]
  while (low < high) {
    const middle = (low + high) >> 1
    if (holds(middle)) high = middle
    else low = middle + 1
  }
  return low
}
