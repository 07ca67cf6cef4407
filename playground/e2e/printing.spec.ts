import { cell, expect, inHarness, ROW_PROPS, rowsDrawn, scroller, scrollTo, test } from './fixtures.js'

function setup({ mount, table, wide }, { given, rows, columns }) {
  const props = { [given]: wide(rows, columns), itemsPerPage: -1, height: 500 }
  mount(() => table(props))
  // Added after the table's own listener, so it sees what the browser is about to print.
  addEventListener('beforeprint', () => {
    const rows = document.querySelectorAll('[data-frxt-row]')
    const note = document.querySelector('.frxt-printed')?.textContent
    window.printed = { first: rows[0].dataset.frxtRow, rows: rows.length, note }
  })
}
const printed = (page) => page.evaluate(() => window.printed)

/** A headless browser has no dialog to close, so it never ends a print that a script began. */
const printByScript = (page) =>
  page.evaluate(() => {
    window.print()
    dispatchEvent(new Event('afterprint'))
  })

for (const given of ROW_PROPS) {
  const ways = { 'the browser': (page) => page.pdf(), 'a script': printByScript }
  for (const [who, print] of Object.entries(ways)) {
    test(`${who} prints all 1,000 ${given}, and the table is then as it was`, async ({ page }) => {
      await inHarness(page, setup, { given, rows: 1000, columns: 0 })
      await scrollTo(page, { top: 26_000 })
      await expect(cell(page, 'row 502')).toBeInViewport()
      await print(page)
      expect(await printed(page)).toEqual({ first: '0', rows: 1000 })
      await expect(cell(page, 'row 502')).toBeInViewport()
      expect(await scroller(page).evaluate((box) => box.scrollTop)).toBe(26_000)
      expect(await page.locator('[data-frxt-row]').count()).toBeLessThan(50)
    })
  }

  test(`past the limit, the paper says how many ${given} it has`, async ({ page }) => {
    await inHarness(page, setup, { given, rows: 2500, columns: 0 })
    await rowsDrawn(page)
    await printByScript(page)
    expect(await printed(page)).toEqual({ first: '0', rows: 2000, note: expect.stringMatching(/2,000.*2,500/) })
    await expect(page.locator('.frxt-printed')).toHaveCount(0)
  })

  for (const columns of [12, 40]) {
    test(`${columns} more columns of ${given} fit on the paper`, async ({ page }) => {
      await page.setViewportSize({ width: 720, height: 900 })
      await inHarness(page, setup, { given, rows: 20, columns })
      await page.emulateMedia({ media: 'print' })
      const last = await cell(page, `cell_19_${columns - 1}`).boundingBox()
      expect(last.x + last.width).toBeLessThanOrEqual(720)
      expect(await scroller(page).evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0)
    })
  }
}
