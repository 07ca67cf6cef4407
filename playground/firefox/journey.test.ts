import { expect, onTestFailed, test } from 'vitest'
import { dataSets } from '../data-files.js'
import { click, texts, typeInto } from './actions.js'
import { openPlayground } from './open-playground.js'

const films = dataSets.movies()
const named = (role: string, name: string) => `::-p-aria([name="${name}"][role="${role}"])`
const button = (name: string) => named('button', name)

test('in Firefox, the films are questioned, filtered, searched, sorted, paged and charted', async () => {
  const { page, complaints } = await openPlayground()
  // An error in the page is the likeliest reason for a step to fail.
  onTestFailed(() => console.error('The page logged:', complaints))

  const expectTexts = (selector: string, expected: string[]) =>
    expect.poll(() => texts(page, selector)).toEqual(expected)
  const expectChips = (...chips: string[]) => expectTexts('.frxt-filter__chips .frxt-chip', chips)
  const expectFooter = (range: string) => expectTexts('.frxt-footer [role="status"]', [range])
  async function expectPage(rows: typeof films, start = 0) {
    const titles = rows.slice(start, start + 10).map((film) => String(film.Title))
    await expectFooter(`${start + 1}-${start + titles.length} of ${rows.length}`)
    await expectTexts('tbody td:first-child', titles)
  }

  await expectPage(films)

  await click(page, button('comedies from the 90s rated above 7'))
  await expectChips('Major Genre = Comedy', 'Release Date = the 1990s', 'IMDB Rating > 7')
  await expectFooter('1-10 of 23')

  await typeInto(page, 'input[role="combobox"][placeholder]', 'IMDB Rating > 8')
  await page.keyboard.press('Enter')
  const best = films.filter((film) => Number(film['IMDB Rating']) > 8)
  await expectChips('IMDB Rating > 8')
  await expectPage(best)

  await click(page, button('Search'))
  await typeInto(page, named('textbox', 'Search'), '^(the|a) ')
  const found = best.filter((film) => Object.values(film).some((value) => /^(the|a) /i.test(String(value))))
  await expectPage(found)

  await click(page, 'th ::-p-text(IMDB Rating)')
  const sorted = found.toSorted((a, b) => Number(a['IMDB Rating']) - Number(b['IMDB Rating']))
  await expectPage(sorted)

  await click(page, button('Next page'))
  await expectPage(sorted, 10)

  await click(page, button('Menu of Major Genre'))
  await click(page, '[role="dialog"] ::-p-text(Drama)')
  await expectPage(sorted.filter((film) => film['Major Genre'] === 'Drama'))
  await page.keyboard.press('Escape')
  await page.waitForSelector('[role="dialog"]', { hidden: true })

  await click(page, button('average budget by genre'))
  await page.waitForSelector(button('Action: $54,686,147'), { visible: true })
  const genres = new Set(films.map((film) => film['Major Genre']))
  expect(await texts(page, '.frxt-bar-chart__row')).toHaveLength(genres.size)

  expect(complaints).toEqual([])
})
