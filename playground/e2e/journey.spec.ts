import { dataSets } from '../data-files.js'
import {
  applyFilter,
  button,
  cells,
  expect,
  footer,
  header,
  open,
  openWithExamples,
  settled,
  test,
} from './fixtures.js'

const films = dataSets.movies()
const titles = (rows) => rows.map((film) => String(film.Title))

test('ask, filter, search, sort, page and choose a profile on the films', { tag: '@short' }, async ({ page }) => {
  await open(page)
  await expect(footer(page)).toHaveText('1-10 of 3201')

  await applyFilter(page, 'comedies from the 90s rated above 7')
  await expect(footer(page)).toHaveText('1-10 of 23')

  await applyFilter(page, 'Major Genre is Drama or Major Genre is Western and IMDB Rating > 8')
  let rows = films.filter((film) => ['Drama', 'Western'].includes(film['Major Genre']) && film['IMDB Rating'] > 8)
  await expect(footer(page)).toHaveText(`1-10 of ${rows.length}`)
  await expect(await cells(page, 'Title')).toHaveText(titles(rows.slice(0, 10)))
  await expect(page.locator('.frxt-group .frxt-chip')).toHaveText(['Major Genre = Drama', 'Major Genre = Western'])
  await expect(page.locator('.frxt-chip').last()).toHaveText('IMDB Rating > 8')

  await button(page, 'Search').click()
  await page.getByRole('textbox', { name: 'Search' }).fill('^(the|c\\W?era) ')
  rows = rows.filter((film) => Object.values(film).some((value) => /^(the|c\W?era) /i.test(value)))
  await expect(footer(page)).toHaveText(`1-10 of ${rows.length}`)

  await header(page, 'Major Genre').getByText('Major Genre').click()
  await header(page, 'Major Genre').getByText('Major Genre').click()
  await button(page, 'Sort (in use)').click()
  await page.getByRole('combobox', { name: 'Sort by' }).and(page.locator('input')).fill('imdb r')
  await page.getByRole('option', { name: 'IMDB Rating' }).click()
  await page.keyboard.press('Escape')
  rows.sort((a, b) => b['Major Genre'].localeCompare(a['Major Genre']) || a['IMDB Rating'] - b['IMDB Rating'])
  await expect(await cells(page, 'Title')).toHaveText(titles(rows.slice(0, 10)))

  await button(page, 'Next page').click()
  await expect(await cells(page, 'Title')).toHaveText(titles(rows.slice(10, 20)))

  await page.getByRole('textbox', { name: 'Search' }).clear()
  await button(page, 'Profiles').click()
  await page.getByRole('dialog').locator('.v-select').first().click()
  await page.getByRole('option', { name: 'millions' }).click()
  await applyFilter(page, 'budget > 240')
  await header(page, 'Production Budget').getByText('Production Budget').click()
  await expect(await cells(page, 'Production Budget')).toHaveText(['$250.0M', '$258.0M', '$300.0M'])
})

test('a list can be shown, filtered and sorted as its count', async ({ page }) => {
  await open(page, '?dataset=countries')
  await button(page, 'Profiles').click()
  await page.getByRole('dialog').locator('.v-select').last().click()
  await page.getByRole('option', { name: 'count' }).click()
  await applyFilter(page, 'borders >= 10')
  await header(page, 'Borders').getByText('Borders').click()
  await expect(await cells(page, 'Name')).toHaveText(['Brazil', 'Russia', 'China'])
  await expect(await cells(page, 'Borders')).toHaveText(['10', '14', '16'])
})

for (const dataset of ['movies', 'countries', 'cities']) {
  test(`every example on the ${dataset} finds rows`, async ({ page }) => {
    await openWithExamples(page, `?dataset=${dataset}`)
    const examples = await page.getByRole('group', { name: 'Examples' }).locator('.v-chip').all()
    expect(examples.length).toBeGreaterThan(1)
    for (const example of examples) {
      const before = await page.locator('table').textContent()
      await example.click()
      await expect(page.locator('table')).not.toHaveText(before)
      await expect(footer(page)).toHaveText(/^1-/)
      await expect(page.locator('.frxt-problem')).toHaveCount(0)
    }
  })
}

test('the first questions fit on one line, and show a filter, a chart, a top ten and a total', async ({ page }) => {
  await open(page)
  const questions = page.getByRole('group', { name: 'Examples' }).locator('.v-chip')
  const tops = await questions.evaluateAll((chips) => chips.map((chip) => chip.getBoundingClientRect().top))
  expect(new Set(tops).size).toBe(1)

  await button(page, 'comedies from the 90s rated above 7').click()
  await expect(footer(page)).toHaveText('1-10 of 23')
  await button(page, 'average budget by genre').click()
  await expect(button(page, 'Action: $54,686,147')).toBeVisible()
  await button(page, 'top 10 by worldwide gross').click()
  await expect(footer(page)).toHaveText('1-10 of 10')
  await expect((await cells(page, 'Title')).first()).toHaveText('Avatar')
  await button(page, 'total budget of spielberg films').click()
  await expect(page.locator('.frxt-totals')).toContainText('$1,374,500,000')

  // The chart went with its example.
  await applyFilter(page, 'total budget by genre')
  await expect(button(page, 'Chart')).toHaveAttribute('aria-pressed', 'false')
})

test('a phone scrolls the table, not the page', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 })
  await openWithExamples(page)
  await page.getByRole('button', { name: /^Major Genre is Drama/ }).click()
  await button(page, 'Switch theme').click()
  await expect(page.locator('.frxt-table')).toHaveClass(/v-theme--dark/)
  await settled(page)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
})
