/** Edits between two texts, where swapping neighbours counts as one. Gives up, with Infinity, past `limit`. */
export function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity
  let twoBack: number[] = []
  let last = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    let least = i
    for (let j = 1; j <= b.length; j++) {
      let edits = Math.min(last[j]! + 1, row[j - 1]! + 1, last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) edits = Math.min(edits, twoBack[j - 2]! + 1)
      row.push(edits)
      least = Math.min(least, edits)
    }
    if (least > limit) return Infinity
    twoBack = last
    last = row
  }
  return last[b.length]!
}

const LONGEST_WORD = 60

/** The index of the candidate that `typed` most likely misspells, or -1. */
export function nearest(typed: string, candidates: readonly string[]): number {
  if (typed.length > LONGEST_WORD) return -1
  let limit = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2
  let best = -1
  for (let index = 0; index < candidates.length && limit > 0; index++) {
    const distance = editDistance(typed, candidates[index]!, limit)
    if (distance > limit) continue
    best = index
    limit = distance - 1
  }
  return best
}
