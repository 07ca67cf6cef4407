import { readFile } from 'node:fs/promises'
import { dataSets } from '../data-files.js'
import { applyFilter, button, cells, expect, filterBox, footer, header, inHarness, open, test } from './fixtures.js'

test('the same table runs on PostgreSQL', async ({ page }) => {
  test.slow()
  const cities = dataSets.cities().filter(({ population }) => population >= 15_000)
  const count = (...countries) => cities.filter(({ country }) => countries.includes(country)).length
  await open(page, '?dataset=server')
  // The database starts in the page, which is slow on a busy machine.
  await expect(footer(page)).toHaveText(`1-10 of ${cities.length}`, { timeout: 90_000 })

  await filterBox(page).pressSequentially('country is u')
  await page.getByRole('option', { name: `US ${count('US').toLocaleString('en')}` }).click()
  await filterBox(page).press('Enter')
  await expect(button(page, 'Country is US')).toBeVisible()
  await button(page, 'Menu of Country').click()
  await page.getByRole('checkbox', { name: /^BR / }).check()
  await page.keyboard.press('Escape')
  await expect(footer(page)).toHaveText(`1-10 of ${count('US', 'BR')}`)

  await button(page, 'Table menu').click()
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Export as JSON').click()])
  expect(JSON.parse(await readFile(await file.path(), 'utf8'))).toEqual(
    cities.filter(({ country }) => ['US', 'BR'].includes(country)),
  )

  await button(page, 'Search').click()
  await page.getByRole('textbox', { name: 'Search' }).fill('^sao p')
  for (let click = 0; click < 2; click++) await header(page, 'Population').getByText('Population').click()
  await expect((await cells(page, 'Name')).first()).toHaveText('São Paulo')
  await page.reload()
  await expect(page.locator('mark').first()).toHaveText('São P', { timeout: 60_000 })
})

test.describe('a slow source', () => {
  // Each query waits in `window.calls` until the test settles it.
  test.beforeEach(async ({ page }) => {
    await inHarness(page, ({ mount, table, numbered, core }) => {
      const engine = core.createEngine(numbered(2500))
      const calls = (window.calls = [])
      const query = (asked, { signal }) =>
        new Promise((resolve, reject) =>
          calls.push({ asked, signal, answer: () => resolve(engine.query(asked)), reject }),
        )
      const source = { ...engine.sliced, query }
      mount(() => table({ source }))
    })
    await settleNewest(page, (call) => call.answer())
  })
  async function settleNewest(page, settle) {
    await page.waitForFunction(() => window.calls.length && !window.calls.at(-1).signal?.aborted)
    await page.evaluate(`(${settle})(window.calls.pop())`)
  }
  const waitForCalls = (page, count) => expect.poll(() => page.evaluate(() => window.calls.length)).toBe(count)

  test('is asked once typing pauses, and an old answer never shows over a newer one', async ({ page }) => {
    await expect(footer(page)).toHaveText('1-10 of 2500')
    await filterBox(page).evaluate(async (input) => {
      for (const letter of 'n < 7') {
        input.value += letter
        await input.dispatchEvent(new Event('input'))
      }
    })
    await waitForCalls(page, 1)
    await filterBox(page).fill('n < 3')
    await waitForCalls(page, 2)
    await expect(page.getByRole('progressbar', { name: 'Loading...' })).toBeVisible()
    await expect(await cells(page, 'n')).toHaveCount(10)
    const asked = await page.evaluate(() =>
      window.calls.toReversed().map((call) => (call.answer(), [call.asked.filter, call.signal.aborted])),
    )
    expect(asked).toEqual([
      ['n < 3', false],
      ['n < 7', true],
    ])
    await expect(footer(page)).toHaveText('1-3 of 3')
  })

  test('shows its failure with a retry', async ({ page }) => {
    await applyFilter(page, 'n < 3')
    await settleNewest(page, (call) => call.reject(new Error('No luck.')))
    await expect(page.getByRole('alert').filter({ hasText: 'No luck. The rows below are from before.' })).toBeVisible()
    await button(page, 'Retry').click()
    await settleNewest(page, (call) => call.answer())
    await expect(footer(page)).toHaveText('1-3 of 3')
    await expect(button(page, 'Retry')).toHaveCount(0)
  })

  test('exports page by page, with progress and cancel', async ({ page }) => {
    await button(page, 'Table menu').click()
    await button(page, 'Export as CSV').click()
    await waitForCalls(page, 1)
    await page.evaluate(() => window.calls[0].answer())
    await expect(page.getByRole('progressbar', { name: 'Exporting' })).toHaveAttribute('aria-valuenow', /^33/)
    await waitForCalls(page, 2)
    await button(page, 'Cancel export').click()
    await expect(page.getByRole('progressbar', { name: 'Exporting' })).toHaveCount(0)
    expect(await page.evaluate(() => window.calls[1].signal.aborted)).toBe(true)
  })
})
