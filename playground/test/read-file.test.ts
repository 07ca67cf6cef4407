import { createEngine } from '@frxt/core'
import { describe, expect, test } from 'vitest'
import { readFile } from '../src/files/read-file.js'

const read = (content, options) => readFile(Buffer.from(content), options)
const values = (content, options) => read(content, options).records.map((record) => Object.values(record))

/** Each row as the table understands it. */
function meanings(content, options) {
  const { records, fieldTypes } = read(content, options)
  const engine = createEngine(records, { fieldTypes })
  const aggregates = engine.fields.map(({ name }) => ({ function: 'min', field: name }))
  return records.map(
    (_, row) =>
      engine.query({
        aggregates,
        limit: 1,
        filter: `"${engine.fields[0].name}" is "${Object.values(records[row])[0]}"`,
      }).totals,
  )
}

const CLEAN = 'name,zip,amount,day\nZoë €,00501,1234.5,2024-03-15\n"Lee, Al",10115,-8.25,2024-01-02\n'
const RECORDS = [
  { name: 'Zoë €', zip: '00501', amount: 1234.5, day: '2024-03-15' },
  { name: 'Lee, Al', zip: '10115', amount: -8.25, day: '2024-01-02' },
]
const GERMAN = 'name;zip;amount;day\nZoë €;00501;1.234,50;15.03.2024\nLee, Al;10115;-8,25;02.01.2024'
const withDays = (first, second) => CLEAN.replace('2024-03-15', first).replace('2024-01-02', second)

test.each(
  Object.entries({
    clean: CLEAN,
    'a byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'UTF-16, big-endian, with no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
    'semicolons and decimal commas': GERMAN,
    'a sep= line': `sep=;\n${GERMAN}`,
    tabs: GERMAN.replaceAll(';', '\t'),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    'title rows': `Sales report\nPrinted on 1 May, 2024\n\n${CLEAN}`,
    'padded title rows': `Sales report,,,\n,,,\n${CLEAN}`,
    'a header over the header': `Who,,What,\n${CLEAN}`,
    'empty rows and columns': CLEAN.replaceAll('\n', ',\n\n,,,,\n'),
    'spaces around cells': CLEAN.replace(/,(?! )/g, ' , ').replaceAll('\n', '\n '),
    'thousands separators': CLEAN.replace('1234.5', '"$1,234.50"').replace('-8.25', '($8.25)'),
    "Excel's quoted codes": CLEAN.replace('00501', '"=""00501"""'),
    'month first': withDays('3/15/2024', '1/2/2024'),
    'day first': withDays('15/03/24', '02/01/24'),
    'month names': withDays('15-Mar-2024', '"January 2, 2024"'),
    JSON: JSON.stringify(RECORDS),
    'wrapped JSON with a comment': `{"count": 2, // rows\n"data": ${JSON.stringify(RECORDS)},}`,
    'JSON with local dates': JSON.stringify(RECORDS)
      .replace('2024-03-15', '15/03/2024')
      .replace('2024-01-02', '02/01/2024'),
    'JSON Lines': RECORDS.map((record) => JSON.stringify(record)).join('\r\n\r\n'),
  }),
)('%s gives the same table', (_, content) => {
  expect(Object.keys(read(content).records[0])).toEqual(Object.keys(RECORDS[0]))
  expect(meanings(content)).toEqual(RECORDS.map(Object.values))
})

test.each([[['1.9', '1.10']], [['10.11.12', '10.12.1']], [['$5.00', 'n/a']]])('%j keeps its text', (cells) => {
  expect(values(`v,n\n${cells.map((cell) => `${cell},1`).join('\n')}`).map(([cell]) => cell)).toEqual(cells)
})

test('repeated, blank and awkward headers lose no column', () => {
  const { records, fieldOrder } = read('a,a,,a (2),__proto__,2020\n1,2,3,4,5,6')
  expect(fieldOrder).toEqual(['a', 'a (3)', 'Column 3', 'a (2)', '__proto__', '2020'])
  expect(fieldOrder.map((name) => records[0][name])).toEqual([1, 2, 3, 4, 5, 6])
})

test('long numbers keep their digits', () => {
  expect(values('id\n12345678901234567891\n5')).toEqual([['12345678901234567891'], ['5']])
  expect(values('[{"id": 12345678901234567891, "s": "1 12345678901234567891"}]')).toEqual([
    ['12345678901234567891', '1 12345678901234567891'],
  ])
})

describe('what is ambiguous is asked', () => {
  test('day or month first', () => {
    const file = 'day,n\n03/04/2025,1\n05/06/2025,2'
    expect(read(file)).toMatchObject({ questions: [{ key: 'dateOrder' }], records: [{ day: '03/04/2025' }, {}] })
    expect(['day', 'month'].map((dateOrder) => meanings(file, { dateOrder })[0][0])).toEqual([
      '2025-04-03',
      '2025-03-04',
    ])
  })

  test('unless another column settles it', () => {
    const file = 'a,b\n03/04/2025,25/12/2025'
    expect([read(file).questions, meanings(file)]).toEqual([[], [['2025-04-03', '2025-12-25']]])
  })

  test('a point that may mark thousands', () => {
    const file = 'a;b\nx;1.234'
    expect(read(file)).toMatchObject({ questions: [{ key: 'decimalMark', chosen: ',' }] })
    expect(meanings(file)).toEqual([['x', 1234]])
    expect(meanings(file, { decimalMark: '.' })).toEqual([['x', 1.234]])
  })

  test('a code page', () => {
    const file = [...Buffer.from('name\n'), 0xc6, 0xf3, 0xea]
    expect(read(file).questions).toMatchObject([{ key: 'encoding', chosen: 'windows-1252' }, { key: 'header' }])
    expect(values(file, { encoding: 'windows-1251' })).toEqual([['Жук']])
  })
})

test.each([
  ['a,b\n1,2\nTotal,2', /Line 3 looks like a total/],
  ['a,b,c\n1,2,3\n4,5\n6,7,8', /Line 3 has fewer cells/],
])('%j gets a note', (content, note) => expect(read(content).notes.join()).toMatch(note))

test.each([
  ['a,b\n1,2\n3,"four\n5,6', /^Line 3: a quote mark is never closed/],
  ['sep=,\na,b\n"x\ny",2\n3,4,5\n6,7', /^Line 5: it has 3 cells, and the header has 2/],
  ['[\n{"a": 1},\n{"a": oops}\n]', /^Line 3: this is not valid JSON/],
  ['{"a": 1}\n{"a": 2}\n{"a": ', /^Line 3: this is not valid JSON/],
  [[...Buffer.from('a\né\nü'), 0xff], /^Line 3: some bytes are not UTF-8/],
  [' \n', /empty/],
])('%j is refused', (content, message) => expect(() => read(content)).toThrow(message))

test('a file over the limit is refused unread', () => {
  expect(() => readFile({ length: 200_000_001 })).toThrow('the limit is 200 MB')
})
