import { applyFilter, button, cells, expect, filterBox, footer, header, inHarness, open, test } from './fixtures.js'

test(
  'at a million rows, long work shows progress, and only the last query is answered',
  { tag: '@soak' },
  async ({ page }) => {
    await open(page, '?dataset=million')
    await button(page, 'Search').click()
    await page.getByRole('textbox', { name: 'Search' }).fill('^\\d+\\D\\d{9}$')
    await expect(page.getByRole('progressbar', { name: 'Loading...' })).toBeVisible()
    await filterBox(page).pressSequentially('country is IS')
    await page.getByRole('textbox', { name: 'Search' }).fill('reykjavik')
    await expect(footer(page)).toHaveText('1-8 of 8')
    await expect(page.getByRole('progressbar', { name: 'Loading...' })).toHaveCount(0)
  },
)

for (const size of [5000, 1_000_000]) {
  const tag = size > 5000 ? ['@soak'] : []
  test(`"All" of ${size} rows draws only those in view, from the first to the last`, { tag }, async ({ page }) => {
    await inHarness(
      page,
      ({ mount, table, numbered }, size) => {
        const records = numbered(size)
        mount(() => table({ records, itemsPerPage: -1 }))
      },
      size,
    )
    await expect(footer(page)).toHaveText(`1-${size} of ${size}`)
    const scrollTo = (share) =>
      page.locator('.v-table__wrapper').evaluate((box, share) => (box.scrollTop = share * box.scrollHeight), share)
    const row = (n) => page.getByRole('cell', { name: `row ${n}`, exact: true })

    await expect(row(0)).toBeInViewport()
    await scrollTo(0.5)
    await expect
      .poll(async () => Number(await (await cells(page, 'n')).first().textContent()))
      .toBeGreaterThan(size * 0.49)
    const drawn = (await (await cells(page, 'n')).allTextContents()).map(Number)
    expect(drawn.length).toBeLessThan(50)
    expect(drawn).toEqual(drawn.map((_, at) => drawn[0] + at))
    await expect(row(drawn[drawn.length >> 1])).toBeInViewport()
    await scrollTo(1)
    await expect(row(size - 1)).toBeInViewport({ ratio: 0.9 })

    await header(page, 'n').getByText('n', { exact: true }).click()
    await expect(row(0)).toBeInViewport()
    await scrollTo(1)
    await applyFilter(page, 'n < 3')
    await expect(await cells(page, 'n')).toHaveText(['0', '1', '2'])
  })
}
