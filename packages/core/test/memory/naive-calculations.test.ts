import { createEngine } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatFormula } from '../../src/syntax/formula/print.js'
import { orBlank, runs } from '../fixtures/arbitraries.js'
import {
  calculationQuery,
  calculationRecords,
  decimal,
  formula,
  formulaParts,
} from '../fixtures/calculation-arbitraries.js'
import { naiveFormula, onTheWall } from '../fixtures/naive-formulas.js'
import { CLOCK, naiveSummary } from '../fixtures/naive.js'

const { named, call, written, now } = formulaParts

/** A figure that is made from rounded ones, as a growth of means is, may differ in its last digits. */
function expectNear(found, wanted) {
  const isNear = (value, at) =>
    value !== null && wanted[at] !== null && Math.abs(value - wanted[at]) <= 1e-11 * Math.max(1, Math.abs(value))
  expect(found.map((value, at) => (isNear(value, at) ? wanted[at] : value))).toEqual(wanted)
}

function resultsOf(records, x, options) {
  const { errors, display } = createEngine(records, options).query({ formulas: { x }, display: true })
  expect(errors).toEqual([])
  return display.cells.map((cells) => cells.at(-1).value)
}

test('a formula gives the double that is nearest to its exact result, as a tree and as text', () => {
  const number = fc.oneof(
    decimal,
    fc.integer({ min: -1e6, max: 1e6 }).map((cents) => cents / 100),
  )
  const records = fc.array(fc.record({ a: orBlank(number), b: number }), { minLength: 8, maxLength: 8 })
  fc.assert(
    fc.property(records, formula(fc.oneof(named('a', 'b'), written(number))), (rows, x) => {
      const wanted = rows.map((row) => naiveFormula({ x }, 'x', row, CLOCK))
      for (const given of [x, formatFormula(x)])
        expect(resultsOf(rows, given, { fieldTypes: { a: 'number' } })).toEqual(wanted)
    }),
    runs(600),
  )
})

// Around the ends of months, a leap day, and changes of the clocks.
const date = fc.constantFrom(
  ...['2023-12-31', '2024-01-31', '2024-02-29', '2024-03-10', '2024-03-31', '2024-10-06', '2024-11-03', '2025-02-28'],
)
const clockTime = fc
  .tuple(date, fc.nat(23), fc.constantFrom('00', '45'))
  .map(([day, hour, minute]) => `${day}T${String(hour).padStart(2, '0')}:${minute}:00`)
const instant = clockTime.map((time) => `${time}Z`)
const dated = fc.array(fc.record({ plain: date, local: clockTime, from: instant, to: instant }), {
  minLength: 6,
  maxLength: 6,
})
const zone = fc.constantFrom('UTC', 'America/New_York', 'Europe/London', 'Australia/Lord_Howe', 'Asia/Kathmandu')

test('time between dates, and their years, in any zone', () => {
  const moment = fc.oneof(named('plain', 'local', 'from', 'to'), named('from', 'to'), now)
  const x = fc.oneof(
    { arbitrary: call(['minutes', 'hours', 'days', 'months', 'years'], moment, moment), weight: 5 },
    call(['year'], moment),
  )
  fc.assert(
    fc.property(dated, x, zone, (rows, x, timeZone) => {
      const clock = { now: CLOCK.now, timeZone }
      expectNear(
        resultsOf(rows, x, clock),
        rows.map((row) => naiveFormula({ x }, 'x', row, clock)),
      )
    }),
    runs(400),
  )
})

test('cycles go by the clocks of the zone', () => {
  const PLACES = {
    weekday: (wall) => wall.getUTCDay() || 7,
    hour: (wall) => wall.getUTCHours(),
    monthOfYear: (wall) => wall.getUTCMonth() + 1,
  }
  const key = fc.record({
    field: fc.constantFrom('plain', 'local', 'from'),
    by: fc.constantFrom(...Object.keys(PLACES)),
  })
  fc.assert(
    fc.property(dated, key, zone, (rows, { field, by }, timeZone) => {
      const engine = createEngine(rows, { timeZone })
      const { groups } = engine.query({ groupBy: [{ field, by }] })
      const found = groups.flatMap(({ keys, filter }) => engine.query({ filter }).ids.map((id) => [id, keys[0]]))
      expect(found.sort()).toEqual(rows.map((row, id) => [id, PLACES[by](onTheWall(row[field], timeZone))]))
    }),
    runs(200),
  )
})

test('every kind of calculation agrees with a naive evaluator, also over HTTP', async () => {
  const queries = fc.array(calculationQuery, { minLength: 3, maxLength: 3 })
  await fc.assert(
    fc.asyncProperty(calculationRecords(25), queries, fc.boolean(), async (rows, asked, isRemote) => {
      const engine = createEngine(rows, CLOCK)
      const handler = createHandler(engine)
      const fetch = (url, init) => handler(new Request(url, init))
      const source = isRemote ? createHttpSource('http://localhost/rows', { fetch }) : engine
      const idsOf = (some) => some.map((row) => rows.indexOf(row))
      for (const query of asked) {
        const wanted = naiveSummary(rows, query)
        const result = await source.query(query)
        expect(result).toMatchObject({ errors: [], ids: idsOf(wanted.rows), total: wanted.total })
        expectNear(result.totals, wanted.totals)
        const outline = ({ keys, count, values }) => [keys, count, values[0]]
        expect(result.groups?.map(outline)).toEqual(wanted.groups?.map(outline))
        for (const [at, { values }] of result.groups?.entries() ?? []) expectNear(values, wanted.groups[at].values)
        // Written out and read again, as a link or the table's box does.
        const { formulas } = query
        const filter = engine.format(result.groups?.at(-1)?.filter ?? null, { formulas })
        if (filter)
          expect(engine.query({ formulas, filter })).toMatchObject({
            errors: [],
            ids: idsOf(wanted.groups.at(-1).rows),
          })
      }
    }),
    runs(500),
  )
}, 240_000)
