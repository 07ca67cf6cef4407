import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { givesAnswer } from './judge.js'

/** The day on which the sets' answers hold. */
export const NOW = new Date('2026-06-15T12:00:00Z')
const WIDTH = 32

/** The tables of some sets, each with its cases. A path is a set's file, or a folder of them. */
export function readSets(paths) {
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path)
          .sort()
          .map((name) => join(path, name))
      : path,
  )
  return files
    .filter((file) => file.endsWith('.json'))
    .flatMap((file) => {
      const { tables, cases } = JSON.parse(readFileSync(file, 'utf8'))
      return Object.entries(tables).map(([name, table]) => ({
        ...table,
        name,
        file,
        cases: cases.filter((one) => one.table === name && one.kind !== 'chart'),
      }))
    })
}

export const recordsOf = ({ fields, rows }) =>
  rows.map((row) => Object.fromEntries(fields.map((field, at) => [field, row[at]])))

/** Gives each feature a place. Its name is a subject and a detail with a tab between them. Two with one key share a weight. */
export class Features {
  names = []
  keys = []
  #places = new Map()
  #keyOf

  constructor({ featureKey }) {
    this.#keyOf = featureKey
  }

  /** The features that a function notes, as their places and their amounts. */
  collect(describe) {
    const amounts = new Map()
    describe((subject, detail, amount = 1) => {
      const key = this.#keyOf(subject, detail)
      if (!this.#places.has(key)) {
        this.#places.set(key, this.keys.push(key) - 1)
        this.names.push(`${subject}\t${detail}`)
      }
      const place = this.#places.get(key)
      amounts.set(place, (amounts.get(place) ?? 0) + amount)
    })
    return { places: Int32Array.from(amounts.keys()), amounts: Float32Array.from(amounts.values()) }
  }
}

/** Reads each case of a table in all its likely ways, and judges each. `verdicts` keeps the judgements for later rounds. */
export async function examplesOf({ name, noun, cases, ...content }, reader, weights, features, verdicts) {
  const records = recordsOf(content)
  const places = new Map(records.map((record, at) => [record, at]))
  const engine = reader.createEngine(records, { recordName: noun, now: NOW, timeZone: 'UTC' })
  const { data } = engine[reader.QUESTION_DATA](engine, {})
  const facts = await reader.learnTable(data)
  const examples = []
  for (const labelled of cases) {
    const { text, base = '' } = labelled
    const pieces = reader.piecesOfQuestion(text, data.language)
    const table = await reader.lookUp(facts, data, pieces)
    const readings = reader.findReadings(reader.findTerms(pieces, table), pieces, table, weights, undefined, WIDTH)
    const known = (verdicts[`${name} ${text}`] ??= {})
    const candidates = readings.map((reading) => {
      const { query, words, doubted } = reading
      const told = [...words.filter(({ isUnread }) => isUnread).map(({ term }) => term), ...doubted]
      const isRight = labelled.answer
        ? (known[JSON.stringify(query)] ??= givesAnswer(labelled, query, engine, places))
        : told.some(({ to }) => pieces[to - 1].end > base.length)
      return {
        reading,
        isRight,
        told: told.length,
        ...features.collect((note) => reader.noteReading(reading, pieces, note)),
      }
    })
    examples.push({ table: name, labelled, style: reader.styleOf(pieces), candidates })
  }
  return examples
}
