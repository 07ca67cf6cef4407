/** A line of text, a row of a sheet or an array in JSON, which holds something. */
export interface Row {
  /** Without the spaces around them. */
  cells: string[]
  /** Where the row starts in its source. */
  offset: number
  /** Whether an empty row comes just before it. */
  isAfterGap: boolean
}

export const filled = ({ cells }: Row) => cells.filter(Boolean).length

/** A row's width without the blanks that pad it. */
export const reach = ({ cells }: Row) => cells.findLastIndex(Boolean) + 1

export const repeats = (row: Row, header: Row) => header.cells.every((name, at) => (row.cells[at] ?? '') === name)

export function commonest(values: number[]): number {
  const counts = new Map<number, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0
}

/** The rows of a grid that hold anything, each with its index as its offset. */
export function rowsOf(grid: string[][]): Row[] {
  return grid.flatMap((cells, offset) =>
    cells.some(Boolean) ? { cells, offset, isAfterGap: offset > 0 && !grid[offset - 1]!.some(Boolean) } : [],
  )
}

export function preview({ cells }: Row): string {
  const text = cells.filter(Boolean).join(', ')
  return text.length > 50 ? `${text.slice(0, 50)}…` : text
}
