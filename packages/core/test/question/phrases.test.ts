import { createEngine } from '@frxt/core'
import { readQuestion } from '@frxt/core/question'
import { fileURLToPath } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { NOW, readSets, recordsOf } from '../../../../scripts/reader/examples.js'
import { givesAnswer } from '../../../../scripts/reader/judge.js'

// The phrases are model-written and model-labelled, on made-up tables. The weights are not fitted to them.
const outcomes = []

beforeAll(async () => {
  for (const table of readSets([fileURLToPath(new URL('phrases', import.meta.url))])) {
    const records = recordsOf(table)
    const places = new Map(records.map((record, at) => [record, at]))
    const engine = createEngine(records, { recordName: table.noun, now: NOW, timeZone: 'UTC' })
    for (const labelled of table.cases) {
      const { query, errors, warnings } = await readQuestion(engine, labelled.text)
      const kind = !labelled.answer ? 'unanswerable' : labelled.calculation ? 'calculation' : 'plain'
      const isRight = !!labelled.answer && givesAnswer(labelled, query, engine, places)
      outcomes.push({ kind, isRight, isTold: errors.length + warnings.length > 0 })
    }
  }
}, 120_000)

const percentOf = (all, holds) => (100 * all.filter(holds).length) / all.length
const ofKind = (wanted) => outcomes.filter(({ kind }) => kind === wanted)
const isSilentlyWrong = ({ isRight, isTold }) => !isRight && !isTold

test.each([
  ['plain', 81, 6],
  ['calculation', 71, 10],
])('of the %s phrases, at least %i in 100 are right, and at most %i wrong with no message', (kind, right, silent) => {
  expect(percentOf(ofKind(kind), ({ isRight }) => isRight)).toBeGreaterThanOrEqual(right)
  expect(percentOf(ofKind(kind), isSilentlyWrong)).toBeLessThanOrEqual(silent)
})

test('most of what a table cannot answer gets a message', () =>
  expect(percentOf(ofKind('unanswerable'), isSilentlyWrong)).toBeLessThanOrEqual(16))

test('most right readings get none', () => {
  const right = ofKind('plain').filter(({ isRight }) => isRight)
  expect(percentOf(right, ({ isTold }) => isTold)).toBeLessThanOrEqual(25)
})
