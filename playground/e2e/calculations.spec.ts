import { button, cells, expect, header, open, test, violations } from './fixtures.js'

const chips = (page) => page.locator('.frxt-summary-chips .frxt-chip')
const input = (page, name) =>
  page
    .getByRole('dialog')
    .locator('input')
    .and(page.getByLabel(name, { exact: true }))

async function choose(page, name, option) {
  await input(page, name).press('Enter')
  await page.getByRole('option', { name: option, exact: true }).click()
}

test('a column is added with suggestions, mended, sorted, and kept in the link', async ({ page }) => {
  await open(page)
  await button(page, 'Table menu').click()
  await button(page, 'Add a column').click()
  await input(page, 'Name').fill('Profit')
  await input(page, 'Formula').pressSequentially('world')
  await page.getByRole('option', { name: /^Worldwide Gross/ }).click()
  await page.keyboard.type(' - Title')
  await page.keyboard.press('Enter')
  await expect(page.getByText("'Title' does not hold numbers")).toBeVisible()
  expect(await violations(page)).toEqual([])

  await input(page, 'Formula').fill('Worldwide Gross - prod')
  for (const key of ['ArrowDown', 'Enter', 'Enter']) await page.keyboard.press(key)
  await expect(chips(page)).toHaveText(['Profit = Worldwide Gross - Production Budget'])
  await expect(header(page, 'Profit')).toBeInViewport()
  await button(page, 'Profit').click()
  await button(page, 'Profit').click()
  await expect(page).toHaveURL(/-Profit/)
  await page.reload()
  await expect((await cells(page, 'Profit')).first()).toHaveText('$2,530,891,499')
})

test('a share and the best of each group are made without a question', async ({ page }) => {
  await open(page)
  for (const name of ['Table menu', 'Add a group, total or limit', 'Total']) await button(page, name).click()
  await choose(page, 'Function', 'Share')
  await input(page, 'Share of rows where').pressSequentially('Major Genre is Dra')
  await page.getByRole('option', { name: /^Drama/ }).click()
  await button(page, 'Apply').click()
  await expect(page.locator('.frxt-totals__value')).toHaveText('24.6%')

  for (const name of ['Add a group, total or limit', 'Limit']) await button(page, name).click()
  await input(page, 'How many').fill('3')
  await choose(page, 'In each', 'Major Genre')
  await choose(page, 'Chosen by', 'IMDB Rating')
  expect(await violations(page)).toEqual([])
  await button(page, 'Apply').click()
  await expect(chips(page)).toHaveText([
    'Share of rows where Major Genre is Drama',
    'Top 3 in each Major Genre, by IMDB Rating',
  ])
})
