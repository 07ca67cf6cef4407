import {
  button,
  cell,
  expect,
  filterBox,
  footer,
  inHarness,
  open,
  openWithExamples,
  scroller,
  scrollTo,
  settled,
  test,
  violations,
} from './fixtures.js'

const groups = (page) => page.locator('.frxt-group-row')
const chips = (page) => page.locator('.frxt-summary-chips .frxt-chip')
const bars = (page) => page.locator('.frxt-bar-chart__row')

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in groups, totals and charts in the ${colorScheme} theme`, async ({ page }) => {
    test.slow()
    await page.emulateMedia({ colorScheme })
    await openWithExamples(page)
    async function check(shown) {
      await expect(shown).toBeVisible()
      expect(await violations(page)).toEqual([])
    }

    for (const name of ['Selection', 'Total of the ten biggest budgets']) await button(page, name).click()
    await check(page.locator('.frxt-totals'))
    for (const name of ['Average gross by genre', 'Musical', 'Concert/Performance']) await button(page, name).click()
    await check(bars(page).first())
    for (const name of ['Films per decade', 'Add a group, total or limit', 'Condition on groups'])
      await button(page, name).click()
    await check(page.locator('.frxt-line-chart'))
  })
}

test('the keyboard alone groups, opens, selects and ungroups', async ({ page }) => {
  await open(page)
  await button(page, 'Selection').click()
  await button(page, 'Menu of Major Genre').press('Enter')
  await button(page, 'Group by Major Genre').press('Enter')
  await expect(button(page, 'By Major Genre')).toBeFocused()

  await page.getByRole('checkbox', { name: 'Select Action' }).press('Space')
  await expect(page.getByText('420 selected')).toBeVisible()
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(button(page, 'Action')).toHaveAttribute('aria-expanded', 'true')
  await expect(
    page.getByRole('table', { name: 'Rows of Action' }).getByRole('checkbox', { checked: true }),
  ).toHaveCount(50)
  await button(page, 'Show more (370 left)').press('Enter')
  await expect(button(page, 'Show more (320 left)')).toBeFocused()

  await button(page, 'Remove By Major Genre').press('Enter')
  await expect(footer(page)).toHaveText('1-10 of 3201')
  await expect(page.locator('.frxt-controls :focus')).toHaveCount(1)
})

test('the chart loads when it is first shown, and a bar narrows to its group', async ({ page }) => {
  const loaded = []
  page.on('request', (request) => /SummaryChart.*\.js/.test(request.url()) && loaded.push(request.url()))
  await openWithExamples(page)
  await button(page, 'Best directors of five films or more').click()
  await expect(groups(page)).toHaveCount(10)
  expect(loaded).toEqual([])
  await button(page, 'Chart').click()
  await expect(bars(page)).toHaveCount(10)
  expect(loaded).toHaveLength(1)

  await bars(page).first().press('ArrowDown')
  await expect(button(page, 'Christopher Nolan: 8.2')).toBeFocused()
  await bars(page).nth(1).click()
  await expect(filterBox(page)).toHaveValue(/Christopher Nolan/)
  await expect(footer(page)).toHaveText('1-7 of 7')
  await expect(page.locator('.frxt-totals')).toContainText('from 7 rows')
})

test("a line's points show their values on focus", async ({ page }) => {
  await openWithExamples(page)
  await button(page, 'Films per decade').click()
  await button(page, '1920–1929: 6').press('ArrowRight')
  await expect(page.getByText('1930–1939: 15')).toBeVisible()
  await expect(page.getByText('1920–1929: 6')).toBeHidden()
})

test('a link keeps the summary and the chart, and Back ends them', async ({ page }) => {
  await openWithExamples(page)
  await button(page, 'Average gross by genre').click()
  await expect(bars(page).first()).toBeVisible()
  await expect(page).toHaveURL(/view=/)
  await page.reload()
  await expect(bars(page).first()).toHaveAccessibleName('Adventure: $241,171,386')
  await expect(chips(page)).toHaveCount(3)
  await page.goBack()
  await expect(footer(page)).toHaveText('1-10 of 3201')
  await expect(chips(page)).toHaveCount(0)
})

test('100,000 groups page and scroll as rows do', async ({ page }) => {
  await inHarness(page, ({ mount, table }) => {
    const records = Array.from({ length: 200_000 }, (_, n) => ({ n, pair: `pair ${n >> 1}` }))
    mount(() => table({ records, groupBy: ['pair'], aggregates: [{ function: 'max', field: 'n' }] }))
  })
  await expect(footer(page)).toHaveText('1-10 of 100000')
  await button(page, 'Last page').click()
  await expect(groups(page).last()).toHaveText(/pair 99999\s*2\s*199,999/)

  await page.locator('.frxt-footer .v-select').click()
  await page.getByRole('option', { name: 'All' }).click()
  await expect(footer(page)).toHaveText('1-100000 of 100000')
  await scrollTo(page, { top: 1e8 })
  await button(page, 'pair 99998').click()
  await expect(cell(page, '199996')).toBeInViewport()
  expect(await groups(page).count()).toBeLessThan(60)

  await button(page, 'Maximum of n').last().click()
  await expect(groups(page).first()).toHaveText(/pair 99999/)
  await expect(groups(page).first()).toBeInViewport()
})

test('groups on PostgreSQL open into their rows', async ({ page }) => {
  test.slow()
  await openWithExamples(page, '?dataset=server')
  await button(page, 'Population by country').click()
  await button(page, 'CN').click()
  await expect(
    page.getByRole('table', { name: 'Rows of CN' }).getByRole('cell', { name: 'CN', exact: true }),
  ).toHaveCount(50)
})

test('nothing is wider than a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 })
  await openWithExamples(page)
  for (const name of ['Average gross by genre', 'Adventure']) await button(page, name).click()
  await expect(bars(page).first()).toBeVisible()
  await settled(page)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  expect(
    await scroller(page)
      .first()
      .evaluate((box) => box.scrollWidth - box.clientWidth),
  ).toBe(0)
})
