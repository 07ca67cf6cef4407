import { createEngine, limits } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { exampleQuestions } from '@frxt/core/internal'
import { readQuestion } from '@frxt/core/question'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { runs } from '../fixtures/arbitraries.js'
import { BIKE_QUESTIONS, bikes, NOW } from '../fixtures/question-tables.js'

const options = { recordName: 'bike', now: NOW, timeZone: 'UTC' }
const engine = createEngine(bikes, options)

async function ask(text, given = {}, source = engine) {
  const reading = await readQuestion(source, text, given)
  const result = await source.query(reading.query)
  const messages = [reading, result].flatMap(({ errors, warnings }) => [...errors, ...warnings])
  const marked = messages.map(({ code, start, end }) => `${code}: ${text.slice(start, end)}`)
  return { reading, result, ids: result.ids.join(' '), messages, marked }
}

describe.each(Object.entries(BIKE_QUESTIONS))('%s', (_, questions) => {
  test.each(questions)('%s', async (text, wanted) => {
    const { reading, result, ids, marked } = await ask(text)
    expect(marked).toEqual([])
    if (typeof wanted === 'string') expect(ids).toBe(wanted)
    else expect(result).toMatchObject(wanted)
    const strict = { ...reading.query, filter: engine.format(reading.query.filter) }
    expect(engine.query(strict)).toMatchObject({ errors: [], ids: result.ids, total: result.total })
  })
})

describe('nothing is dropped or made up in silence', () => {
  test.each([
    ['italian with carbon forks', '3 4', ['unread-words: carbon forks']],
    ['city bikes with mileage over 300', '5 7 8', ['unread-words: mileage over 300']],
    ['road bikes over 3 litres', '1 2', ['unread-words: over 3 litres']],
    ['open bikes', '', ['unread-words: open', 'unknown-value: ']],
    ['bikes from 2031', '', ['unknown-value: 2031']],
    ['cheap city bikes', '8 5 7', ['ambiguous: cheap']],
    ['makers with no mountain', '1 2 5 6 7 8', ['ambiguous: no mountain']],
    ['maker is Italy', '', ['unknown-value: Italy']],
    ['model contains top 10', '', ['unknown-value: top 10']],
    ['kinds with more than 2 bikes or average price over 4000', '', ['unread-words: or']],
    ['weight', '1 2 3 4 5 6 7 8', ['ambiguous: weight']],
  ])('%s', async (text, ids, marked) => expect(await ask(text)).toMatchObject({ ids, marked }))

  test('a question for all rows adds nothing', async () => {
    const { reading } = await ask('Please show me the model and maker of every bike.')
    expect(reading).toMatchObject({ warnings: [], parts: [{ field: 'model' }, { field: 'maker', role: 'column' }] })
    expect(reading.query).toEqual({ filter: null })
  })

  test('arithmetic, and the first few rows of each group, are not passed over', async () => {
    expect((await ask('road, sum of price times weight')).result.totals).toEqual([26_880])
    expect((await ask('top 1 by price per country')).ids).toBe('2 4 6 7')
  })
})

describe('filters', () => {
  test.each(['kind is City or Road', 'price > 1k and not electric', 'maker is "Nobody"', '"city"', 'model matches ^S'])(
    '%s is read as the filter that it is',
    async (text) => {
      const { expression, warnings } = engine.parse(text)
      const wanted = { query: { filter: expression }, parts: [], errors: [], warnings, isFilter: true }
      expect(await readQuestion(engine, text)).toEqual(wanted)
    },
  )

  test.each([
    ['price > abc', 'not-a-number'],
    ['kind is zzz', 'unknown-value'],
    ['model matches (a', 'invalid-regex'],
  ])('%s keeps the message of the strict language', async (text, code) => {
    const { isFilter, errors, warnings } = await readQuestion(engine, text)
    expect([isFilter, [...errors, ...warnings][0].code]).toEqual([true, code])
  })

  test('a suffix that could be the unit of the field is that unit', async () => {
    const laps = createEngine([{ lap_min: 50 }, { lap_min: 120 }])
    expect((await ask('lap min < 90m', {}, laps)).ids).toBe('0')
  })

  test('unquoted text does not swallow an order', async () => {
    expect((await ask('model starts with R sorted by price descending')).ids).toBe('4 3')
  })

  test('quoted text is not respelt', async () => {
    expect(await ask('bikes whose maker is "Monteverdi"')).toMatchObject({
      ids: '',
      messages: [{ code: 'unknown-value' }],
    })
  })
})

describe('other readings', () => {
  const films = createEngine([
    { title: 'Drama Club', genre: 'Comedy', home_gross: 5, world_gross: 6 },
    { title: 'Tide', genre: 'Drama', home_gross: 1, world_gross: 9 },
    { title: 'Ebb', genre: 'Drama', home_gross: 2, world_gross: 3 },
  ])
  const switched = async (text, words, place) => {
    const { alternatives } = (await readQuestion(films, text)).parts.find((part) => part.words === words)
    return ask(text, { choices: { [words]: alternatives.at(place).id } }, films)
  }

  test('a close call is told, and can be settled', async () => {
    expect(await ask('top 1 by gross', {}, films)).toMatchObject({ ids: '0', marked: ['ambiguous: gross'] })
    expect(await switched('top 1 by gross', 'gross', 0)).toMatchObject({ ids: '1', marked: [] })
  })

  test('a value can be looked for in any field instead', async () => {
    expect((await ask('drama', {}, films)).ids).toBe('1 2')
    expect((await switched('drama', 'drama', -1)).ids).toBe('0 1 2')
  })
})

describe('drafts', () => {
  test('typing goes through no reading but those of its finished words', async () => {
    const text = 'city bikes heavier than 15 kg, cheapest first'
    const seen = []
    for (let length = 1; length <= text.length; length++) {
      const { reading, messages } = await ask(text.slice(0, length), { draft: true })
      expect(messages).toEqual([])
      const filter = engine.format(reading.query.filter)
      if (seen.at(-1) !== filter) seen.push(filter)
    }
    const city = 'kind = "City"'
    expect(seen).toEqual(['', city, `${city} and weight_kg > 1`, `${city} and weight_kg > 15`])
  })

  test.each([
    ['dutch from the 90s', undefined],
    ['dutch from th', 'th'],
    ['dutch rated', 'rated'],
  ])('of "%s", %s is held back', async (text, held) => {
    const { pending } = await readQuestion(engine, text, { draft: true })
    expect(pending && text.slice(pending.start)).toBe(held)
  })

  test('a bare value is completed, with its field and count', async () => {
    const { suggestions, pending } = await readQuestion(engine, 'cheap united k', { draft: true })
    expect(suggestions).toMatchObject([{ insert: 'United Kingdom', field: 'country', count: 2, start: 6, end: 14 }])
    expect(pending.end).toBe(14)
  })
})

describe('what an app adds', () => {
  test('its own words, and further names for a field', async () => {
    const questionWords = { featherweight: 'under 9 kg', 'e bike': 'electric' }
    const own = createEngine(bikes, { ...options, questionWords, tknFieldMap: { rrp: 'list_price' } })
    expect(await ask('featherweights with an rrp over 2000', {}, own)).toMatchObject({ ids: '2', marked: [] })
    expect((await ask('german e bikes', {}, own)).ids).toBe('7')
  })

  test('its own conditional, inside a question', async () => {
    const even = { display: 'even', arity: 0, conditional: (value) => value % 2 === 0 }
    const own = createEngine(bikes, { ...options, configCNFConditionals: { even } })
    expect((await ask('german and id is even', {}, own)).ids).toBe('8')
  })
})

describe('large fields', () => {
  const names = Array.from({ length: 6000 }, (_, at) => `New Town ${at}`)
  const towns = createEngine([...names, 'New Bedford', 'Ford End', 'Manchester'].map((name) => ({ name })))
  test.each([
    ['new bedford', '6000'],
    ['ford', '6001'],
    ['manchster', '6002'],
    ['new town 77', '77'],
  ])('%s', async (text, ids) => expect((await ask(text, {}, towns)).ids).toBe(ids))
})

describe('sources', () => {
  const overHttp = (source, handlerOptions) => {
    const handler = createHandler(source, handlerOptions)
    const fetch = vi.fn((url, init) => handler(new Request(url, init)))
    return { fetch, source: createHttpSource('http://app.test/rows', { fetch }) }
  }

  test('over HTTP a reading is one request, and the same as in memory', async () => {
    const { source, fetch } = overHttp(engine)
    const text = 'cheapest italian with carbon forks'
    expect(await readQuestion(source, text)).toEqual(JSON.parse(JSON.stringify(await readQuestion(engine, text))))
    expect(fetch).toHaveBeenCalledTimes(1)
  })

  test('a scope hides other rows from the reading, its suggestions and its averages', async () => {
    const { source } = overHttp(engine, { scope: () => ({ country: 'Germany' }) })
    expect(JSON.stringify(await readQuestion(source, 'mont', { draft: true }))).not.toMatch(/Monteverde|Mountain/)
    expect((await ask('city monteverde', {}, source)).marked).toEqual(['unread-words: monteverde'])
    expect((await ask('heavier than average', {}, source)).ids).toBe('7')
  })

  test('a source with no way to read leaves the text to the strict language', async () => {
    const own = { fields: engine.fields, query: engine.query }
    for (const source of [own, overHttp(own).source]) {
      expect(await readQuestion(source, 'italian')).toMatchObject({ query: { filter: 'italian' }, isFilter: true })
    }
  })

  test('new records are read anew', async () => {
    const changing = createEngine(bikes, options)
    expect((await ask('brandt', {}, changing)).ids).toBe('7')
    changing.setRecords([{ id: 9, maker: 'Lindqvist' }])
    expect(await ask('lindqvist', {}, changing)).toMatchObject({ ids: '9', marked: [] })
  })

  test('an aborted reading rejects, and spoils no later one', async () => {
    const fresh = createEngine(bikes, options)
    const controller = new AbortController()
    const reading = readQuestion(fresh, 'italian', { signal: controller.signal })
    controller.abort()
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' })
    expect((await ask('italian', {}, fresh)).ids).toBe('3 4')
  })
})

describe('limits', () => {
  test('a long question is refused, and a long filter is not', async () => {
    const { reading, result } = await ask('cheap '.repeat(100))
    expect([reading.errors[0].messageKey, result.total]).toEqual(['too-long_question', 0])
    const filter = Array.from({ length: 60 }, (_, at) => `id = ${at + 7}`).join(' or ')
    expect(filter.length).toBeGreaterThan(limits.questionLength)
    expect((await ask(filter)).ids).toBe('7 8')
  })

  const words = Object.values(BIKE_QUESTIONS).flatMap((list) => list.flatMap(([text]) => text.split(' ')))
  const marks = [...'"\'()*%-+/:,.$', '..', '0', '1e400', '9'.repeat(30), '__proto__', 'constructor', '\ud83d', 'İ']
  const salad = fc.array(fc.constantFrom(...words, ...marks), { maxLength: 14 }).map((some) => some.join(' '))
  const text = fc.oneof(
    { arbitrary: salad, weight: 5 },
    salad.map((one) => one.replace(/ (\W)/g, '$1')),
    fc.string({ unit: 'binary' }),
  )

  test.each([
    ['rows', engine],
    ['no rows', createEngine([])],
  ])('any text over %s gives one reading, which runs with no error of its own making', (_, source) =>
    fc.assert(
      fc.asyncProperty(text, fc.boolean(), async (typed, draft) => {
        const reading = await readQuestion(source, typed, { draft })
        expect(await readQuestion(source, typed, { draft })).toEqual(reading)
        if (!reading.errors.length) expect(source.query(reading.query).errors).toEqual([])
        for (const { start, end } of [...reading.parts, ...reading.warnings]) {
          expect([0, start, end, typed.length]).toEqual([0, start, end, typed.length].sort((a, b) => a - b))
        }
      }),
      runs(600),
    ),
  )
})

test('the examples made from a table are all understood', async () => {
  const examples = exampleQuestions(engine.fields.map((field) => ({ ...field, ...engine.facets(field.name) })))
  expect(examples).toHaveLength(5)
  for (const example of examples) {
    const { marked, result } = await ask(example)
    expect([example, marked, result.total > 0]).toEqual([example, [], true])
  }
})

describe('questions about groups', () => {
  const authors = { Austen: 1200, Borges: 900, '': 1500 }
  const books = createEngine(
    Object.entries(authors).flatMap(([author, count]) =>
      Array.from({ length: count }, (_, at) => ({ author, pages: 100 + at })),
    ),
    { recordName: 'book' },
  )
  const keysFor = async (text) => books.query((await readQuestion(books, text)).query).groups.map(({ keys }) => keys[0])

  test('rows with no value do not win a ranking', async () => {
    expect(await keysFor('which author has the most books?')).toEqual(['Austen'])
  })

  test('a count may look like a year', async () => {
    expect(await keysFor('authors with fewer than 1000 books')).toEqual(['Borges'])
  })
})
