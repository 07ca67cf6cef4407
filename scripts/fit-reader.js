// Fits the question reader's weights to labelled questions, and writes packages/core/src/question/english/weights.ts.
//   node scripts/fit-reader.js [--rounds 2] [--verdicts FILE] [--list FILE] SET... [--sentences SET]... [--also SET]...
// A set is a JSON file, or a folder of them, like those in packages/core/test/question/phrases. Don't fit to those: they are a test.
// The plain sets should be everyday phrases, and decide when a terse question gets a warning. Those after --sentences should be
// people's own, and decide it for whole sentences. Those after --also are only fitted to.
// Each round reads with the weights of the one before, the first with today's. --verdicts keeps the judged queries for the next run.
// --list writes each weight beside its feature's name, for a person to read.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { examplesOf, Features, readSets } from './reader/examples.js'
import { fit, START, weightsFile, writeWeights } from './reader/fit.js'
import { loadReader } from './reader/load.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '2' },
    verdicts: { type: 'string' },
    list: { type: 'string' },
    also: { type: 'string', multiple: true, default: [] },
    sentences: { type: 'string', multiple: true, default: [] },
  },
})
const everyday = readSets(positionals)
if (!everyday.length) throw new Error('Name at least one set of questions.')
const sentences = readSets(values.sentences)
const tables = [...everyday, ...sentences, ...readSets(values.also)]
const isEveryday = ({ table, labelled }) => !labelled.calculation && everyday.some(({ name }) => name === table)
const isSentence = ({ table, style }) => style === 'sentence' && sentences.some(({ name }) => name === table)
const KINDS = { phrases: isEveryday, sentences: isSentence }

const reader = await loadReader()
const verdicts = values.verdicts && existsSync(values.verdicts) ? JSON.parse(readFileSync(values.verdicts, 'utf8')) : {}
const percent = (some, all) => `${((100 * some.length) / all.length).toFixed(1)}%`

/** A rule that is new has no fitted weights yet. */
function withStart(weights) {
  const started = Object.entries(START).flatMap(([subject, details]) =>
    Object.entries(details).map(([detail, weight]) => [reader.featureKey(subject, detail), weight]),
  )
  return new Map([...started, ...weights])
}

let ranking = reader.RANKING
for (let round = 1; round <= +values.rounds; round++) {
  const [features, weights, examples] = [new Features(reader), withStart(reader.weightsIn(ranking)), []]
  for (const table of tables) examples.push(...(await examplesOf(table, reader, weights, features, verdicts)))
  const model = fit(examples, reader, features, KINDS)
  ranking = writeWeights(model.ranking, features, 1)
  writeFileSync(
    new URL('../packages/core/src/question/english/weights.ts', import.meta.url),
    weightsFile(model, features),
  )
  if (values.verdicts) writeFileSync(values.verdicts, JSON.stringify(verdicts))
  const listed = features.names.flatMap((name, at) =>
    model.ranking[at] ? `${name}\t${model.ranking[at].toFixed(2)}` : [],
  )
  if (values.list) writeFileSync(values.list, listed.sort().join('\n'))

  for (const [name, isOfKind] of Object.entries(KINDS)) {
    const asked = model.judged.filter((example) => isOfKind(example) && example.labelled.answer)
    const right = asked.filter(({ isRight }) => isRight)
    const silent = asked.filter(
      ({ isRight, told, odds, style }) => !isRight && !told && odds >= model.thresholds[style],
    )
    console.log(
      `Round ${round}, ${name} on tables left out in turn: ${percent(right, asked)} right, ${percent(silent, asked)} wrong with no message.`,
    )
  }
}
