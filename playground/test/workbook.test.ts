import { writeXlsx } from 'hucre/xlsx'
import { describe, expect, test } from 'vitest'
import { cellText } from '../src/files/cell-text.js'
import { openFile } from '../src/files/open-file.js'
import { asked, linesOf } from './tables.js'

const open = async (sheets, options?) => openFile(await writeXlsx({ sheets }), options)
const PEOPLE = [
  ['name', 'n'],
  ['Ada', 1],
  ['Bo', 2],
]

/** A workbook that stores `value` in A2 as it is, under a number format. */
const formatted = (value, numFmt, dateSystem?) =>
  writeXlsx({
    dateSystem,
    sheets: [{ name: 'S', rows: [['cell'], [value]], cells: new Map([['1,0', { value, style: { numFmt } }]]) }],
  })

test.each([
  [45_366, 'dd/mm/yyyy', '2024-03-15'],
  [45_355, 'm/d/yy', '2024-03-04'],
  [45_366, '[$-407]d\\. mmmm yyyy;@', '2024-03-15'],
  [43_904, 'yyyy-mm-dd', '2024-03-15', '1904'],
  [59, 'yyyy-mm-dd', '1900-02-28'],
  [45_366.979_166_666, 'yyyy-mm-dd hh:mm', '2024-03-15T23:30:00'],
  [45_366.999_999_99, 'yyyy-mm-dd hh:mm', '2024-03-16'],
  [0.395_833_333_3, 'h:mm AM/PM', '09:30'],
  [1.5, '[h]:mm:ss', '36:00:00'],
  [100, '[h]:mm', '2400:00', '1904'],
  [501, '00000', '00501'],
  [5_011_234, '00000\\-0000', '00501-1234'],
  [0.1 + 0.2, 'General', '0.3'],
  [1234.5, '#,##0.00 [$din.-241A]', '1234.5'],
  ['=1+1 <b>', '@', '=1+1 <b>'],
])('%s under the format %s is %s', async (value, format, text, dateSystem?) => {
  expect(linesOf(await openFile(await formatted(value, format, dateSystem)))).toEqual(['cell', text])
})

test('a percentage is the one that the sheet shows', () => expect(cellText(0.07, '0%', false)).toBe('7%'))

test('a preamble is skipped, also where the table does not start in column A', async () => {
  const rows = [['Population'], ['Source', 'Office'], [], ['Country', 2020, 2021], ['Aland', 1, 2], ['Bland', 3, 4]]
  const file = await open([{ name: 'S', rows: rows.map((row) => [null, ...row]) }])
  expect(linesOf(file)).toEqual(['Country|2020|2021', 'Aland|1|2', 'Bland|3|4'])
  expect(file.notes[0]).toBe('The table starts at row 4. Skipped above it: “Population”, “Source, Office”.')
})

test('a missing header is noticed, and can be corrected', async () => {
  const sheets = [{ name: 'S', rows: PEOPLE.slice(1) }]
  expect(linesOf(await open(sheets))).toEqual(['Column 1|Column 2', 'Ada|1', 'Bo|2'])
  expect(linesOf(await open(sheets, { header: '0' }))).toEqual(['Ada|1', 'Bo|2'])
})

test('the first visible table is shown, and any sheet can be chosen', async () => {
  const sheets = [
    { name: 'Old', rows: PEOPLE.slice(0, 2), hidden: true },
    { name: 'Cover', rows: [['Report']] },
    { name: 'People', rows: PEOPLE },
    { name: 'Empty', rows: [] },
  ]
  const { answers, chosen } = asked(await open(sheets), 'part')
  expect([chosen, ...answers.map(({ label }) => label)]).toEqual(['People', 'Cover', 'People', 'Empty', 'Old (hidden)'])
  expect(linesOf(await open(sheets, { part: 'Old' }))).toEqual(['name|n', 'Ada|1'])
  expect((await open(sheets, { part: 'Empty' })).notes.join()).toContain('“Empty” has no cells')
})

test('what differs from the sheet is noted', async () => {
  const file = await open([
    {
      name: 'S',
      rows: [
        ['team', 'n', 'sum'],
        ['Red', 1, '#DIV/0!'],
        [null, 2, null],
      ],
      merges: [{ startRow: 1, endRow: 2, startCol: 0, endCol: 0 }],
      cells: new Map([['2,2', { formula: 'B2+B3', comment: { text: 'Check' } }]]),
      rowDefs: new Map([[2, { hidden: true }]]),
    },
  ])
  expect(linesOf(file)).toEqual(['team|n|sum', 'Red|1|#DIV/0!', 'Red|2|'])
  expect(file.notes.join()).toMatch(/as in C3, are blank.*hides are shown.*comments.*merged/)
})

describe('a clear message meets', async () => {
  const sound = Buffer.from(await writeXlsx({ sheets: [{ name: 'S', rows: PEOPLE }] }))
  const sheetAt = sound.indexOf('xl/worksheets/sheet1.xml') + 60
  const compound = (stream) => Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')])

  test.each([
    ['half a workbook', sound.subarray(0, sound.length - 200), /workbook is damaged/],
    ['a spoilt sheet', Buffer.from(sound).fill(7, sheetAt, sheetAt + 20), /workbook is damaged/],
    ['an encrypted workbook', compound('EncryptedPackage'), /encrypted.*without its password/],
    ['an .xls', compound('Workbook'), /old \.xls.*Save it as \.xlsx/],
    ['an .ods', Buffer.from('PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet'), /\.ods workbook/],
    ['another archive', Buffer.from('PK\x03\x04sales.csv'), /zip archive/],
  ])('%s', (_, bytes, message) => expect(openFile(bytes)).rejects.toThrow(message))
})

test('text is read as text, whatever its name', async () => {
  expect(linesOf(await openFile(Buffer.from('name,n\nAda,1'), { name: 'export.xls' }))).toEqual(['name|n', 'Ada|1'])
})

test('serial numbers among dates are dates', async () => {
  const file = await open([{ name: 'S', rows: [['day'], [new Date('2024-03-15')], [45_367], [45_368.5]] }])
  expect(linesOf(file)).toEqual(['day', '2024-03-15', '2024-03-16', '2024-03-17T12:00:00'])
})

test('only a number that is stored as text leaves its mark in doubt', async () => {
  const sheets = [
    {
      name: 'S',
      rows: [
        ['mass', 'price'],
        [1.234, '215.000'],
      ],
    },
  ]
  expect(asked(await open(sheets), 'decimalMark').text).toContain('“price”')
  const { records, fieldTypes } = await open(sheets, { decimalMark: ',' })
  expect([records[0].mass, fieldTypes]).toEqual([1.234, { price: 'number:comma' }])
})

describe('a defined table', () => {
  const columns = [{ name: 'name' }, { name: 'n' }]
  const rows = [['Note', 'Fill in by May'], ...PEOPLE, ['All', 3]]
  const sheets = (table) => [{ name: 'S', rows, tables: [{ name: 'People', columns, ...table }] }]

  test('is shown without what is around it', async () => {
    const file = await open(sheets({ range: 'A2:B5', showTotalRow: true }))
    expect(linesOf(file)).toEqual(['name|n', 'Ada|1', 'Bo|2'])
    expect(file.notes.join()).toMatch(/“Note, Fill in by May” in A1.*total.*“All, 3”/)
  })

  test('has its names also with its header off', async () =>
    expect(linesOf(await open(sheets({ range: 'A3:B4' })))).toEqual(['name|n', 'Ada|1', 'Bo|2']))

  test('can give way to the whole sheet', async () => {
    const book = sheets({ range: 'A2:B4' })
    const { value } = asked(await open(book), 'part').answers.at(-1)
    expect(linesOf(await open(book, { part: value }))).toContain('All|3')
  })
})

test.each([
  [
    'Contents',
    [
      ['Tab', 'Subject'],
      ['First', 'Who there is'],
    ],
    'People',
  ],
  [
    'Start',
    [
      ['No', 'Sheet'],
      [1, 'People'],
      [2, 'Places'],
    ],
    'People',
  ],
  [
    'Index',
    [
      ['year', 'index'],
      [2020, 100],
      [2021, 104.5],
    ],
    'Index',
  ],
  [
    'Sums',
    [
      ['kind', 'n'],
      ['People', 2],
      ['Places', 2],
    ],
    'Sums',
  ],
])('a workbook that starts with %s, %j, opens at %s', async (name, rows, opened) => {
  const file = await open([
    { name, rows },
    { name: 'People', rows: PEOPLE },
    { name: 'Places', rows: PEOPLE },
  ])
  expect(asked(file, 'part').chosen).toBe(opened)
})
