import { describe, expect, test } from 'vitest'
import { asked, linesOf, namesOf, read, refusalOf } from './tables.js'

const PREAMBLES = {
  'a pair and a gap': 'Source,Office\n\n',
  'a pair': 'Source,Office\n',
  'a padded pair': 'Source,Office,\n,,\n',
  'a title': 'Population\n',
  'a padded title': 'Population,,\n',
  'trailing commas': '"Source","Office",\n\n"Updated","2024-06-28",\n\n',
  comments: '# made by hand\n# in May\n',
  'more lines than the table': 'Source,Office\nYear,2024\nUnit,people\nScale,1\nBy,Ada\nState,final\n\n',
  'a gap and then a title': 'Source,Office\n\nPopulation\n',
}
const TABLES = {
  years: 'Country,2020,2021\nAland,1,2\nBland,3,4',
  months: 'Country,2020-01,2020-02\nAland,1,2\nBland,3,4',
  names: 'Country,Men,Women\nAland,1,2\nBland,3,4',
  words: 'Country,City,River\nAland,Ax,Ay\nBland,Bx,By',
}

describe.each(Object.entries(TABLES))('a header of %s', (_, table) => {
  const lines = table.replaceAll(',', '|').split('\n')
  test('heads its table', () => expect(linesOf(read(table))).toEqual(lines))
  test.each(Object.entries(PREAMBLES))('is found under %s', (_, preamble) => {
    const file = read(preamble + table)
    expect(linesOf(file)).toEqual(lines)
    expect(file.notes[0]).toContain(`starts at line ${preamble.split('\n').length}`)
    expect(asked(file, 'header')).toBeDefined()
  })
})

test.each([
  ['Source,Office,\nCountry,2020,2021\nAland,1,2\nBland,3,4', 'Country|2020|2021', 2],
  ['Source,Office\n\nCountry,2020\nAland,1\nBland,3', 'Country|2020', 2],
  ['Source,Office\n\n,2020,2021\nAland,1,2\nBland,3,4', 'Column 1|2020|2021', 2],
  ['a,b,c\nd,e,f\n\nk,l,m,n,o\n1,2,3,4,5', 'k|l|m|n|o', 1],
  ['Country,2019,2020,2021\nAland,1950,2010,1890\nBland,1900,1999,2000', 'Country|2019|2020|2021', 2],
  ['Pupil,1,2,3\nAda,7,5,9\nBo,4,4,8', 'Pupil|1|2|3', 2],
  ['name,n\n\nAda,1\n\nBo,2\n\nCy,3', 'name|n', 3],
  ['name,n\n\nAda,1\nBo,2', 'name|n', 2],
  ['name,n,\nAda,1,x\nBo,2,y', 'name|n|Column 3', 2],
  ['name,n,\n\nAda,1,x\nBo,2,y', 'name|n|Column 3', 2],
  ['name,city,\nAda,Rome,x\nBo,Oslo,y', 'name|city|Column 3', 2],
  ['name,n\nAda,1\n\nname,n\nBo,2\nCy,3\nDi,4', 'name|n', 4],
  ['name,n', 'name|n', 0],
])('%j has the header %s', (content, names, count) => {
  const file = read(content)
  expect([namesOf(file).join('|'), file.records.length]).toEqual([names, count])
})

const BANK = '18.09.2023;Bakery;-3,50;EUR\n19.09.2023;Rent;-700,00;EUR\n20.09.2023;Pay;2.100,00;EUR'

test.each([
  BANK,
  `Account, main\n\n${BANK}`,
  `Account;Main\n\n${BANK}`,
  BANK.replace('-3,50', '2000'),
  BANK.replace('-3,50', 'pending'),
  'Ada,$3.50\nBo,$4\nCy,$5',
  'Ada,1990\nBo,1985\nCy,2001',
  'Ada,ada@example.com\nBo,bo@example.com\nCy,cy@example.com',
  'Bakery,EUR\nRent,EUR\nPay,EUR',
  '5 Mar 2024\tAda\n6 Mar 2024\tBo\n7 Mar 2024\tCy',
  '1,2,3\n4,5,6\n7,8,9',
])('%j has no header, and keeps its three rows', (content) => {
  const file = read(content)
  expect([namesOf(file)[0], file.records.length]).toEqual(['Column 1', 3])
  expect(namesOf(file).length).toBe(
    content
      .split('\n')
      .at(-1)
      .split(content.includes(';') ? ';' : /[,\t]/).length,
  )
  expect(file.notes.join()).toContain('looks like data')
  expect(asked(file, 'header').chosen).toBe('none')
})

describe('the guess about the header', () => {
  const file = `Source,Office\n\n${TABLES.years}`

  test('quotes what it skipped', () => expect(read(file).notes[0]).toContain('“Source, Office”'))

  test('is not put in doubt when names stand over numbers', () => expect(read(TABLES.names).questions).toEqual([]))

  test('can be corrected either way', () => {
    expect(namesOf(read(BANK, { header: '0' }))).toEqual(['18.09.2023', 'Bakery', '-3,50', 'EUR'])
    expect(asked(read(TABLES.words), 'header').chosen).toBe('0')
    expect(linesOf(read(TABLES.words, { header: 'none' }))[1]).toBe('Country|City|River')
  })

  test('offers every other reading, and none loses a cell', () => {
    const { answers, others } = asked(read(file), 'header')
    const counts = [...answers, ...others].map(({ value, label }) => [
      label,
      read(file, { header: value }).records.length,
    ])
    expect(Object.fromEntries(counts)).toMatchObject({
      'Line 3': 2,
      'No header': 3,
      'No header, and skip nothing': 4,
      'Line 1: Source, Office': 3,
      'Line 4: Aland, 1, 2': 1,
    })
    expect(linesOf(read(file, { header: '0' })).slice(0, 2)).toEqual(['Source|Office|Column 3', 'Country|2020|2021'])
  })

  test('can be corrected when it gets the file refused', () => {
    const ragged = 'a,b\n1,2\n3,4,5\n6,7'
    const { question } = refusalOf(ragged)
    expect(linesOf(read(ragged, { header: question.answers[0].value }))).toContain('3|4|5')
  })
})
