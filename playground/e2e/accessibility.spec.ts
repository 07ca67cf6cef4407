import { applyFilter, button, expect, filterBox, header, open, test, violations } from './fixtures.js'

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the ${colorScheme} theme, with each menu and the drawer open`, async ({ page }) => {
    test.slow()
    await page.emulateMedia({ colorScheme })
    await open(page)
    const found = new Map()
    async function check(state) {
      for (const violation of await violations(page)) found.set(violation, state)
    }

    for (const name of ['Selection', 'Row details', 'Search', 'Sort']) await button(page, name).click()
    await applyFilter(page, 'genre is drma or western and not imdb rating < 3 and friut > 1')
    await page.getByRole('textbox', { name: 'Search' }).fill('the')
    await header(page, 'Title').getByText('Title').click()
    await header(page, 'Director')
      .getByText('Director')
      .click({ modifiers: ['Shift'] })
    await page.getByRole('checkbox').nth(1).check()
    await check('table')

    for (const name of ['Menu of Major Genre', 'Menu of IMDB Rating', 'Table menu', 'Help', 'Add filter', 'Profiles']) {
      await button(page, name).click()
      await check(name)
      await page.keyboard.press('Escape')
    }
    for (const select of ['.frxt-footer .v-select', '.frxt-sort .v-field']) {
      await page.locator(select).click()
      await check(select)
      await page.keyboard.press('Escape')
    }
    await filterBox(page).fill('genre is ')
    await filterBox(page).press('ArrowDown')
    await check('suggestions')
    expect([...found]).toEqual([])
  })
}
