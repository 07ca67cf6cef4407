// @vitest-environment node
import { describe, expect, test } from 'vitest'
import { emptyBox, nextBox, wordsToRead } from '../../../src/store/box/machine.js'

const asked = { query: { limit: 1 }, named: ['genre'] }
const type = (text, known = {}) => ({ type: 'typed', text, canRead: true, isQuestion: false, ...known })
const set = (name, text) => ({ type: 'set', name, text })
const readAs = (text, filter) => ({ type: 'readAsQuestion', text, filter, asked })
const readAsFilter = (text) => ({ type: 'readAsFilter', text })
const open = (text) => ({ type: 'viewOpened', text })
const [doubt, end, noReader] = [{ type: 'doubted' }, { type: 'questionEnded' }, { type: 'readerMissing' }]
const choose = { type: 'meaningChosen', words: 'gross', id: 'world' }

const after = (...events) => events.reduce(nextBox, emptyBox())
const IN = {
  filter: after(set('filter', 'F')),
  typed: after(type('F')),
  doubted: after(type('F'), doubt),
  question: after(set('question', 'Q'), readAs('Q', 'F')),
  shown: after(set('filter', 'F'), open('Q')),
}

test.each([
  // From, event, and then mode, question, filter and effect.
  ['filter', type('new'), 'typed', '', 'new'],
  ['filter', type('new', { isQuestion: true }), 'question', 'new', 'F'],
  ['filter', type('new', { isQuestion: true, canRead: false }), 'typed', '', 'new'],
  ['filter', set('question', 'new'), 'question', 'new', 'F'],
  ['filter', set('question', ' '), 'filter', '', ''],
  ['filter', open('new'), 'shown', 'new', 'F', 'adopt'],
  ['typed', doubt, 'doubted', '', 'F'],
  ['typed', set('filter', 'new'), 'filter', '', 'new'],
  ['typed', open(''), 'filter', '', 'F'],
  ['doubted', type('F'), 'doubted', '', 'F'],
  ['doubted', type('new'), 'typed', '', 'new'],
  ['doubted', readAs('F', 'meant'), 'question', 'F', 'meant', asked],
  ['question', type('new'), 'question', 'new', 'F'],
  ['question', type(' '), 'typed', '', ' ', 'undo'],
  ['question', type('new', { canRead: false }), 'typed', '', 'new', 'undo'],
  ['question', readAs('Q', 'meant'), 'question', 'Q', 'meant', asked],
  ['question', readAsFilter('Q'), 'filter', '', 'Q', 'undo'],
  ['question', noReader, 'filter', '', 'Q', 'undo'],
  ['question', set('question', ''), 'filter', '', '', 'undo'],
  ['question', set('question', null), 'filter', '', '', 'undo'],
  ['question', set('filter', 'new'), 'filter', '', 'new', 'keep'],
  ['question', set('draft', 'Q'), 'question', 'Q', 'F'],
  ['question', end, 'filter', '', 'F', 'keep'],
  ['question', open('Q'), 'shown', 'Q', 'F', 'adopt'],
  ['question', open(''), 'filter', '', 'F', 'keep'],
  ['shown', type('Q'), 'shown', 'Q', 'F'],
  ['shown', type('new'), 'question', 'new', 'F'],
  ['shown', type(''), 'typed', '', '', 'undo'],
  ['shown', set('question', 'new'), 'question', 'new', 'F'],
  ['shown', end, 'filter', '', 'F', 'keep'],
])('%s on %j becomes %s', (from, event, ...[mode, question, filter, effect]) => {
  expect(nextBox(IN[from], event)).toMatchObject({ mode, question, filter, effect })
})

test.each([
  ['filter', doubt],
  ['filter', readAs('F', 'meant')],
  ['typed', end],
  ['typed', set('filter', 'F')],
  ['typed', set('question', '')],
  ['doubted', readAsFilter('F')],
  ['question', set('filter', 'F')],
  ['question', readAs('older', 'meant')],
  ['question', readAsFilter('older')],
  ['shown', readAs('Q', 'meant')],
  ['shown', noReader],
])('%s ignores %j', (from, event) => {
  expect(nextBox(IN[from], event)).toBe(IN[from])
})

test('a chosen meaning lasts as long as the question', () => {
  const chosen = [set('question', 'Q'), choose, type('Q and more')]
  expect(after(...chosen).choices).toEqual({ gross: 'world' })
  expect(after(...chosen, type(''), type('Q')).choices).toEqual({})
})

describe('whatever has happened before', () => {
  const events = [
    ...['', ' ', 'a', 'b'].flatMap((text) => [
      type(text),
      type(text, { isQuestion: true }),
      type(text, { canRead: false }),
      ...['filter', 'question', 'draft'].map((name) => set(name, text)),
      readAs(text, 'meant'),
      readAsFilter(text),
      open(text),
    ]),
    ...[set('draft', null), doubt, end, noReader, choose],
  ]
  // With these few texts the states are finite, so this is every step of every sequence of events.
  const reached = new Map([[JSON.stringify(emptyBox()), emptyBox()]])
  const steps = []
  for (const before of reached.values()) {
    Object.freeze(before)
    Object.freeze(before.choices)
    for (const event of events) {
      const box = nextBox(before, event)
      reached.set(JSON.stringify(box), box)
      steps.push({ before, event, box })
    }
  }
  const textOf = ({ question, filter }) => question || filter
  const isReading = ({ type }) => type.startsWith('readAs')

  test('every mode is reached', () => {
    expect(new Set(steps.map(({ box }) => box.mode))).toEqual(new Set(Object.keys(IN)))
  })

  // Each has the steps that it is about, and what must hold of them.
  test.each([
    [
      'there are words in just two modes',
      () => true,
      ({ box }) => !!box.question === ['question', 'shown'].includes(box.mode),
    ],
    [
      'the box shows what was typed, as a draft',
      ({ event }) => event.type === 'typed',
      ({ event, box }) => textOf(box) === event.text && box.draft === event.text,
    ],
    [
      'only typing and setting change what it shows, until the question ends',
      ({ event }) => !['typed', 'set', 'viewOpened', 'questionEnded'].includes(event.type),
      ({ before, box }) => textOf(box) === textOf(before),
    ],
    [
      'the reader gets nothing but what it shows',
      ({ box }) => wordsToRead(box),
      ({ box }) => wordsToRead(box) === textOf(box),
    ],
    [
      'a late reading changes nothing',
      ({ before, event }) => isReading(event) && event.text !== wordsToRead(before),
      ({ before, box }) => box === before,
    ],
    [
      'strict text and a view’s words are read only after someone types or asks',
      ({ before, event }) =>
        ['filter', 'shown'].includes(before.mode) && event.type !== 'typed' && event.name !== 'question',
      ({ box }) => ['filter', 'shown'].includes(box.mode),
    ],
    [
      'effects are kept or undone just when a question ends',
      ({ before, box }) => box !== before,
      ({ before, box }) => ['keep', 'undo'].includes(box.effect) === (!!before.question && !box.question),
    ],
  ])('%s', (_, isAbout, holds) => {
    const concerned = steps.filter(isAbout)
    expect(concerned.length).toBeGreaterThan(0)
    expect(concerned.find((step) => !holds(step))).toBeUndefined()
  })
})
