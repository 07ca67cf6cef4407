import { createSqlSource } from '@frxt/core/sql'
import { expect, test, vi } from 'vitest'
import { usePGlite } from '../fixtures/pglite.js'
import { POSTGRES_ROWS, POSTGRES_TABLE, sqlSuite } from '../fixtures/sql-suite.js'

const { database, execute } = usePGlite()
const connection = { dialect: 'postgres', execute }
const options = { ...connection, table: 'things', idField: 'id', fieldTypes: { word: 'string' } }

sqlSuite(
  async () => {
    await database.exec(POSTGRES_TABLE)
    await database.query(...POSTGRES_ROWS)
    return connection
  },
  { sortsDigitsAsNumbers: false },
)

test.each([{ search: '\\p{Greek}' }, { search: 'a{300}' }, { filter: 'word matches a{300}' }])(
  '%j is a pattern that PostgreSQL lacks',
  async (query) => {
    expect(await createSqlSource(options).query(query)).toMatchObject({
      total: 0,
      errors: [{ code: 'unsupported-regex' }],
    })
  },
)

test.each([
  [{ fieldRenderFunctions: {} }, /cannot run in a database. Use fieldSql/],
  [{ dialect: 'mysql' }, /dialect must be/],
  [{ fieldTypes: { word: 'array:object' } }, /has no SQL form/],
  [{ fieldSql: { other: '1' } }, /'other' is not in fieldTypes/],
])('%j is refused', (given, message) => expect(() => createSqlSource({ ...options, ...given })).toThrow(message))

test('a field declared as the wrong kind is named', async () => {
  await expect(createSqlSource({ ...options, fieldTypes: { tags: 'string' } }).query()).rejects.toThrow(
    "'tags' is declared as string, but is text[]",
  )
})

test('a private idField is said to be sent all the same', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  createSqlSource({ ...options, fieldTypes: { id: 'number', word: 'string' }, privateFields: ['id'] })
  expect(warn.mock.calls).toEqual([[expect.stringContaining("'id' is private")]])
  warn.mockRestore()
})
