import { everyRow } from '@frxt/core'
import { describe, expect, test, vi } from 'vitest'

/** Tenants whose names differ only in ways that a filter overlooks. The id of each is its place here. */
export const tenants = [
  { name: 'acme', code: '1000', n: 1000, big: '9007199254740992', teams: ['red', 'blue'], day: '2025-01-31' },
  { name: 'acme ', code: '1001', n: 1001, big: '9007199254740993', teams: ['red '], day: '2025-02-01' },
  { name: 'Acme', code: '1002', n: 1.5, big: '9007199254740994', teams: ['Red'], day: '2024-02-01' },
  { name: 'acm\u00e9', code: '1003', n: -3, big: '-9007199254740993', teams: [], day: null },
  { name: 'acme\u0301', code: '1004', n: 0, big: '7', teams: ['blue'], day: null },
  { name: '\ufffd', code: '1005', n: null, big: null, teams: [], day: null },
  { name: null, code: '1006', n: null, big: null, teams: [], day: null },
].map((tenant, id) => ({ id, ...tenant }))

export const TENANT_TYPES = {
  name: 'string',
  code: 'string',
  n: 'number',
  big: 'number',
  teams: 'array:string',
  day: 'date',
}

export const POSTGRES_TENANTS = `
  DROP TABLE IF EXISTS tenants;
  CREATE TABLE tenants (id int, name text, code text, n float8, big bigint, teams text[], day date);
  INSERT INTO tenants SELECT * FROM json_populate_recordset(NULL::tenants, '${JSON.stringify(tenants)}')`

const where = (field, conditional, input) => [{ field, conditional, input }]

/** What a scope means, on any source of the tenants. */
export function scopeSuite(open) {
  const idsWithin = async (scope) => (await open().within(scope).query()).ids

  describe('a scope', () => {
    test.each([
      [where('name', 'eq', 'acme'), [0]],
      [where('name', 'eq', 'acme '), [1]],
      [where('name', 'eq', ' acme'), []],
      [where('name', 'eq', 'acm\u00e9'), [3]],
      [where('name', 'eq', 'acme\u0301'), [4]],
      [where('name', 'eq', '\ud83d'), []],
      [where('name', 'eq', ''), []],
      [where('name', 'neq', 'acme'), [1, 2, 3, 4, 5, 6]],
      [where('name', 'endsWith', 'me'), [0, 2]],
      [where('name', 'ss', '\u00e9'), [3]],
      [where('name', 'matches', '^acme$'), [0]],
      [where('teams', 'ss', 'red'), [0]],
      [where('code', 'eq', 1000), [0]],
      ...['1k', '1e3', '1,000', '1000.0', '01000', '+1000', ' 1000', 'x'].flatMap((spelling) => [
        [where('code', 'eq', spelling), []],
        [where('n', 'eq', spelling), []],
      ]),
      [where('n', 'eq', '1000'), [0]],
      [where('n', 'in', ['1.5', -3, '0']), [2, 3, 4]],
      [where('big', 'eq', '9007199254740993'), [1]],
      [where('big', 'eq', 9007199254740992n), [0]],
      [where('big', 'gt', '9007199254740992'), [1, 2]],
      [where('big', 'eq', '9'.repeat(80)), []],
      ['n between 1 and 1k', [0, 2]],
      ['day in 2025', [0, 1]],
      ['name is acme or Acme', [0, 2]],
      ['name is acme.', []],
      ['name is not acme!', [0, 1, 2, 3, 4, 5, 6]],
      ['Acme', [2]],
      [{ name: ['acme', 'Acme'], n: 1000 }, [0]],
      [{ teams: ['blue', 'Red'] }, [0, 2, 4]],
      [{ name: [] }, []],
      [{ name: 'acme', n: [] }, []],
      [everyRow, [0, 1, 2, 3, 4, 5, 6]],
    ])('%o gives %j', async (scope, ids) => expect(await idsWithin(scope)).toEqual(ids))

    test.each(
      [
        ...[
          '.',
          '',
          ' ',
          '""',
          '()',
          'n is 1k',
          null,
          undefined,
          {},
          { name: undefined },
          { name: [null] },
          { nmae: [] },
        ],
        ...[
          { type: 'and', operands: [] },
          { type: 'and', operands: [{ type: 'and', operands: [] }] },
        ],
        ...[where('name', 'startsWith', ''), { big: 2 ** 53 }],
      ].map((scope) => [scope]),
    )('%o is refused', (scope) => expect(() => open().within(scope)).toThrow('The scope is faulty'))

    test('inside another can only narrow it', async () => {
      expect(
        (
          await open()
            .within({ name: ['acme', 'Acme'] })
            .within({ n: [1.5, 1001] })
            .query()
        ).ids,
      ).toEqual([2])
      expect((await open().within({ name: [] }).within(everyRow).query()).ids).toEqual([])
    })

    test('of [] shows every row, and says so once', async () => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
      const source = open()
      source.within([])
      expect((await source.within([]).query()).total).toBe(tenants.length)
      expect(warn.mock.calls).toEqual([[expect.stringContaining('everyRow')]])
      warn.mockRestore()
    })
  })

  describe('a whole number past 2 ** 53', () => {
    test.each([
      ['big is 9007199254740993', [1]],
      ['big is 9,007,199,254,740,992', [0]],
      ['big in (9007199254740993, 7)', [1, 4]],
      ['big >= 9007199254740993', [1, 2]],
      ['big < -9007199254740992', [3]],
      ['big is not 9007199254740992', [1, 2, 3, 4, 5, 6]],
      ['abs big is 9007199254740993', [1, 3]],
      ['n < 9007199254740993', [0, 1, 2, 3, 4]],
    ])('%s finds %j', async (filter, ids) => expect(await open().query({ filter })).toMatchObject({ ids, errors: [] }))

    test('is sorted and shown with all its digits', async () => {
      const query = { filter: 'big > 7', sortSpecification: [{ field: 'big', isAscending: false }], display: true }
      const { cells, fields } = (await open().query(query)).display
      const at = fields.findIndex(({ name }) => name === 'big')
      expect(cells.map((row) => row[at].text)).toEqual(['9007199254740994', '9007199254740993', '9007199254740992'])
    })
  })
}
