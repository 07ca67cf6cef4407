import { createEngine } from '@frxt/core'
import { describe, expect, test, vi } from 'vitest'
import { scopeSuite, tenants } from '../fixtures/scope-suite.js'

scopeSuite(() => createEngine(tenants, { fieldTypes: { big: 'number' } }))

// A scoped engine answers with a promise when it needs more than one turn, as any query may on a busy machine.
const idsWithin = async (engine, scope, query) => (await engine.within(scope).query(query)).ids

describe('a scoped engine', () => {
  const records = () => [
    { tenant: 'a', studio: { city: 'Paris' } },
    { tenant: 'A', studio: { city: 'Rome', secret: 1 }, merger: 'x' },
  ]

  test("has its own rows' paths, and no other tenant's keys", async () => {
    const scoped = createEngine(records()).within({ tenant: 'a' })
    expect(await scoped.query({ filter: 'studio.city is paris' })).toMatchObject({ ids: [0], errors: [] })
    expect(scoped.fields.map(({ name }) => name)).toEqual(['tenant', 'studio'])
    expect((await scoped.query({ filter: 'studio.secret is 1' })).errors).toHaveLength(1)
    expect(JSON.stringify([await scoped.query({ filter: 'mergr is x' }), await scoped.suggest('me')])).not.toContain(
      'merger',
    )
  })

  test('is kept between requests, until the records change', async () => {
    const given = records()
    const city = vi.fn((_id, _field, { studio }) => studio.city)
    const engine = createEngine(given, { fieldFilterFunctions: { studio: city } })
    const ask = () => idsWithin(engine, { tenant: 'a' }, { filter: 'studio is paris' })
    expect([await ask(), await ask(), city.mock.calls.length]).toEqual([[0], [0], 1])
    given[1].tenant = 'a'
    given[1].studio.city = 'Paris'
    engine.invalidate([1])
    expect(await ask()).toEqual([0, 1])
  })

  test('follows the clock', async () => {
    const options = { now: new Date('2025-01-31T12:00Z'), timeZone: 'UTC' }
    const engine = createEngine(tenants, options)
    expect(await idsWithin(engine, 'day is today')).toEqual([0])
    options.now = new Date('2025-02-01T12:00Z')
    expect(await idsWithin(engine, 'day is today')).toEqual([1])
  })

  test('is not loosened by a filter function, but can name a computed field', async () => {
    const fieldFilterFunctions = {
      tenant: (_id, _field, { tenant }) => tenant.toLowerCase(),
      city: (_id, _field, { studio }) => studio.city,
    }
    const engine = createEngine(records(), { fieldOrder: ['tenant', 'city'], fieldFilterFunctions })
    expect([await idsWithin(engine, { tenant: 'a' }), await idsWithin(engine, { city: 'Rome' })]).toEqual([[0], [1]])
  })

  test('can ask for the name that a filter function gives a code, or deny it', async () => {
    const fieldFilterFunctions = { state: (_id, _field, { state }) => ['active', 'archived'][state] }
    const engine = createEngine([{ state: 0 }, { state: 1 }], { fieldFilterFunctions })
    expect([await idsWithin(engine, 'state is active'), await idsWithin(engine, 'state is not archived')]).toEqual([
      [0],
      [0],
    ])
  })

  test('may be about a field named type', async () => {
    const engine = createEngine(['a', 'b'].map((tenant) => ({ type: 'text', text: 'x', tenant })))
    expect(await idsWithin(engine, { type: 'text', text: 'x', tenant: 'b' })).toEqual([1])
    expect(await idsWithin(engine, { type: 'text' })).toEqual([0, 1])
  })

  test('reads a declared decimal as a database does', async () => {
    const engine = createEngine([{ price: '1.50' }, { price: '10.00' }], { fieldTypes: { price: 'number' } })
    expect(await Promise.all([1.5, 10, '1.50'].map((price) => idsWithin(engine, { price })))).toEqual([[0], [1], []])
  })

  test('with no rows has the declared fields, and no errors about the others', async () => {
    const scoped = createEngine(records(), { fieldTypes: { year: 'number' } }).within({ tenant: 'new' })
    expect(scoped.fields.map(({ name }) => name)).toEqual(['year', 'tenant'])
    const sortSpecification = [{ field: 'studio', isAscending: true }]
    expect(await scoped.query({ filter: 'studio is x', sortSpecification })).toMatchObject({ total: 0, errors: [] })
  })

  test('is refused where a function that it needs throws', () => {
    const engine = createEngine(records(), {
      fieldOrder: ['level'],
      fieldFilterFunctions: { level: (_id, _field, record) => record.merger.length },
    })
    expect(() => engine.within('level is not 5')).toThrow('The scope is faulty')
  })

  test('with no records has no rows', async () => {
    expect((await createEngine([]).within({ tenant: 'a' }).query()).total).toBe(0)
  })
})
