import { createEngine } from '@frxt/core'
import { expect, test } from 'vitest'
import { asked, linesOf, read } from './tables.js'

const found = ({ records, fieldTypes }, filter) => createEngine(records, { fieldTypes }).query({ filter }).ids.length

test.each([
  'name,price\nAda,215.000\nBo,98.500',
  'name\tprice\nAda\t215.000\nBo\t98.500',
  'latitude,price\n4.61,215.000\n6.2,98.500',
  '[{"price": "215.000"}, {"price": "98.500"}]',
])('the mark in %j is asked for', (file) => {
  expect(asked(read(file), 'decimalMark').chosen).toBe('.')
  expect([found(read(file), 'price = 215'), found(read(file, { decimalMark: ',' }), 'price = 215000')]).toEqual([1, 1])
})

test('measurements are settled by their neighbours', () =>
  expect(read('a,b\n4.61,1.234\n6.2,5.678').questions).toEqual([]))

test('serial numbers among dates are dates', () => {
  const file = read('day,n\n15/03/2024,1\n45367,2\n17/03/2024,3')
  expect([found(file, 'day in 2024-03'), file.notes.join()]).toEqual([
    3,
    expect.stringContaining('45367 is 2024-03-16'),
  ])
})

test('amounts with a stray date stay amounts', () =>
  expect(linesOf(read('name,pay\nAda,21000\nBo,2024-03-15\nCy,64000'))).toContain('Ada|21000'))

test("MongoDB's extended JSON gives its values", () => {
  const document = {
    _id: { $oid: '5f1d7f' },
    at: { $date: { $numberLong: '1710460800000' } },
    seen: { $date: '2024-03-15T10:00:00Z' },
    n: { $numberInt: '5' },
    big: { $numberLong: '12345678901234567891' },
    inner: {
      price: { $numberDecimal: '9.90' },
      sizes: [{ $numberDouble: '0.30000000000000004' }, { $numberDouble: 'NaN' }],
    },
    other: { $ref: 'x' },
  }
  const { records, notes } = read(`${JSON.stringify(document)}\n${JSON.stringify(document)}`)
  expect(records[1]).toEqual({
    _id: '5f1d7f',
    at: '2024-03-15T00:00:00.000Z',
    seen: '2024-03-15T10:00:00Z',
    n: 5,
    big: '12345678901234567891',
    inner: { price: 9.9, sizes: [0.1 + 0.2, null] },
    other: { $ref: 'x' },
  })
  expect(notes.join()).toContain('MongoDB')
})

test('serial numbers alone are dates only under the name of a date', () =>
  expect(linesOf(read('Order date,days,pay\n45366,45366,45366'))[1]).toBe('2024-03-15|45366|45366'))
