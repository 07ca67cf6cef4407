import { unique } from '../support/collections.js'
import type { Sketch } from './assemble/sketch.js'
import type { Term } from './terms/term.js'

/** A trial costs about the square of the question's length, so a long one gets fewer. */
const MOST_WORK = 60_000
const ROUNDING = 1e-9
const MOST_ROUNDS = 3
const PAIRED = 8

/** The terms that cover the pieces from `from` up to `to` with the highest gain. */
function bestCover(startingAt: Term[][], from: number, to: number): Term[] {
  const best = new Map([[to, { gain: 0, first: undefined as Term | undefined }]])
  for (let at = to - 1; at >= from; at--) {
    for (const term of startingAt[at]!) {
      const gain = term.gain + (best.get(term.to)?.gain ?? -Infinity)
      if (gain > (best.get(at)?.gain ?? -Infinity)) best.set(at, { gain, first: term })
    }
  }
  const cover: Term[] = []
  for (let term = best.get(from)?.first; term; term = best.get(term.to)!.first) cover.push(term)
  return cover
}

export interface Chosen {
  best: Sketch
  /** For a term of the best reading: the readings that differ from it by another sense of the same words. */
  rivalsOf(term: Term): { term: Term; sketch: Sketch }[]
}

/**
 * Finds the reading that makes the most sense. It starts from the terms that are likeliest by themselves, then tries each
 * other term in their place, and keeps a change where the whole scores higher. So `order` is a verb in "order by price"
 * and the row's name in "biggest order", with no rule for either.
 */
export function chooseReading(terms: Term[], length: number, assemble: (cover: Term[]) => Sketch): Chosen {
  const startingAt = Array.from({ length }, (_, at) => terms.filter(({ from }) => from === at))
  const withTerm = (cover: Term[], term: Term) => {
    const before = cover.filter(({ to }) => to <= term.from)
    const after = cover.filter(({ from }) => from >= term.to)
    const [left, right] = [before.at(-1)?.to ?? 0, after[0]?.from ?? length]
    return [
      ...before,
      ...bestCover(startingAt, left, term.from),
      term,
      ...bestCover(startingAt, term.to, right),
      ...after,
    ]
  }
  const gainOf = (cover: Term[]) => cover.reduce((sum, { gain }) => sum + gain, 0)

  const byGain = (others: Term[], cover: Term[]) =>
    others
      .map((term) => ({ term, gain: gainOf(withTerm(cover, term)) }))
      .sort((a, b) => b.gain - a.gain)
      .map(({ term }) => term)

  const first = assemble(bestCover(startingAt, 0, length))
  let best = first
  let trials = Math.floor(MOST_WORK / Math.max(length, 12) ** 2)
  let changes = trials
  let rivals = trials
  function keepIfBetter(cover: Term[]) {
    if (changes-- <= 0) return
    const sketch = assemble(cover)
    if (sketch.score > best.score + ROUNDING) best = sketch
  }

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const start = best
    const others = terms.filter((term) => term.kind !== 'unknown' && !start.cover.includes(term))
    const tried = byGain(others, start.cover)
      .slice(0, trials)
      .map((term) => ({ term, score: assemble(withTerm(start.cover, term)).score }))
    trials -= tried.length
    // The best change goes first, as it may make the others needless.
    const better = tried.filter(({ score }) => score > start.score + ROUNDING).sort((a, b) => b.score - a.score)
    for (const { term } of better) keepIfBetter(withTerm(best.cover, term))
    if (best === start) break
  }
  // Words that are left over may need two others to change at once, as in "shipped same day as ordered".
  for (const { cover } of unique([first, best]).filter(({ roles }) =>
    [...roles.values()].some(({ role }) => role === 'unread'),
  )) {
    const others = terms.filter((term) => term.kind !== 'unknown' && term.kind !== 'filler' && !cover.includes(term))
    const likeliest = byGain(others, cover).slice(0, PAIRED)
    for (const [at, one] of likeliest.entries()) {
      for (const other of likeliest.slice(at + 1).filter(({ from, to }) => from >= one.to || to <= one.from)) {
        keepIfBetter(withTerm(withTerm(cover, one), other))
      }
    }
  }
  return {
    best,
    rivalsOf: (chosen) =>
      startingAt[chosen.from]!.filter(
        (term) => term !== chosen && term.to === chosen.to && term.field && rivals-- > 0,
      ).map((term) => ({
        term,
        sketch: assemble(withTerm(best.cover, term)),
      })),
  }
}
