import { readFile } from 'node:fs/promises'
import { applyFilter, button, cells, expect, filterBox, footer, header, open, test, titles } from './fixtures.js'

const box = (page, name) => page.getByRole('checkbox', { name, exact: true })
const widthOf = async (page, title) => Math.round((await header(page, title).boundingBox()).width)

test('facets follow the other filters, and write ordinary clauses', async ({ page }) => {
  await open(page)
  await applyFilter(page, 'director contains spielberg')
  await button(page, 'Menu of Major Genre').click()
  await box(page, 'Drama 9').check()
  await box(page, 'Action 4').check()
  await expect(filterBox(page)).toHaveValue('Director contains "spielberg" and Major Genre in ("Drama", "Action")')
  await expect(footer(page)).toHaveText('1-10 of 13')
  await page.keyboard.press('Escape')
  await expect(button(page, 'Menu of Major Genre')).toBeFocused()

  await applyFilter(page, '')
  await button(page, 'Menu of Release Date').click()
  await page.locator('.frxt-bars > [title^="1990 – 1994"]').hover()
  await page.mouse.down()
  await page.locator('.frxt-bars > [title^="1995 – 1999"]').hover()
  await page.mouse.up()
  await expect(filterBox(page)).toHaveValue('Release Date between "1990" and "1999"')
  await expect(footer(page)).toHaveText('1-10 of 769')
  await page.getByLabel('To', { exact: true }).fill('soon')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('dialog')).toContainText("'soon' is not a date")
})

test('columns are moved, resized, pinned and hidden by keyboard', async ({ page }) => {
  await open(page)
  const act = async (...names) => {
    await expect(button(page, 'Menu of Director')).toBeFocused()
    await page.keyboard.press('Enter')
    for (const name of names) await button(page, name).press('Enter')
  }
  await button(page, 'Menu of Director').focus()
  await act('Move earlier')
  await expect(titles(page).nth(3)).toHaveText('Director')
  const before = await widthOf(page, 'Director')
  await act('Wider', 'Wider', 'Narrower', 'Pin')
  await expect(titles(page).first()).toHaveText('Director')
  await expect.poll(() => widthOf(page, 'Director')).toBe(before + 32)
  await page.locator('.v-table__wrapper').evaluate((wrapper) => (wrapper.scrollLeft = 900))
  await expect(header(page, 'Director')).toBeInViewport({ ratio: 1 })
  await act('Hide')
  await expect(header(page, 'Director')).toHaveCount(0)
  await expect(button(page, 'Menu of Title')).toBeFocused()
  await button(page, 'Table menu').press('Enter')
  await box(page, 'Director').press('Space')
  await expect(header(page, 'Director')).toBeVisible()
})

test('columns are moved and resized by mouse, without sorting', async ({ page }) => {
  await open(page)
  await header(page, 'Director').dragTo(header(page, 'Title'))
  await expect(titles(page).first()).toHaveText('Director')
  const before = await widthOf(page, 'Title')
  const grip = await header(page, 'Title').locator('.frxt-header__grip').boundingBox()
  await page.mouse.move(grip.x + 3, grip.y + 5)
  await page.mouse.down()
  await page.mouse.move(grip.x - 77, grip.y + 5, { steps: 4 })
  await page.mouse.up()
  await expect.poll(() => widthOf(page, 'Title')).toBe(before - 80)
  await expect(page.locator('[aria-sort]')).toHaveCount(0)
})

test('matches are marked through accents', async ({ page }) => {
  await open(page, '?dataset=cities')
  await button(page, 'Search').click()
  await page.getByRole('textbox', { name: 'Search' }).fill('^(giessen|sao paulo)$')
  await expect(page.locator('mark')).toHaveText(['São Paulo', 'Gießen', 'Giessen'])
})

test('select-all takes the matching rows on all pages, and waits while the filter has an error', async ({ page }) => {
  await open(page, '?dataset=countries')
  await button(page, 'Selection').click()
  await box(page, 'Select Aruba').check()
  await applyFilter(page, 'region is oceania and blorp > 5')
  await expect(box(page, 'Select all')).toBeDisabled()
  await applyFilter(page, 'region is oceania')
  await box(page, 'Select all').click()
  await expect(page.getByText('28 selected')).toBeVisible()
  await button(page, 'Next page').click()
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(11)
  await box(page, 'Select all').click()
  await expect(page.getByText('1 selected')).toBeVisible()
})

test('rows expand, the header stays, and right-to-left mirrors the table', async ({ page }) => {
  await open(page)
  for (const extra of ['Row details', 'Rich cells', 'Fixed header', 'Right to left']) await button(page, extra).click()
  await button(page, 'Details of Slam').click()
  await expect(page.locator('.details')).toContainText('Trimark')
  await expect(page.locator('meter').first()).toBeVisible()
  await page.locator('.v-table__wrapper').evaluate((wrapper) => (wrapper.scrollTop = 300))
  const [title, genre, wrapper] = await Promise.all(
    [header(page, 'Title'), header(page, 'Major Genre'), page.locator('.v-table__wrapper')].map((it) =>
      it.boundingBox(),
    ),
  )
  expect([title.x > genre.x, Math.round(title.y - wrapper.y)]).toEqual([true, 0])
  await expect(footer(page)).toHaveText('1-10 من 3201')
  await button(page, 'Right to left').click()
  await expect(footer(page)).toHaveText('1-10 of 3201')
})

test('an export has all matching rows, in the shown order and columns', async ({ page }) => {
  const columns = {
    order: ['code'],
    hidden: ['capital', 'subregion', 'languages', 'currencies', 'borders', 'latlng', 'name.official'],
  }
  await open(
    page,
    `?dataset=countries&view=${JSON.stringify({ v: 1, filter: 'region = Africa', sort: ['-area'], columns })}`,
  )
  await expect(await cells(page, 'Code')).toHaveCount(10)
  async function download(format) {
    await button(page, 'Table menu').click()
    const [file] = await Promise.all([page.waitForEvent('download'), button(page, `Export as ${format}`).click()])
    return readFile(await file.path(), 'utf8')
  }
  const lines = (await download('CSV')).split('\r\n')
  expect(lines.slice(0, 2)).toEqual([
    '\ufeffCode,Name,Region,Area (km²),Landlocked',
    'DZA,Algeria,Africa,"2,381,741",false',
  ])
  expect(lines).toHaveLength(61)
  const [first] = JSON.parse(await download('JSON'))
  expect(first).toEqual({ code: 'DZA', 'name.common': 'Algeria', region: 'Africa', area: 2381741, landlocked: false })
})
