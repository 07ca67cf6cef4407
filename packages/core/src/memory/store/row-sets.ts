/** Row numbers, ascending unless they come from a sort. */
export type Rows = Uint32Array

/** Where a row is among ascending rows, or where it would be. */
export function placeAmong(rows: ArrayLike<number>, row: number): number {
  let [low, high] = [0, rows.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (rows[middle]! < row) low = middle + 1
    else high = middle
  }
  return low
}

export const hasRow = (rows: Rows, row: number) => rows[placeAmong(rows, row)] === row

/** `rows` with just those of the `changed` ones that are `kept`. All three ascend. It is the same array if nothing differs. */
export function withChanges(rows: Rows, changed: Rows, kept: Rows): Rows {
  const flipped = changed.filter((row) => hasRow(rows, row) !== hasRow(kept, row))
  if (!flipped.length) return rows
  const added = flipped.filter((row) => hasRow(kept, row)).length
  const result = new Uint32Array(rows.length + added * 2 - flipped.length)
  let [read, written] = [0, 0]
  for (const row of flipped) {
    const place = placeAmong(rows, row)
    result.set(rows.subarray(read, place), written)
    written += place - read
    read = rows[place] === row ? place + 1 : place
    if (read === place) result[written++] = row
  }
  result.set(rows.subarray(read), written)
  return result
}
