import type { TextRanking } from '../model/notation.js'

const ACCEPTS: Readonly<Record<string, (first: number, second: number) => boolean>> = {
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
  between: (first, second) => first * second <= 0,
}

/** A comparison of order, on text that has a ranking. Text with no place in that passes none. */
export function rankTest(conditionalId: string, inputs: unknown[], ranking: TextRanking): (text: string) => boolean {
  const [first, second = first] = inputs.map(String)
  return (text) =>
    ranking.has(text) && ACCEPTS[conditionalId]!(ranking.compare(text, first!), ranking.compare(text, second!))
}
