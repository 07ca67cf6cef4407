import { fitRanking, fitSureness, scoreOf } from './regression.js'

const FOLDS = 4
/** The share of right readings that may come with a message, among everyday phrases and among whole sentences. */
const MOST_TOLD = { terse: 0.205, sentence: 0.21 }

/** Where fitting starts: words should be read, phrases should hang together, and guesses cost something. */
export const START = {
  term: { gain: 3, unknown: -1 },
  rule: {
    joins: 0.7,
    doubts: -1,
    'show the price': -1,
    sales: -1.5,
    ratings: -1.5,
    genres: -1.5,
    electric: -1,
    'the 5': -1,
    'the total': -1,
    'on average': -1,
    sorted: -1,
    'at the top': -1,
    'then name': -1.5,
    'on price': -1,
    'show the margin': -1.5,
  },
  between: {
    record: -0.7,
    unknown: -0.5,
    verb: -0.2,
    with: -0.3,
    link: -0.4,
    in: -0.3,
    of: -0.1,
    from: -0.3,
    to: -0.5,
    by: -0.4,
    open: -1,
    close: -1,
  },
  because: {
    ...{
      likely: 2.5,
      fit: 2.5,
      led: 1.5,
      named: 1,
      akin: 1.5,
      tested: 1,
      lacking: 1.5,
      unusual: -2,
      nested: 4,
      barely: -3,
      'bare plural': -2,
      'after a name': -2,
      'sum of ratings': -1.5,
      'counts next': -2,
      'goes on': -1.5,
      mentioned: 1.5,
      'akin to value': 1,
      'many amounts': -3,
      again: -0.5,
      planned: -1.5,
      snug: 1.5,
      'of one size': 2,
      'odd size': -3,
      total: 0.5,
      aside: -0.7,
      sorting: -2,
      'of time': 0.5,
      constant: -2,
    },
    ...{
      'year as amount': -3,
      'order of ids': -2,
      'not found': -1,
      'always so': -1.5,
      'other measure': -1.5,
      unordered: -2,
    },
    ...{ 'other statistic': -2, 'other fields': -2, 'denied twice': -1, one: 0.5, 'many after': -1.5, definite: 0.5 },
  },
  field: {
    'headless text': -0.7,
    echoed: 1.5,
    main: 1,
    planned: -0.7,
    aside: -0.5,
    total: 0.3,
    later: -0.2,
    constant: -2,
  },
  value: { rarer: -0.5, mentioned: 0.5 },
  'in keyword': { keyword: -1.5 },
  inside: { keyword: -1, field: -0.5 },
  around: { field: -1.5 },
  supplied: { 'second order': -3, 'degree of text': -3, 'alphabet of numbers': -4 },
  whole: { refused: -4, 'nothing read': -3 },
  'told of': { other: -2, verb: -1 },
}

const startOf = ({ names }) =>
  Float64Array.from(names, (name) => START[name.split('\t')[0]]?.[name.split('\t')[1]] ?? 0)

/** Calls `use` for each fold of the tables, with the examples outside it and those in it. */
function acrossFolds(examples, use) {
  const folds = new Map([...new Set(examples.map(({ table }) => table))].map((table, at) => [table, at % FOLDS]))
  const within = (fold, wanted) => examples.filter(({ table }) => (folds.get(table) === fold) === wanted)
  return Array.from({ length: FOLDS }, (_, fold) => use(within(fold, false), within(fold, true))).flat()
}

/** An example with just its best candidate, and the signs of how sure that is among its features. */
function choose(example, weights, reader, features) {
  const ranked = example.candidates
    .map((candidate) => ({ candidate, score: scoreOf(candidate, weights) }))
    .sort((a, b) => b.score - a.score)
  const [{ candidate }] = ranked
  const rescored = ranked.map(({ candidate, score }) => ({ ...candidate.reading, score }))
  const signs = features.collect((note) => reader.noteSureness(rescored, note))
  const best = {
    ...candidate,
    places: Int32Array.of(...candidate.places, ...signs.places),
    amounts: Float32Array.of(...candidate.amounts, ...signs.amounts),
  }
  return { ...example, ranked, candidates: [best] }
}

/**
 * Fits both models. Sureness is fitted to readings of tables that the ranking had not seen.
 * `kinds` tell the examples that set each threshold.
 */
export function fit(examples, reader, features, kinds) {
  const chosen = acrossFolds(examples, (seen, unseen) => {
    const weights = fitRanking(seen, startOf(features))
    return unseen.map((example) => choose(example, weights, reader, features))
  })
  const fitUntold = (some) =>
    fitSureness(
      some.filter(({ candidates }) => !candidates[0].told),
      features.names.length,
    )
  const judged = acrossFolds(chosen, (seen, unseen) => {
    const weights = fitUntold(seen)
    return unseen.map((example) => ({
      ...example,
      ...example.candidates[0],
      odds: scoreOf(example.candidates[0], weights),
    }))
  })
  // Each fit of sureness has a scale of its own, so the thresholds are set with the one that is shipped.
  const sureness = fitUntold(chosen).map((weight) => Math.round(weight * 50) / 50)
  const right = judged
    .filter(({ isRight, labelled }) => isRight && labelled.answer && !labelled.calculation && !labelled.whole)
    .map((one) => ({ ...one, odds: scoreOf(one, sureness) }))
  function thresholdOf(some, share) {
    const odds = some.map((one) => (one.told ? -Infinity : one.odds)).sort((a, b) => a - b)
    return +Math.max(0, odds[Math.floor(odds.length * share)] ?? 0).toFixed(2)
  }
  const thresholds = {
    terse: thresholdOf(right.filter(kinds.phrases), MOST_TOLD.terse),
    sentence: thresholdOf(right.filter(kinds.sentences), MOST_TOLD.sentence),
  }
  return { ranking: fitRanking(examples, startOf(features)), sureness, thresholds, judged }
}

/** Weights as `weightsIn` reads them, rounded to a `step` of hundredths. */
export function writeWeights(weights, { keys }, step) {
  const keysByWeight = new Map()
  for (const [at, weight] of weights.entries()) {
    const rounded = Math.round((weight * 100) / step) * step
    if (rounded) keysByWeight.set(rounded, [...(keysByWeight.get(rounded) ?? []), keys[at]])
  }
  const stepsOf = (list) => list.sort((a, b) => a - b).map((key, at) => (key - (list[at - 1] ?? 0)).toString(36))
  return [...keysByWeight]
    .sort(([a], [b]) => a - b)
    .map(([weight, list]) => [weight, ...stepsOf(list)].join(' '))
    .join('\n')
}

export const weightsFile = (
  { ranking, sureness, thresholds },
  features,
) => `// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = \`${writeWeights(ranking, features, 10)}\`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = \`${writeWeights(sureness, features, 2)}\`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = { terse: ${thresholds.terse}, sentence: ${thresholds.sentence} }
`
