import { createEngine, createView, exportRows, limits, openView } from '@frxt/core'
import { describe, expect, test } from 'vitest'

const valuesOf = (engine, formula) => {
  const { errors, display } = engine.query({ formulas: { x: formula }, display: true })
  expect(errors).toEqual([])
  return display.cells.map((cells) => cells.at(-1).value)
}
const valueOf = (formula, record = { a: 1 }, options = {}) => valuesOf(createEngine([record], options), formula)[0]

describe('arithmetic', () => {
  test.each([
    ['1 + 2 * 3', 7],
    ['(1 + 2) * 3', 9],
    ['10 - 2 - 3', 5],
    ['7 / 2', 3.5],
    ['-a * -2', 2],
    ['= 50% × 8', 4],
    ['8.2 - 7.9', 0.3],
    ['1.1 * 3', 3.3],
    ['0.3 / 0.1', 3],
    ['1 / 3 * 3', 1],
    ['1000000.1 - 1000000', 0.1],
    ['0.1 + 0.2 - 0.3', 0],
    ['abs(7.9 - 8.2)', 0.3],
    ['round(2.5)', 3],
    ['round(-2.5, 0)', -3],
    ['round(1.005, 2)', 1.01],
    ['round(1250, -2)', 1300],
    ['1 / 0', null],
    ['1 / (0.3 - 0.1 - 0.2)', null],
    ['1 / (1e308 * 10)', null],
  ])('%s is %s', (formula, value) => expect(valueOf(formula)).toBe(value))

  test('a blank or unreadable operand gives a blank', () => {
    const engine = createEngine([{ a: 1 }, { a: null }, {}, { a: 'n/a' }, { a: Infinity }], {
      fieldTypes: { a: 'number' },
    })
    expect(valuesOf(engine, 'a * 0')).toEqual([0, null, null, null, null])
  })

  test('names are read whole, and a minus is never part of one', () => {
    const record = { sales: 10, tax: 1, sales_tax: 100, 'Profit/Loss': 4, unit_price: 3, days: 2, o: { n: 5 } }
    const formulas = ['sales - tax', 'sales-tax', 'sales tax', 'Profit/Loss / 2', 'Unit Price * "days"', 'days + o.n']
    expect(formulas.map((formula) => valueOf(formula, record))).toEqual([9, 9, 100, 2, 6, 7])
  })

  test('a tree is a formula too, and one formula may use another', () => {
    const half = {
      type: 'call',
      function: '/',
      operands: [
        { type: 'field', field: 'y' },
        { type: 'number', value: 2 },
      ],
    }
    const { display } = createEngine([{ a: 4 }]).query({ formulas: { half, y: 'a + 1' }, display: true })
    expect(display.cells[0].map(({ value }) => value)).toEqual([4, 2.5, 5])
  })
})

describe('time between', () => {
  const options = { timeZone: 'America/New_York', now: new Date('2025-06-15T16:00:00Z') }
  test.each([
    ['days', '2025-03-08', '2025-03-10', 2],
    ['days', '2025-03-10', '2025-03-08', -2],
    ['hours', '2025-03-09T05:00:00Z', '2025-03-10T04:00:00Z', 23],
    ['days', '2025-03-09', '2025-03-10T04:00:00Z', 1],
    ['minutes', '2025-01-01 10:00', '2025-01-01 11:30', 90],
    ['months', '2025-01-31', '2025-02-28', 1],
    ['months', '2025-04-01', '2025-05-16', 1 + 15 / 31],
    ['years', '1990-06-15', '2025-06-15', 35],
    ['years', '2025-06-15', '1990-06-15', -35],
  ])('%s from %s to %s is %s', (unit, from, to, value) =>
    expect(valueOf(`${unit}(from, to)`, { from, to }, options)).toBeCloseTo(value, 12),
  )

  test('an age turns on the birthday', () => {
    const engine = createEngine([{ born: '1990-06-15' }, { born: '1990-06-16' }, { born: null }], options)
    expect(valuesOf(engine, 'years(born, now)').map((age) => age && Math.floor(age))).toEqual([35, 34, null])
    expect(valuesOf(engine, 'year(now) - year(born)')).toEqual([35, 35, null])
  })
})

describe('a faulty formula', () => {
  const engine = createEngine([{ price: 1, name: 'a', day: '2025-01-01' }])
  test.each([
    ['price +', 'invalid-formula_operand', ''],
    ['price * prise', 'unknown-field_near', 'prise'],
    ['(price + 1', 'unbalanced-bracket_open', '('],
    ['price)', 'unbalanced-bracket_close', ')'],
    ['price * 1,5', 'invalid-formula_comma', ','],
    ['price ^ 2', 'invalid-formula_operator', '^'],
    ['alert(1)', 'invalid-formula_function', 'alert'],
    ['2 * name', 'type-mismatch_formula', 'name'],
    ['day - day', 'type-mismatch_formulaDate', 'day'],
    ['days(price, day)', 'type-mismatch_formulaDates', 'price'],
    ['days(day)', 'invalid-formula_operands', 'days(day)'],
    ['round(price, price)', 'invalid-formula_operands', 'round(price, price)'],
    ['x + 1', 'invalid-formula_circle', 'x'],
  ])('%s has its place', (x, messageKey, place) => {
    const { errors, total } = engine.query({ formulas: { x } })
    expect([errors, total]).toMatchObject([[{ messageKey, source: 'formulas', field: 'x' }], 0])
    expect(x.slice(errors[0].start, errors[0].end)).toBe(place)
  })

  test('is refused past the limits, also where formulas multiply each other', () => {
    const doubling = Object.fromEntries(
      Array.from({ length: 16 }, (_, at) => [`f${at}`, at ? `f${at - 1} + f${at - 1}` : 'price']),
    )
    const codeOf = (formulas) => engine.query({ formulas }).errors[0].code
    const faulty = [
      doubling,
      { x: '('.repeat(900) },
      { x: '1'.repeat(limits.formulaLength + 1) },
      { Price: '1' },
      { x: 7 },
    ]
    expect(faulty.map(codeOf)).toEqual(['too-long', 'too-deep', 'too-long', 'invalid-formula', 'invalid-formula'])
  })
})

describe('its field', () => {
  const orders = () => [
    { id: 1, sales: '$100', cost: '$79.50' },
    { id: 2, sales: '$1,000', cost: '$900' },
  ]
  const formulas = { profit: 'sales - cost', margin: 'profit / sales' }

  test('filters, sorts and sums, and leaves the records alone', () => {
    const records = orders()
    const engine = createEngine(records)
    const result = engine.query({ formulas, filter: 'margin >= 20% and profit < $50', display: true })
    expect(result.items[0]).toBe(records[0])
    expect(result.display.cells[0].slice(3).map(({ text }) => text)).toEqual(['$20.50', '0.205'])
    expect(result.display.fields.slice(3)).toMatchObject([{ kind: 'money', unit: '$' }, { type: 'number' }])
    const sorted = engine.query({
      formulas,
      sortSpecification: [{ field: 'margin' }],
      aggregates: [{ function: 'sum', field: 'profit' }],
    })
    expect([sorted.ids, sorted.totals]).toEqual([[2, 1], [120.5]])
  })

  test('follows changes, and stays inside a scope', async () => {
    const engine = createEngine(orders())
    const query = { formulas, filter: 'profit > 50' }
    expect(engine.query(query).ids).toEqual([2])
    engine.upsertRecords([
      { id: 1, sales: '$200', cost: '$1' },
      { id: 3, sales: '$99', cost: '$2' },
    ])
    engine.removeRecords([2])
    expect(engine.query(query).ids).toEqual([1, 3])
    expect((await engine.within({ id: 3 }).query(query)).ids).toEqual([3])
    expect(createEngine(orders(), { fieldOrder: ['sales'] }).query(query).errors[0].code).toBe('unknown-field')
  })

  test('is exported', async () => {
    const file = await exportRows(createEngine(orders()), { formulas }, { format: 'json', fields: ['id', 'profit'] })
    expect(JSON.parse(await file.text())).toEqual([
      { id: 1, profit: 20.5 },
      { id: 2, profit: 100 },
    ])
  })

  test('is renamed in a view whose data has gained its name', () => {
    const before = createEngine(orders())
    const state = {
      formulas,
      filter: before.parse('profit > 50', { formulas }).expression,
      sortSpecification: [{ field: 'profit', isAscending: false }],
      aggregates: [{ function: 'sum', field: 'profit', where: 'profit > 0' }],
      columns: { widths: { profit: 90 } },
    }
    const stored = JSON.stringify(createView(state, before))
    expect(openView(stored, before)).toMatchObject({ state: { formulas, filter: 'profit > 50' }, warnings: [] })

    const after = createEngine(orders().map((order) => ({ ...order, profit: 'high' })))
    const opened = openView(stored, after)
    expect(opened).toMatchObject({
      state: {
        formulas: { 'profit 2': 'sales - cost', margin: 'profit 2 / sales' },
        columns: { widths: { 'profit 2': 90 } },
      },
      warnings: [],
    })
    expect(after.query(opened.state)).toMatchObject({ ids: [2], totals: [100], errors: [] })
  })
})

describe('what is kept between queries', () => {
  const cells = (engine, query) =>
    engine.query({ ...query, display: true }).display.cells.map((row) => row.at(-1).value)

  test('follows the clock, a minute at a time and alike for every formula', () => {
    let now = new Date('2025-01-01T10:00:00Z')
    const engine = createEngine([{ at: '2025-01-01T09:00:00Z' }], {
      get now() {
        return now
      },
    })
    const waits = (x) => cells(engine, { formulas: { x } })
    expect(waits('minutes(at, now)')).toEqual([60])
    now = new Date('2025-01-01T10:00:30Z')
    expect([waits('minutes(at, now)'), waits('minutes(now, at)')]).toEqual([[60], [-60]])
    now = new Date('2025-01-01T10:01:00Z')
    expect(waits('minutes(at, now)')).toEqual([61])
  })

  test('follows options, and changes in place', () => {
    const records = [{ a: 1 }, { a: 2 }]
    const engine = createEngine(records)
    const query = { formulas: { x: 'a * 2' }, filter: 'x >= max(x)' }
    expect(cells(engine, query)).toEqual([4])
    records[0].a = 3
    engine.invalidate()
    expect(cells(engine, query)).toEqual([6])
    engine.setOptions({ fieldFilterFunctions: { a: (_, __, { a }) => -a } })
    expect(cells(engine, query)).toEqual([-4])
  })
})

test.each(['__proto__', 'constructor', 'toString'])('a formula can be called %s', async (name) => {
  const engine = createEngine([{ a: 1 }, { a: 2 }])
  const formulas = Object.fromEntries([[name, 'a * 2']])
  const state = { formulas, filter: engine.parse(`"${name}" > 2`, { formulas }).expression }
  const query = openView(JSON.stringify(createView(state, engine)), engine).state
  const file = await exportRows(engine, query, { format: 'json' })
  expect(Object.entries(JSON.parse(await file.text())[0])).toEqual([
    ['a', 2],
    [name, 4],
  ])
})

test('a field that is left out cannot be reached, and its name is free', async () => {
  const records = [{ a: 1, secret: 7, o: { secret: 7 }, shown: 2 }]
  const engine = createEngine(records, { fieldOrder: ['a'], unlistedFields: ['shown'] })
  for (const source of [engine, engine.within({ a: 1 })]) {
    for (const x of ['secret', 'o.secret', { type: 'field', field: 'secret' }])
      expect((await source.query({ formulas: { x } })).errors).toMatchObject([{ code: 'unknown-field' }])
    const { display } = await source.query({ formulas: { secret: 'a + shown' }, filter: 'secret = 3', display: true })
    expect(display.cells).toMatchObject([[{ value: 1 }, { value: 3 }]])
    expect((await source.query({ formulas: { secret: 'a' }, search: '7' })).total).toBe(0)
  }
  const empty = createEngine(records).within({ a: 5 })
  expect(await empty.query({ formulas: { x: 'shown', y: 'x' } })).toMatchObject({ errors: [], total: 0 })
})

test('decimal points in a formula are not looked for as paths in the records', () => {
  let looks = 0
  const record = new Proxy({ price: 10, tax: 2 }, { ownKeys: (target) => (looks++, Reflect.ownKeys(target)) })
  const engine = createEngine([record])
  expect(valuesOf(engine, 'price * 2 + tax')).toEqual([22])
  looks = 0
  expect([valuesOf(engine, 'price * 1.2 + tax * 0.5'), looks]).toEqual([[13], 0])
})
