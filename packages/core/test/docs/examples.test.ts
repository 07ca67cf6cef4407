import { createEngine } from '@frxt/core'
import { readQuestion } from '@frxt/core/question'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as calculated from '../../../../docs/samples/calculations.js'
import * as core from '../../../../docs/samples/core.js'
import { ids } from '../../../../docs/samples/frxt-1.js'
import films from '../../../../docs/samples/films.json'
import * as grouped from '../../../../docs/samples/groups.js'
import { total } from '../../../../docs/samples/own-words.js'
import * as questioned from '../../../../docs/samples/questions.js'

const page = readFileSync(new URL('../../../../docs/language.md', import.meta.url), 'utf8')
const tables = page.split('\n\n').filter((block) => /^\| Filter +\| Finds/.test(block))
const examples = tables.flatMap((table) => table.split('\n').slice(2)).map((line) => line.split(/ +\| +/))
const engine = createEngine(films, { recordName: 'film', now: new Date('2025-06-15T12:00Z'), timeZone: 'UTC' })

test('the language reference has its examples', () => expect(examples.length).toBeGreaterThan(40))

test.each(examples)('%s finds %s', (cell, finds) => {
  const { ids, errors, warnings } = engine.query({ filter: cell.slice(3, -1).replace('\\|', '|') })
  expect([...ids, ...[...errors, ...warnings].map(({ code }) => `\`${code}\``)].join(' ')).toBe(finds)
})

const asked = readFileSync(new URL('../../../../docs/questions.md', import.meta.url), 'utf8')
const questions = asked
  .split('\n\n')
  .find((block) => /^\| Question +\| Finds/.test(block))
  .split('\n')
  .slice(2)

test.each(questions.map((line) => line.split(/ +\| +/)))('the question %s finds %s', async (cell, finds) => {
  const { query, errors, warnings } = await readQuestion(engine, cell.slice(3, -1))
  expect([engine.query(query).ids.join(' '), errors, warnings]).toEqual([finds, [], []])
})

test("the manual's samples give what their comments say", () => {
  expect(total).toBe(1)
  expect(questioned).toMatchObject({ titles: ['Unforgiven'], warnings: [] })
  expect(grouped).toMatchObject({
    groups: [{ keys: ['Drama'], count: 2, values: [30] }],
    groupCount: 1,
    totals: [30],
    items: [{ title: 'Ikiru' }, { title: 'Amadeus' }],
  })
  expect(calculated.groups).toMatchObject([{ values: [0.5, null] }, { values: [0, 0.25] }])
  expect(core).toMatchObject({
    ids: ['pear', 'banana'],
    canonical: 'fruit = "pear"',
    suggestions: [{ insert: 'pear', start: 9, end: 10, count: 1 }],
  })
  expect(ids).toEqual(['apple', 'banana'])
})
