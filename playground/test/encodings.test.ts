import { expect, test } from 'vitest'
import { asked, linesOf, read, refusalOf } from './tables.js'

const fileWith = (hex) => Buffer.concat([Buffer.from('name,n\n'), Buffer.from(hex, 'hex'), Buffer.from(',1')])

test('a few character sets are one click away, and each of the others is offered once', () => {
  const { answers, others } = asked(read(fileWith('5a6feb')), 'encoding')
  const offered = [...answers, ...others].map(({ value }) => value)
  expect(answers.map(({ label }) => label)).toEqual(['Western', 'Central European', 'Cyrillic', 'Western (macintosh)'])
  expect(new Set(offered).size).toBe(offered.length)
  expect(offered.length).toBeGreaterThan(35)
  expect(offered.map((name) => new TextDecoder(name).encoding)).toEqual(offered)
})

test.each([
  ['koi8-r', 'f6d5cb', 'Жук'],
  ['windows-1255', 'f9ece5ed', 'שלום'],
  ['windows-874', 'e4b7c2', 'ไทย'],
  ['windows-1257', '52ee6761', 'Rīga'],
  ['euc-jp', 'c6fccbdc', '日本'],
])('%s can be chosen, and the answers stay in their places', (encoding, hex, word) => {
  const file = read(fileWith(hex), { encoding })
  expect(linesOf(file)[1]).toBe(`${word}|1`)
  expect(asked(file, 'encoding')).toMatchObject({
    chosen: encoding,
    text: expect.stringContaining(`“${word}”`),
    answers: asked(read(fileWith(hex)), 'encoding').answers,
  })
})

test('ISO-2022-JP is not taken for ASCII', () =>
  expect(linesOf(read(fileWith('1b2442467c4b5c1b2842')))[1]).toBe('日本|1'))

test('what looks like damaged UTF-8 can be read all the same, with a note of what is lost', () => {
  const damaged = fileWith('c3a9ff')
  const file = read(damaged, { encoding: refusalOf(damaged).question.answers[0].value })
  expect(linesOf(file)[1]).toBe('é\ufffd|1')
  expect(file.notes.join()).toContain('first on line 2')
})

test('a file that a wrong guess breaks is refused with the choice', () => {
  // The second byte of 表 is a backslash.
  const json = Buffer.from('[{"a":"\x95\x5c"}]', 'latin1')
  expect(refusalOf(json)).toMatchObject({
    message: expect.stringContaining('read as windows-1252'),
    question: { key: 'encoding' },
  })
  expect(read(json, { encoding: 'shift_jis' }).records).toEqual([{ a: '表' }])
})

test.each([
  ['windows-1251', 'cceef1eae2e020d0eef1f1e8ff'],
  ['gb18030', 'b1b1bea9c9cfbaa3'],
  ['euc-kr', 'bcadbfefbacebbea'],
])('%s is one click away after only a few letters', (encoding, hex) => {
  expect(asked(read(fileWith(hex)), 'encoding').answers.map(({ value }) => value)).toContain(encoding)
})
