import { readQuestion } from '@frxt/core/question'
import { createSqlSource } from '@frxt/core/sql'
import fc from 'fast-check'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { runs } from './arbitraries.js'

const NAMES = ['Ada', 'Boris', 'Tom and Jerry', 'Zoë', 'Smith, Jones', 'Inc.', '100%']
/** Tenant `a` has too many customers and notes to list. */
export const orders = Array.from({ length: 5220 }, (_, id) => ({
  id,
  tenant: id < 5200 ? 'a' : 'b',
  customer: id < 5200 ? (NAMES[id] ?? `${NAMES[id % 7]} Trading ${id}`) : 'Quentin Secret',
  note: `${['fragile', 'leave at the door', 'urgent'][id % 3]} ${id}`,
  status: ['paid', 'open', 'paid and sent'][id % 3],
  tags: [['gift'], ['gift', 'bulk'], []][id % 3],
  total: id % 977,
}))
const SWALLOWED = [['', 'customer is tom and jerry and the tom and jerry and customer is (ada, boris)']]
const MANY_UNKNOWN = [
  ['', 'status is x and customer is gift and customer contains tom and jerry and customer is urgent'],
]
const fieldTypes = {
  ...{ tenant: 'string', customer: 'string', note: 'string' },
  ...{ status: 'string', tags: 'array:string', total: 'number' },
}

export async function fillPostgres(execute) {
  await execute(
    'CREATE TABLE orders (id int, tenant text, customer text, note text, status text, tags text[], total int)',
  )
  await execute('INSERT INTO orders SELECT * FROM json_populate_recordset(NULL::orders, $1::text::json)', [
    JSON.stringify(orders),
  ])
  await execute('ANALYZE orders')
  return { dialect: 'postgres', execute }
}

/** `connect` fills the table `orders`. */
export function questionCostSuite(connect) {
  let connection
  beforeAll(async () => void (connection = await connect()), 60_000)
  afterEach(() => vi.useRealTimers())

  function watched(options = {}, before = () => {}) {
    const statements = []
    const all = createSqlSource({
      ...{ dialect: connection.dialect, table: 'orders', idField: 'id', fieldTypes, privateFields: ['tenant'] },
      profileSql: { status: { coded: { sql: "'zeta'" } } },
      ...options,
      async execute(text, values, run) {
        statements.push(text)
        await before(statements.length, run)
        return connection.execute(text, values)
      },
    })
    async function costOf(ask) {
      const from = statements.length
      await ask()
      return statements.length - from
    }
    return { all, statements, costOf, of: (tenant) => all.within({ tenant }) }
  }
  const cached = { questionCacheSeconds: 300 }

  describe('questionCacheSeconds', { timeout: 120_000 }, () => {
    test('is off by default', async () => {
      const { of, costOf } = watched()
      await of('b').readQuestion('open ones')
      expect(await costOf(() => of('b').readQuestion('open ones'))).toBeGreaterThan(2)
    })

    test.each([-1, NaN, '60'])('refuses %s', (questionCacheSeconds) => {
      expect(() => watched({ questionCacheSeconds })).toThrow('questionCacheSeconds must be a number')
    })

    test('makes a later question cost at most two statements, and changes no reading', async () => {
      const { of, costOf } = watched(cached)
      const fresh = watched(cached).of('a')
      await of('a').readQuestion('open ones')
      const subject = fc.constantFrom(
        ...['customer is', 'customer contains', 'customer in', 'customer ends with', 'note starts with', 'note is not'],
        ...['status is', 'tags has', 'top 5 by total', 'the', ''],
      )
      const value = fc.constantFrom(
        ...['tom and jerry', 'smith, jones', 'ada', 'inc.', 'inc..', 'zoe', 'boris', 'borsi', 'tradng', 'trading 15'],
        ...['urgent', 'leave at the door', 'paid', 'paid and sent', 'gift', 'b', '(ada, boris)', 'ada, boris'],
      )
      const phrase = fc.tuple(fc.constantFrom(' and ', ' or ', ', ', ' '), subject, value)
      await fc.assert(
        fc.asyncProperty(fc.array(phrase, { minLength: 1, maxLength: 4 }), fc.boolean(), async (phrases, draft) => {
          const text = phrases.map(([joiner, ...words], at) => (at ? joiner : '') + words.join(' ')).join('')
          expect(await costOf(() => of('a').readQuestion(text, { draft })), text).toBeLessThanOrEqual(2)
        }),
        {
          ...runs(40),
          examples: [
            [SWALLOWED, false],
            [MANY_UNKNOWN, false],
          ],
        },
      )
      const uncached = watched().of('a')
      for (const text of ['boris tradng 15 that are paid', 'status is piad', 'note contains at the dor'])
        expect(await fresh.readQuestion(text)).toEqual(await uncached.readQuestion(text))
    })

    test('keeps scopes and profiles apart', async () => {
      const { of, costOf } = watched({ ...cached, fieldTypes: Object.keys(fieldTypes) })
      const offered = async (tenant, text, profiles) =>
        (await of(tenant).readQuestion(text, { draft: true, profiles })).suggestions.map(({ label }) => label)
      expect(await offered('b', 'quen')).toEqual(['Quentin Secret'])
      expect(await offered('a', 'quen')).toEqual([])
      expect(await offered('B', 'quen')).toEqual([])
      expect(await offered('b', 'zet')).toEqual([])
      expect(await offered('b', 'zet', { status: 'coded' })).toEqual(['zeta'])
      expect(await costOf(() => offered('b', 'zet', { status: 'made up', other: 'too' }))).toBe(0)
    })

    test('learns again when the time is up, and not before', async () => {
      vi.useFakeTimers({ toFake: ['Date'] })
      const { of, costOf } = watched(cached)
      const ask = () => of('b').readQuestion('open ones')
      const first = await costOf(ask)
      vi.advanceTimersByTime(299_000)
      expect(await costOf(ask)).toBe(0)
      vi.advanceTimersByTime(1000)
      expect(await costOf(ask)).toBe(first)
    })

    test('finds a value that came later, where a filter names it', async () => {
      let status = 'paid'
      const source = createSqlSource({
        ...{ ...connection, ...cached, table: 'orders', idField: 'id', fieldTypes, fieldSql: { status: "'STATUS'" } },
        execute: (text, values) => connection.execute(text.replaceAll('STATUS', status), values),
      }).within({ tenant: 'b' })
      await source.readQuestion('paid ones')
      status = 'plaid'
      expect(await source.readQuestion('status is plaid')).toMatchObject({ isFilter: true, warnings: [] })
    })

    test('shares the work among first questions, and goes on past a cancelled draft', async () => {
      const alone = watched(cached)
      await alone.of('b').readQuestion('open ones')
      const draft = new AbortController()
      const { of, statements } = watched(cached, (count, { signal }) => {
        if (count === 3) draft.abort()
        signal?.throwIfAborted()
      })
      await expect(of('b').readQuestion('op', { draft: true, signal: draft.signal })).rejects.toThrow(/abort/i)
      await Promise.all(['ope', 'open', 'open ones'].map((text) => of('b').readQuestion(text)))
      expect(statements).toEqual(alone.statements)
    })

    test('describes the table once for first questions that come together', async () => {
      const [alone, together] = [watched(cached), watched(cached)]
      await alone.of('b').readQuestion('open')
      await Promise.all(['ope', 'open', 'open ones'].map((text) => together.of('b').readQuestion(text)))
      expect(together.statements).toEqual(alone.statements)
    })

    test.each([1, 3])('keeps no failure of statement %i', async (failing) => {
      const { of } = watched(cached, (count) => {
        if (count === failing) throw new Error('The database is down.')
      })
      await expect(of('b').readQuestion('open')).rejects.toThrow('down')
      expect((await of('b').readQuestion('open')).query.filter).toMatchObject({ field: 'status', input: 'open' })
    })
  })

  describe('look-ups', { timeout: 60_000 }, () => {
    const joined = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join(' and ')
    const names = Array.from({ length: 200 }, (_, at) => `k${at}`)
    const wide = {
      fieldTypes: Object.fromEntries(['tenant', ...names].map((name) => [name, 'string'])),
      fieldSql: Object.fromEntries(names.map((name) => [name, 'status'])),
      profileSql: {},
    }

    test.each([
      ['one field', {}, joined(200, () => 'note contains urgent')],
      ['unknown values', {}, joined(200, (at) => `status is x${at}`)],
      ['200 fields', wide, joined(200, (at) => `k${at} is paid`)],
    ])('are not made for 200 conditions on %s', async (_, options, filter) => {
      const { of, statements } = watched(options)
      const { query, warnings } = await readQuestion(of('b'), filter)
      expect([statements.length, warnings]).toEqual([1, []])
      for (const asked of [query, { filter }, { filter, draft: true }])
        expect((await of('b').query(asked)).errors).toMatchObject([{ messageKey: 'too-long_sql' }])
      await of('b').facets(options.fieldSql ? 'k0' : 'status', { filter })
      expect(statements.filter((text) => text.includes('frxt_each'))).toEqual([])
    })

    test('share their statements, however many fields a filter names', async () => {
      const { of, costOf } = watched(wide)
      const source = of('b')
      await source.query()
      const [filter, parts] = [joined(20, (at) => `k${at} is paid`), joined(20, (at) => `k${at} contains pa`)]
      expect(await costOf(() => source.query({ filter, draft: true }))).toBeLessThanOrEqual(4)
      expect(await costOf(() => source.suggest(`${filter} and k0 is p`))).toBeLessThanOrEqual(3)
      expect(await costOf(() => source.readQuestion(parts))).toBeLessThanOrEqual(2)
    })

    test.each(['boris tradng 15 that are urgent', '100% trading 13', 'smith, jones trading 4', 'fragile zoe tra'])(
      'find together what they find one by one, for "%s"',
      async (text) => {
        const source = watched().of('a')
        const oneByOne = { ...source, facets: (...given) => source.facets(...given) }
        const reading = await readQuestion(source, text, { draft: true })
        expect(reading.parts.map(({ field }) => field)).toContain('customer')
        expect(reading).toEqual(await readQuestion(oneByOne, text, { draft: true }))
      },
    )

    test('still join words that only look like too many conditions', async () => {
      const filter = Array(60).fill('(status is paid and sent)').join(' or ')
      expect(await watched().of('b').query({ filter })).toMatchObject({ errors: [], warnings: [], total: 7 })
    })
  })
}
