import { describe, expect, test } from 'vitest'
import { asked, linesOf, read } from './tables.js'

const lines = (text) => text.replaceAll(',', '|').split('\n')
const DATA = 'Ada,Rome,a,1,2\nBo,Oslo,b,3,4'
const HEADER = 'name,city,kind,count,cost'

describe.each([
  ',,,-,$',
  ',,,(kg),[EUR]',
  'Units,,,kg,m/s',
  ',,,pieces,',
  'string,string,string,int,float',
  '#name,#loc,#kind,#count,#value +usd',
  '*****,*****,*****,*****,*****',
  'Your name?,Your city?,Which kind?,How many?,How much?\n{id1},{id2},{id3},{id4},{id5}',
])('%j under the header', (under) => {
  const file = `${HEADER}\n${under}\n${DATA}`
  test('is set aside, with a note', () => {
    expect(linesOf(read(file))).toEqual(lines(`${HEADER}\n${DATA}`))
    expect(read(file).notes[0]).toMatch(/^Line 2 .* set aside/)
    expect(asked(read(file), 'underHeader').chosen).toBe('header')
  })
  test('can be kept', () => expect(linesOf(read(file, { underHeader: 'data' }))).toEqual(lines(file)))
})

test('the note gives each unit', () => expect(read(`${HEADER}\n,,,-,$\n${DATA}`).notes[0]).toContain('(cost: $)'))

test.each([
  'Cy,Bern,c,pending,unknown',
  'Cy,Bern,c,,',
  ',,M,,',
  'Cy,Bern,c,-,n/a',
  'Cy,Bern,c,<5,12 (est.)',
  'Cy,Bern,c,many,2',
  'Cy,Bern,c,absent,absent',
])('%j is a row of data', (row) => expect(read(`${HEADER}\n${row}\n${DATA}`).records).toHaveLength(3))

test('facts about time series are set aside, and an opening balance is not', () => {
  const facts = 'CDID,ABMI,YBHA\nPreUnit,£,£\nUnit,m,m\nRelease date,15-05-2024,15-05-2024\nNotes,,'
  const table = '2020,1,2\n2021,3,4\n2022,5,6'
  expect(linesOf(read(`Title,Real,Nominal\n${facts}\n${table}`))).toEqual(lines(`Title,Real,Nominal\n${table}`))
  expect(read('day,sum\nOpening,5\n2024-01-01,6\n2024-01-02,7').records).toHaveLength(3)
})

test.each([
  ['Land,2020,,2021,\n,Men,Women,Men,Women', 'Land,2020 Men,2020 Women,2021 Men,2021 Women'],
  [',Sales,,Cost,\nLand,2020,2021,2020,2021', 'Land,Sales 2020,Sales 2021,Cost 2020,Cost 2021'],
  ['Land,In,In,Out,Out\nLand,low,high,low,high', 'Land,In low,In high,Out low,Out high'],
  ['Report,,,,\nLand,Size,,Age,Rank\n,Area,People,,', 'Land,Size Area,Size People,Age,Rank'],
  ['Land,A,,,\n,x,,y,\n,low,high,low,high', 'Land,A x low,A x high,A y low,A y high'],
])('the rows of %j are joined', (header, names) => {
  const data = 'Aland,1,2,3,5\nBland,5,6,7,9\nCland,4,4,2,1'
  const file = read(`${header}\n${data}`)
  expect(linesOf(file)).toEqual(lines(`${names}\n${data}`))
  expect(file.notes.join()).toContain('together name the columns')
})

const STATEMENT = 'Day,Payee,Amount,Balance\n2024-01-02,Bakery,-3.5,10\n2024-01-03,Rent,-7,3'
const many = (line) => Array.from({ length: 24 }, (_, at) => line(at)).join('\n')

test.each([
  many((at) => `Remark ${at}`),
  many((at) => `Fact ${at},${at % 2 ? 'text' : at}`),
  many((at) => `Fact ${at},${at % 2 ? 'text' : at},,`),
  many((at) => ['-----', 'Owner,Ada', 'Street 1, Rome, Italy', ''][at % 4]),
  '"Gold" account',
  `Account,Kind,Owner,Sum\n12,Main,Ada,5\n\n${many((at) => `Remark ${at}, in short`)}`,
  '2024-05-01',
  '2024-05-01,,,',
  ',,,2024-05-01',
  ',,,,,1 May 2024',
  ',Printed,,2024-05-01',
])('the header is found under %j', (preamble) => {
  const file = read(`${preamble}\n${STATEMENT}`)
  expect(linesOf(file)).toEqual(lines(STATEMENT))
  expect(file.notes[0]).toContain('Skipped above it')
})

test.each([',2024-05-01', 'Printed,2024-05-01'])('two columns are found under %j', (stamp) =>
  expect(linesOf(read(`${stamp}\nname,n\nAda,1\nBo,2`))).toEqual(['name|n', 'Ada|1', 'Bo|2']),
)

test('remarks with commas do not hide a short table with semicolons', () =>
  expect(linesOf(read(`${many((at) => `Remark ${at}, in short`)}\n${STATEMENT.replaceAll(',', ';')}`))).toEqual(
    lines(STATEMENT),
  ))
