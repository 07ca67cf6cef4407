import type { Sketch } from './assemble/sketch.js'
import type { Term } from './terms/term.js'

/** Keeps a long question's cost in bounds. */
const MOST_TRIALS = 400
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

  let best = assemble(bestCover(startingAt, 0, length))
  let trials = MOST_TRIALS
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const start = best
    const others = terms.filter((term) => term.kind !== 'unknown' && !start.cover.includes(term))
    const covers = others.map((term) => withTerm(start.cover, term))
    const likeliest = others.map((term, at) => ({ term, gain: gainOf(covers[at]!) })).sort((a, b) => b.gain - a.gain)
    const tried = likeliest
      .slice(0, trials)
      .map(({ term }) => ({ term, score: assemble(withTerm(start.cover, term)).score }))
    trials -= tried.length
    // The best change goes first, as it may make the others needless.
    for (const { term } of tried.filter(({ score }) => score > start.score + 1e-9).sort((a, b) => b.score - a.score)) {
      const sketch = assemble(withTerm(best.cover, term))
      if (sketch.score > best.score + 1e-9) best = sketch
    }
    if (best === start) break
  }
  // Words that are left over may need two others to change at once, as in "shipped same day as ordered".
  if (
    [...best.roles].some(([at, { role }]) => role === 'unread' && best.terms[at]!.kind !== 'unknown') ||
    best.terms.some(({ kind }) => kind === 'unknown')
  ) {
    const { cover } = best
    const others = terms.filter((term) => term.kind !== 'unknown' && term.kind !== 'filler' && !cover.includes(term))
    const likeliest = others.sort((a, b) => gainOf(withTerm(cover, b)) - gainOf(withTerm(cover, a))).slice(0, PAIRED)
    for (const [at, first] of likeliest.entries()) {
      for (const second of likeliest.slice(at + 1).filter(({ from, to }) => from >= first.to || to <= first.from)) {
        const sketch = assemble(withTerm(withTerm(cover, first), second))
        if (sketch.score > best.score + 1e-9) best = sketch
      }
    }
  }
  return {
    best,
    rivalsOf: (chosen) =>
      startingAt[chosen.from]!.filter((term) => term !== chosen && term.to === chosen.to && term.field).map((term) => ({
        term,
        sketch: assemble(withTerm(best.cover, term)),
      })),
  }
}
