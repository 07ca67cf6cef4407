import {
  applyFilter,
  button,
  drawn,
  expect,
  filterBox,
  footer,
  header,
  open,
  scroller,
  test,
  violations,
} from './fixtures.js'

const COMEDIES = 'comedies from the 90s rated above 7'
const chips = (page) => page.locator('.frxt-filter__chips .frxt-chip')
const summary = (page) => page.locator('.frxt-summary-chips .frxt-chip')
const problems = (page) => page.locator('.frxt-problem')

async function ask(page, words) {
  await filterBox(page).clear()
  await filterBox(page).pressSequentially(words)
  await filterBox(page).press('Enter')
}

const valuePicker = (page) =>
  page.locator('.frxt-editor .v-select').filter({ hasNotText: 'Among rows with the same' }).last()

async function choose(page, option) {
  await valuePicker(page).click()
  await page.getByRole('option', { name: option, exact: true }).click()
}

test('while a question is typed, its words stay and the rows never move back up', async ({ page }) => {
  await open(page)
  const tops = []
  for (const key of COMEDIES) {
    await filterBox(page).press(key)
    await drawn(page)
    tops.push((await scroller(page).boundingBox()).y)
  }
  await expect(chips(page)).toHaveText(['Major Genre = Comedy', 'Release Date = the 1990s', 'IMDB Rating > 7'])
  await expect(footer(page)).toHaveText('1-10 of 23')
  await expect(filterBox(page)).toHaveValue(COMEDIES)
  expect(tops).toEqual(tops.toSorted((a, b) => a - b))
})

test('while the reader loads, a filter works and a question is no error', async ({ page }) => {
  await open(page)
  const held = []
  await page.route('**/*.js', (route) => void held.push(route))
  await applyFilter(page, 'imdb rating > 9')
  await expect(footer(page)).toHaveText('1-3 of 3')

  await applyFilter(page, 'us gross greater than budget')
  await expect.poll(() => held.length).toBeGreaterThan(0)
  await expect(problems(page)).toHaveCount(0)
  await expect(chips(page)).toHaveCount(0)
  await page.route('**/*.js', (route) => route.continue())
  for (const route of held) await route.continue()
  await expect(footer(page)).toHaveText('1-10 of 1711')
})

test('one click switches a guess, with no menu in the way', async ({ page }) => {
  await open(page)
  await filterBox(page).pressSequentially('top 10 by gross')
  await expect(summary(page)).toHaveText(['Top 10 by US Gross'])
  await expect(page.getByRole('listbox')).toHaveCount(0)
  await button(page, '“gross” as Worldwide Gross').click()
  await expect(summary(page)).toHaveText(['Top 10 by Worldwide Gross'])
  await expect(problems(page)).toHaveCount(0)
  await expect(filterBox(page)).toHaveValue('top 10 by gross')
})

test('unread words are named, the rest applies, and export and select-all wait', async ({ page }) => {
  await open(page)
  await button(page, 'Selection').click()
  await ask(page, 'westerns blorp')
  await expect(problems(page)).toHaveText([/Not understood.*blorp/])
  await expect(footer(page)).toHaveText('1-10 of 36')
  const selectAll = page.getByRole('checkbox', { name: 'Select all', exact: true })
  await expect(selectAll).toBeDisabled()
  await button(page, 'Table menu').click()
  await expect(page.getByText('Export waits')).toBeVisible()
  await page.keyboard.press('Escape')

  await ask(page, 'westerns')
  await expect(selectAll).toBeEnabled()
})

test('a bare value is completed by mouse and by keyboard', async ({ page }) => {
  await open(page)
  await filterBox(page).pressSequentially('spielb')
  await page.getByRole('option', { name: /Steven Spielberg Director · 23/ }).click()
  await expect(footer(page)).toHaveText('1-10 of 23')
  await page.keyboard.type('adve')
  await expect(page.getByRole('option').first()).toHaveText(/Adventure Major Genre/)
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await expect(chips(page)).toHaveText(['Director = Steven Spielberg', 'Major Genre = Adventure'])
})

test('the placeholder and the help ask about this table', async ({ page }) => {
  await open(page)
  await expect(filterBox(page)).toHaveAttribute('placeholder', /imdb rating/i)
  await button(page, 'Help').click()
  const example = page.locator('.frxt-examples button').first()
  const words = await example.innerText()
  await example.click()
  await expect(filterBox(page)).toHaveValue(words)
  await expect(chips(page).first()).toBeVisible()
  await expect(footer(page)).toHaveText(/^1-\d+ of (?!3201)/)
})

test('a named column comes into view, clear of a pinned one', async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 900 })
  await open(page)
  await button(page, 'Menu of Title').click()
  await button(page, 'Pin').click()
  await page.keyboard.press('Escape')
  const named = header(page, 'Running Time min')
  await ask(page, 'longer than 2 hours')
  await expect(named).toBeInViewport({ ratio: 0.98 })

  await ask(page, 'longer than 2 hours westerns')
  await expect(header(page, 'Major Genre')).toBeInViewport({ ratio: 0.98 })
  const pinned = await header(page, 'Title').boundingBox()
  await expect
    .poll(async () => (await header(page, 'Major Genre').boundingBox()).x)
    .toBeGreaterThanOrEqual(pinned.x + pinned.width - 1)
})

for (const [words, shown, option, strict] of [
  ['us gross greater than budget', 'Production Budget', 'US DVD Sales', 'US Gross > field("US DVD Sales")'],
  ['rated above average', 'mean of IMDB Rating', 'median of IMDB Rating', 'IMDB Rating > median("IMDB Rating")'],
  ['released in december', 'December', 'November', 'month of Release Date = November'],
]) {
  test(`the chip of "${words}" is edited by picking, which ends the question`, async ({ page }) => {
    await open(page)
    await applyFilter(page, words)
    await chips(page).getByText(shown).click()
    await expect(valuePicker(page)).toContainText(shown)
    await choose(page, option)
    await button(page, 'Apply').click()
    await expect(filterBox(page)).toHaveValue(strict)
  })
}

test('an average gives way to a typed number, and a decade to another', async ({ page }) => {
  await open(page)
  await applyFilter(page, 'from the 90s rated above average')
  await chips(page).getByText('mean of IMDB Rating').click()
  await choose(page, 'Type a value…')
  await page.getByRole('textbox', { name: 'Value' }).fill('8')
  await page.keyboard.press('Enter')
  await chips(page).getByText('the 1990s').click()
  await page.getByRole('textbox', { name: 'Value', exact: true }).last().fill('the 1980s')
  await page.keyboard.press('Enter')
  await expect(filterBox(page)).toHaveValue('Release Date = "the 1980s" and IMDB Rating > 8')
})

test('a facet ends the question and keeps its effects', async ({ page }) => {
  await open(page)
  await ask(page, 'top 5 westerns by budget')
  await expect(summary(page)).toHaveText(['Top 5 by Production Budget'])
  await button(page, 'Menu of Major Genre').click()
  await page.getByRole('checkbox', { name: /^Musical/ }).check()
  await expect(filterBox(page)).toHaveValue(/^Major Genre .*Western.*Musical/)
  await expect(summary(page)).toHaveText(['Top 5 by Production Budget'])
})

test('a question is one step of history, and survives a reload and a saved view', async ({ page }) => {
  async function expectShown(words, rows) {
    await expect(filterBox(page)).toHaveValue(words)
    await expect(footer(page)).toHaveText(rows)
  }
  await open(page)
  await ask(page, COMEDIES)
  await expectShown(COMEDIES, '1-10 of 23')
  await page.goBack()
  await expectShown('', '1-10 of 3201')
  await page.goForward()
  await expectShown(COMEDIES, '1-10 of 23')
  await page.reload()
  await expectShown(COMEDIES, '1-10 of 23')

  await button(page, 'Table menu').click()
  await page.getByRole('textbox', { name: 'Name this view' }).fill('Good laughs')
  await page.keyboard.press('Enter')
  await expect(button(page, 'Good laughs')).toBeVisible()
  await open(page)
  await button(page, 'Table menu').click()
  await button(page, 'Good laughs').click()
  await expectShown(COMEDIES, '1-10 of 23')
})

for (const [dataset, words, first] of [
  ['countries', '5 largest landlocked countries in Africa', 'Chad'],
  ['cities', '10 biggest cities in Japan', 'Tokyo'],
  ['server', '10 biggest cities in Japan', 'Tokyo'],
]) {
  test(`a question is answered on ${dataset}`, async ({ page }) => {
    test.slow()
    await open(page, `?dataset=${dataset}`)
    await expect(footer(page)).toHaveText(/^1-10 of/, { timeout: 90_000 })
    await ask(page, words)
    await expect(page.locator('tbody td').first()).toHaveText(first)
    await expect(problems(page)).toHaveCount(0)
  })
}

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`a question fits ${width} px, and axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 900 })
    await open(page)
    await applyFilter(page, 'comedies sorted by gross blorp')
    await expect(page.getByRole('group', { name: 'Other meanings' })).toBeVisible()
    expect(await violations(page)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  })
}
