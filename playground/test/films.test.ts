import { expect, test } from 'vitest'
import { dataSets } from '../data-files.js'

const films = dataSets.movies()

test.each([
  ['Duel in the Sun', 'Dec 31 1946'],
  ['The Birth of a Nation', 'Feb 08 1915'],
  ['The Land Girls', 'Jun 12 1998'],
  ['The Adventures of Tintin: Secret of the Unicorn', 'Dec 23 2011'],
])('%s was released on %s', (title, date) => {
  expect(films.find((film) => film.Title === title)?.['Release Date']).toBe(date)
})

test('every film is from 1915 to 2011', () => {
  const years = films.map((film) => Number(film['Release Date'].slice(-4)))
  expect([Math.min(...years), Math.max(...years)]).toEqual([1915, 2011])
})
