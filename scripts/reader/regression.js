// Two log-linear models, fitted by AdaGrad with a pull towards their starting weights. Nothing in them is random.

export function scoreOf({ places, amounts }, weights) {
  let score = 0
  for (let at = 0; at < places.length; at++) score += weights[places[at]] * amounts[at]
  return score
}

function sharesOf(scores) {
  const top = Math.max(...scores)
  const powers = scores.map((score) => Math.exp(score - top))
  const sum = powers.reduce((a, b) => a + b)
  return powers.map((power) => power / sum)
}

/** The features that occur in enough tables to say something about others. */
function sharedFeatures(examples, size, leastTables) {
  const [counts, last] = [new Int32Array(size), new Array(size)]
  for (const { table, candidates } of examples)
    for (const { places } of candidates)
      for (const place of places) if (last[place] !== table) [last[place], counts[place]] = [table, counts[place] + 1]
  return counts.map((count) => count >= leastTables)
}

const shuffled = (list, seed) =>
  list
    .map((item, at) => [Math.imul(Math.imul(at + 1, 2654435761) >>> 7, 2246822507 + seed * 790_342) >>> 0, item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item)

/** `pushesOf` gives, for each candidate of an example, how far its score should rise. */
function descend(examples, start, isFree, { passes, rate, pull }, pushesOf) {
  const weights = Float64Array.from(start)
  const [squares, slopes] = [new Float64Array(start.length).fill(0.3), new Float64Array(start.length)]
  // The last weights lean towards the last examples, so their mean over the later passes is taken.
  const mean = new Float64Array(start.length)
  for (let pass = 0; pass < passes; pass++) {
    for (const example of shuffled(examples, pass)) {
      const touched = []
      for (const [index, push] of pushesOf(example, weights).entries()) {
        if (Math.abs(push) < 0.002) continue
        const { places, amounts } = example.candidates[index]
        for (let at = 0; at < places.length; at++) {
          if (!slopes[places[at]]) touched.push(places[at])
          slopes[places[at]] += push * amounts[at]
        }
      }
      for (const place of touched) {
        squares[place] += slopes[place] ** 2
        if (isFree[place]) weights[place] += (rate * slopes[place]) / Math.sqrt(squares[place])
        slopes[place] = 0
      }
    }
    for (const place of weights.keys())
      weights[place] -= (weights[place] - start[place]) * Math.min(0.5, (rate * pull) / Math.sqrt(squares[place]))
    const counted = pass + 1 - passes / 4
    if (counted >= 1) for (const place of mean.keys()) mean[place] += (weights[place] - mean[place]) / counted
  }
  return { weights: mean, squares }
}

/** Every weight is shipped, so only the `most` that matter most are kept, and fitted again. */
function fitFew(examples, start, settings, pushesOf) {
  const shared = sharedFeatures(examples, start.length, settings.leastTables)
  const { weights, squares } = descend(examples, start, shared, settings, pushesOf)
  const worth = weights.map((weight, place) => Math.abs(weight - start[place]) * squares[place] ** 0.35)
  const least = worth.toSorted().at(-settings.most) ?? 0
  return descend(
    examples,
    start,
    worth.map((one) => one > least),
    settings,
    pushesOf,
  ).weights
}

/** Makes the right candidates of each example the likeliest, and among those the ones that leave the fewest words unread. */
export function fitRanking(examples, start, settings = {}) {
  const telling = examples
    .filter(({ candidates }) => candidates.some(({ isRight }) => isRight) && candidates.length > 1)
    // Sentences are fewer than phrases, and people wrote them, so each counts twice.
    .flatMap((example) => (example.style === 'sentence' ? [example, example] : example))
  return fitFew(
    telling,
    start,
    { passes: 12, rate: 0.2, pull: 1.5, leastTables: 3, most: 1450, ...settings },
    ({ candidates, labelled }, weights) => {
      const scores = candidates.map((candidate) => scoreOf(candidate, weights))
      const wanted = sharesOf(
        candidates.map(({ isRight, told }, at) =>
          isRight ? scores[at] - (labelled.answer ? told * 2 : 0) : -Infinity,
        ),
      )
      return sharesOf(scores).map((share, at) => wanted[at] - share)
    },
  )
}

/** Gives the log odds that an example's one candidate is right. */
export const fitSureness = (examples, size, settings = {}) =>
  fitFew(
    examples,
    new Float64Array(size),
    { passes: 12, rate: 0.08, pull: 25, leastTables: 10, most: 120, ...settings },
    ({ candidates: [one] }, weights) => [Number(one.isRight) - 1 / (1 + Math.exp(-scoreOf(one, weights)))],
  )
