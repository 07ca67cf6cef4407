/** A width as a ratio of whole numbers, so that the third edge of 0.1 is 3 / 10 and not 0.30000000000000004. */
export function binRatio(width: number): { top: number; bottom: number } {
  for (let bottom = 1; bottom <= 1e15; bottom *= 10) {
    const top = Math.round(width * bottom)
    if (top / bottom === width) return { top, bottom }
  }
  return { top: width, bottom: 1 }
}

/** Past this many bins from zero, a double can't tell one edge from the next. */
export const FURTHEST_BIN = 1e14

/** Numbers the bins of one width. Bin `i` takes the values from `edge(i)` up to but not including `edge(i + 1)`. */
export function equalBins(width: number) {
  const { top, bottom } = binRatio(width)
  const edge = (index: number) => (index * top) / bottom + 0
  return {
    edge,
    indexOf(value: number): number {
      if (!(value >= edge(-FURTHEST_BIN) && value < edge(FURTHEST_BIN))) return NaN
      // Division rounds, so the edges have the last word.
      const near = Math.floor(value / width)
      return near + Number(value >= edge(near + 1)) - Number(value < edge(near))
    },
  }
}
