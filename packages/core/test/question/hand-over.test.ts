import { createEngine, limits } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { readQuestion } from '@frxt/core/question'
import { createSqlSource } from '@frxt/core/sql'
import { describe, expect, test, vi } from 'vitest'
import { askWith } from '../../../../docs/samples/model-ai-sdk.js'
import { askAt } from '../../../../docs/samples/model-endpoint.js'
import { ordersHandler } from '../../../../docs/samples/model-handler.js'
import { usePGlite } from '../fixtures/pglite.js'

// Every model here is a stand-in that gives the replies which a test hands it.
const rows = [
  ['Ada Brook', 'UPS', 'open', 10, 'a'],
  ['Bo Rehn', 'UPS', 'open', 40, 'a'],
  ['Cy Diaz', 'DHL', 'held', 25, 'a'],
  ['Di Lund', 'DHL', 'held', 90, 'a'],
  ['Ed Ives', 'Zeppelin', 'open', 777, 'b'],
  ['Fay Orr', 'Zeppelin', 'open', 778, 'b'],
].map(([buyer, via, state, amount, tenant], id) => ({ id, buyer, via, state, amount, tenant }))
const engine = createEngine(rows, { recordName: 'order', now: new Date('2026-06-15T12:00Z'), timeZone: 'UTC' })
const GERMAN = 'Bestellungen über dreißig'
const OVER_30 = { canAnswer: true, filter: '"amount" > 30' }

const replying = (...replies) => replies.reduce((model, reply) => model.mockResolvedValueOnce(reply), vi.fn())
const promptsOf = (model) => model.mock.calls.map(([{ prompt }]) => prompt)
const codesOf = ({ errors, warnings }) => [...errors, ...warnings].map(({ code }) => code)
const overHttp = (handler) => {
  const fetch = vi.fn((url, init) => handler(new Request(url, init)))
  const bodies = () => fetch.mock.calls.map(([, { body }]) => JSON.parse(body))
  return { bodies, source: createHttpSource('http://app.test/rows', { fetch }) }
}

describe('when the model is asked', () => {
  test.each([
    ['a sure reading', 'open orders', {}, 0],
    ['a sound filter', 'amount > 30', {}, 0],
    ['a draft', GERMAN, { draft: true, useModel: 'always' }, 0],
    ['unread words', GERMAN, {}, 1],
    ['unread words, with never', GERMAN, { useModel: 'never' }, 0],
    ['a sure reading, with always', 'open orders', { useModel: 'always' }, 1],
  ])('%s', async (_, text, options, calls) => {
    const askModel = replying(OVER_30)
    const { isFromModel, canAskModel } = await readQuestion(engine, text, { askModel, ...options })
    expect([askModel.mock.calls.length, !!isFromModel, !!canAskModel]).toEqual([calls, !!calls, !calls])
  })

  test('a model that never answers does not outlast the signal', async () => {
    const controller = new AbortController()
    const askModel = () => (controller.abort(), new Promise(() => {}))
    await expect(readQuestion(engine, GERMAN, { askModel, signal: controller.signal })).rejects.toThrow(/abort/)
  })
})

describe('the reply', () => {
  test.each([
    ['or beside and', { filter: '"via" = "UPS" or "via" = "DHL" and "amount" > 30' }, /without brackets/],
    ['and beside or', { filter: '("amount" between 1 and 9 and "via" = "UPS" or "via" = "DHL")' }, /without brackets/],
    ['a formula with no name', { formulas: [{ formula: '"amount" * 2' }] }, /without a name/],
    ["the person's formula anew", { formulas: [{ name: 'half', formula: '"amount"' }] }, /without a name/],
    [
      'a ratio with a filter',
      { aggregates: [{ function: 'count' }, { function: 'ratio', of: 0, to: 0, where: '"via" = "UPS"' }] },
      /where on a ratio/,
    ],
  ])('is sent back where it has %s', async (_, reply, fault) => {
    const askModel = replying(reply, OVER_30)
    await readQuestion(engine, GERMAN, { askModel, formulas: { half: 'amount / 2' } })
    expect(promptsOf(askModel)[1]).toMatch(fault)
  })

  test('is not blamed for a range beside or, or for a faulty formula that it does not use', async () => {
    const askModel = replying({ filter: '"amount" between 1 and 20 or "buyer" = "Ed and Fay" or "amount" > 50' })
    await readQuestion(engine, GERMAN, { askModel, formulas: { bad: 'nope * 2' } })
    expect(askModel).toHaveBeenCalledOnce()
  })

  test('stands where the second try fails', async () => {
    const askModel = replying({ filter: '"state" = "lost"' }).mockRejectedValueOnce(new Error('Too many calls'))
    const reading = await readQuestion(engine, GERMAN, { askModel })
    expect([askModel.mock.calls.length, reading.isFromModel, codesOf(reading)]).toEqual([2, true, ['unknown-value']])
  })

  test("is asked for within the prompt's limit, and without values, where a server's caller says so", async () => {
    const askModel = replying(OVER_30, OVER_30)
    const { source } = overHttp(createHandler(engine, { askModel }))
    const formulas = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`${'n'.repeat(190)}${at}`, 'amount']))
    await readQuestion(source, GERMAN, { useModel: 'always', sendValues: false, formulas })
    expect(promptsOf(askModel)[0].length).toBeLessThan(limits.promptLength)
    expect(promptsOf(askModel)[0]).not.toContain('Zeppelin')
  })

  test('may have every part of a query, and may come as fenced text', async () => {
    const reply = {
      canAnswer: true,
      formulas: [{ name: 'double', formula: '"amount" * 2' }],
      filter: '"tenant" = "a"',
      groupBy: [{ field: 'via', by: '' }],
      aggregates: [{ function: 'sum', field: 'double', where: '"amount" > 10', percent: 0, of: 0, to: 0, as: 'none' }],
      having: [{ aggregate: -1, conditional: 'gt', input: 1 }],
      sortSpecification: [],
      groupSort: [{ of: 'aggregate', index: 0, isAscending: false }],
      limit: 1,
      limitPer: [],
    }
    const { query } = await readQuestion(engine, GERMAN, {
      askModel: replying(`\`\`\`json\n${JSON.stringify(reply)}\n\`\`\``),
    })
    expect(engine.query(query).groups).toMatchObject([{ keys: ['DHL'], values: [230] }])
  })

  test('may say that the table cannot answer', async () => {
    const reading = await readQuestion(engine, GERMAN, { askModel: replying({ canAnswer: false }) })
    expect([codesOf(reading), reading.isFromModel, engine.query(reading.query).total]).toEqual([
      ['unanswerable'],
      true,
      0,
    ])
  })

  test('goes back once with the codes of its faults, and no cell', async () => {
    const askModel = replying({ filter: '"buyer" = "Ada Brok" and "cost" > 1' }, OVER_30)
    const { query } = await readQuestion(engine, GERMAN, { askModel })
    expect(engine.query(query).ids).toEqual([1, 3, 4, 5])
    expect(promptsOf(askModel)[1]).toMatch(/unknown-field in the filter at characters 25 to 31/)
    expect(promptsOf(askModel)[1]).not.toContain('Ada Brook')
  })

  test.each([
    ['prose', 'Sure! Here you go.'],
    ['nothing', undefined],
    ['an empty object', {}],
    ['a list', [OVER_30]],
    ['a part that is not offered', { ...OVER_30, search: 'x' }],
    ['a tree', { filter: { type: 'text', text: 'x' } }],
    ['bare words', { filter: 'whatever you like' }],
    ['bare words in a where', { aggregates: [{ function: 'count', where: 'open' }] }],
    ['a hole in a list', { groupBy: [null] }],
    ['an unknown period', { groupBy: [{ field: 'via', by: 'eon' }] }],
    ['a negative limit', { limit: -1 }],
    ['a prototype', '{"__proto__": {"filter": ""}}'],
    ['a flood', { filter: `"via" = "${'x'.repeat(30_000)}"` }],
  ])("that is %s leaves the reader's own reading", async (_, reply) => {
    const askModel = replying(reply, reply, OVER_30)
    const reading = await readQuestion(engine, 'held orders by zorp', { askModel })
    expect([codesOf(reading), askModel.mock.calls.length]).toEqual([['unread-words', 'model-failed'], 2])
    expect(engine.query(reading.query).ids).toEqual([2, 3])
  })
})

describe('the prompt', () => {
  const promptFor = async (source, options, text = GERMAN) => {
    const askModel = replying({ canAnswer: false })
    await readQuestion(source, text, { askModel, useModel: 'always', ...options })
    return promptsOf(askModel)[0]
  }

  test('has the day, ranges and repeated values, and no names', async () => {
    const prompt = await promptFor(engine)
    for (const part of [GERMAN, 'Monday 2026-06-15', '"min":10,"max":778', '"Zeppelin"']) expect(prompt).toContain(part)
    expect(prompt).not.toMatch(/Brook|Rehn/)
  })

  test('can do without values and ranges', async () => {
    const prompt = await promptFor(engine, { sendValues: false })
    expect(prompt).toContain('{"name":"via","type":"string"}')
    expect(prompt).not.toMatch(/UPS|778/)
  })

  test.each([20, 500])('is bounded on %i columns, and has the one that is asked about', async (count) => {
    const record = (row) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, at) => [
          at === count - 1 ? 'freight' : `column_name_${at}`,
          at % 2 ? row * at : `kind ${row % 5}`,
        ]),
      )
    const prompt = await promptFor(
      createEngine(Array.from({ length: 20 }, (_, row) => record(row))),
      {},
      'zorp freight',
    )
    expect(prompt).toContain('{"name":"freight","type":"number","min":0')
    expect(prompt.length).toBeLessThan(count > 20 ? limits.promptLength : 5500)
  })

  test('the schema keeps to what strict modes share', async () => {
    const askModel = replying(OVER_30)
    await readQuestion(engine, GERMAN, { askModel })
    const check = ({ type, properties, required, additionalProperties, items, enum: names, ...others }) => {
      expect([typeof type, others, names?.includes('')]).toEqual(['string', {}, names && false])
      if (type === 'object') expect([required, additionalProperties]).toEqual([Object.keys(properties), false])
      for (const inner of Object.values(properties ?? (items ? [items] : []))) check(inner)
    }
    check(askModel.mock.calls[0][0].schema)
  })
})

describe('on a server', () => {
  const { database, execute } = usePGlite()
  async function sqlHandler(options) {
    await database.exec(
      'DROP TABLE IF EXISTS sent; CREATE TABLE sent (id int, buyer text, via text, state text, amount int, tenant text)',
    )
    for (const row of rows) await database.query('INSERT INTO sent VALUES ($1, $2, $3, $4, $5, $6)', Object.values(row))
    const fieldTypes = {
      id: 'number',
      buyer: 'string',
      via: 'string',
      state: 'string',
      amount: 'number',
      tenant: 'string',
    }
    const source = createSqlSource({
      dialect: 'postgres',
      execute,
      table: 'sent',
      idField: 'id',
      fieldTypes,
      privateFields: ['tenant'],
    })
    return createHandler(source, { scope: () => ({ tenant: 'a' }), ...options })
  }

  test("the model sees only the caller's scope, and its query stays inside it", async () => {
    const askModel = replying({ filter: '"tenant" = "b"' }, OVER_30)
    const { source } = overHttp(await sqlHandler({ askModel }))
    const { query, isFromModel } = await readQuestion(source, GERMAN)
    expect([isFromModel, (await source.query(query)).ids]).toEqual([true, [1, 3]])
    expect(promptsOf(askModel)[0]).toContain('"DHL"')
    expect(promptsOf(askModel)[0]).not.toMatch(/Zeppelin|778|tenant/)
  })

  test('what the model throws reaches onError, and not the caller', async () => {
    const onError = vi.fn()
    const askModel = vi.fn().mockRejectedValue(new Error('key sk-1 is spent'))
    const reading = await readQuestion(overHttp(createHandler(engine, { askModel, onError })).source, GERMAN)
    expect([codesOf(reading).at(-1), onError.mock.calls.length]).toEqual(['model-failed', 1])
    expect(JSON.stringify(reading)).not.toContain('sk-1')
  })

  test('a taught word goes only with a question that uses it, and is kept for nobody else', async () => {
    const { source, bodies } = overHttp(await sqlHandler())
    const questionWords = { zorp: '"via"', blip: '"tenant"' }
    expect((await readQuestion(source, 'count by zorps', { questionWords })).query.groupBy).toEqual(['via'])
    await readQuestion(source, 'open orders', { questionWords })
    expect(bodies().map((body) => body.questionWords)).toEqual([{ zorp: '"via"' }, undefined])
    expect(codesOf(await readQuestion(source, 'count by zorp'))).toContain('unread-words')
    expect(JSON.stringify((await readQuestion(source, 'count by blip', { questionWords })).query.groupBy ?? [])).toBe(
      '[]',
    )
  })

  test('an older server reads without useModel, and taught words get a clear error', async () => {
    const handler = createHandler(engine)
    const { source } = overHttp(async (request) => {
      const body = await request.clone().json()
      const unknown = ['questionWords', 'useModel'].find((name) => name in body)
      return unknown
        ? Response.json({ error: `'${unknown}' is missing, unknown or of the wrong kind.` }, { status: 400 })
        : handler(request)
    })
    expect(codesOf(await readQuestion(source, 'held orders', { useModel: 'never' }))).toEqual([])
    expect(codesOf(await readQuestion(source, 'by zorp', { questionWords: { zorp: 'via' } }))).toEqual([
      'unsupported-query',
    ])
  })

  test('taught words are bounded, and so is what they stand for', async () => {
    const { source } = overHttp(createHandler(engine))
    const ask = async (text, meaning) => codesOf(await readQuestion(source, text, { questionWords: { z: meaning } }))
    expect([await ask('z', 'via '.repeat(100)), await ask('z '.repeat(99), 'via '.repeat(70))]).toEqual([
      ['too-long'],
      ['too-long'],
    ])
  })
})

describe("the manual's samples", () => {
  const idsWith = async (askModel) => engine.query((await readQuestion(engine, GERMAN, { askModel })).query).ids

  test('the AI SDK', async () => {
    const content = [{ type: 'text', text: JSON.stringify(OVER_30) }]
    const doGenerate = replying({
      content,
      finishReason: { unified: 'stop' },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    })
    const model = { specificationVersion: 'v3', provider: 'stand-in', modelId: 'one', supportedUrls: {}, doGenerate }
    expect(await idsWith(askWith(model))).toEqual([1, 3, 4, 5])
    expect(doGenerate.mock.calls[0][0].responseFormat.schema.required).toContain('filter')
  })

  test('an OpenAI-style endpoint', async () => {
    const fetch = vi
      .spyOn(globalThis, 'fetch')
      .mockResolvedValue(Response.json({ choices: [{ message: { content: JSON.stringify(OVER_30) } }] }))
    const ids = await idsWith(askAt('http://model.test/v1', 'key', 'one'))
    const [[, { body }]] = fetch.mock.calls
    fetch.mockRestore()
    expect([ids, JSON.parse(body).response_format.json_schema.strict]).toEqual([[1, 3, 4, 5], true])
  })

  test('a handler that limits who asks, and how often', async () => {
    const [ask, userOf] = [vi.fn().mockResolvedValue(OVER_30), vi.fn()]
    const { source } = overHttp(ordersHandler(engine, ask, userOf))
    expect(codesOf(await readQuestion(source, GERMAN))).toContain('model-failed')
    userOf.mockReturnValue('ada')
    for (let count = 0; count < 62; count++) await readQuestion(source, GERMAN)
    expect(ask).toHaveBeenCalledTimes(60)
  })
})
