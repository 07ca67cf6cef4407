import { readFile } from 'node:fs/promises'
import {
  applyFilter,
  button,
  cells,
  expect,
  filterBox,
  footer,
  header,
  inHarness,
  open,
  ROW_PROPS,
  scroller,
  scrollTo,
  test,
} from './fixtures.js'

/**
 * A table of 40,000 rows, which is large enough to be queried in slices. Row 0 counts the changes, and each also adds a
 * row and removes the one that was added before.
 */
async function openStream(page, props = {}) {
  await inHarness(
    page,
    ({ mount, table, frxt }, props) => {
      const kinds = ['ash', 'aspen', 'alder', 'birch']
      const row = (id) => ({ id, name: `row ${id}`, kind: kinds[id % 4], beat: 0 })
      const records = Array.from({ length: 40_000 }, (_, id) => row(id))
      const live = (window.live = { beat: 0, records })
      mount(() => {
        live.store ??= frxt.useRecordsStore('live')
        return table({ records, storeId: 'live', ...props })
      })
      live.store.upsertRecords([row(40_000)])
      setInterval(() => {
        records[0].beat = records[39_999].beat = ++live.beat
        live.store.refresh([0, 39_999])
        live.store.removeRecords([40_000 + (live.beat - 1) * 4])
        live.store.upsertRecords([row(40_000 + live.beat * 4)])
      }, 10)
    },
    props,
  )
  await expect(footer(page)).toContainText(' of ')
}

/** Waits until the rows, and then the counts beside them, have been updated twice more. */
async function updated(page) {
  for (let round = 0; round < 2; round++) {
    const before = await page.evaluate(() => window.live.store.countsVersion)
    await page.waitForFunction((before) => window.live.store.countsVersion > before, before)
  }
}

test('the live cities change until they are paused, and answer a question meanwhile', async ({ page }) => {
  await open(page, '?dataset=live')
  await expect(footer(page)).toHaveText(/of 1352(?!33)\d\d/)
  await applyFilter(page, 'cities in Iceland over 100k people')
  await expect((await cells(page, 'Name')).first()).toHaveText('Reykjavík')
  await button(page, 'Pause').click()
  const count = await page.locator('.feed__count').textContent()
  await button(page, 'Resume').click()
  await expect(page.locator('.feed__count')).not.toHaveText(count)
})

test('a slow search ends while rows keep changing, and no change makes the table busy', async ({ page }) => {
  await openStream(page)
  await page.evaluate(() => (window.live.store.search = '^row (0|1\\d{3}7)$'))
  await expect(footer(page)).toHaveText('1-10 of 1001')
  await page.evaluate(() => {
    const { live, kit } = window
    live.waits = 0
    const isWaiting = () => live.store.isBusy || live.store.isTotalStale
    kit.vue.watch(isWaiting, () => live.waits++, { flush: 'sync' })
  })
  const beat = (await cells(page, 'beat')).first()
  for (let round = 0; round < 3; round++) await expect(beat).not.toHaveText(await beat.textContent())
  expect(await page.evaluate(() => window.live.waits)).toBe(0)
})

test('the highlighted suggestion, a chip editor and a column menu outlast updates', async ({ page }) => {
  await openStream(page, { questions: false })
  await filterBox(page).pressSequentially('kind is a')
  await expect(page.getByRole('option')).toHaveText(Array(3).fill(/ash|aspen|alder/))
  await filterBox(page).press('ArrowDown')
  await filterBox(page).press('ArrowDown')
  const chosen = page.getByRole('option', { selected: true })
  const label = await chosen.textContent()
  await updated(page)
  await expect(chosen).toHaveText(label)

  await applyFilter(page, 'beat < 1000000')
  await page.locator('button.frxt-chip__body').filter({ hasText: 'beat' }).click()
  const value = page.locator('.frxt-editor input').last()
  await value.fill('1')
  await updated(page)
  await expect(value).toBeFocused()
  await value.press('Enter')
  await expect(footer(page)).toHaveText('1-10 of 39999')

  await header(page, 'kind').hover()
  await header(page, 'kind').locator('[aria-haspopup]').click()
  const birch = page.getByRole('checkbox', { name: /birch/ })
  await birch.focus()
  await updated(page)
  await expect(birch).toBeFocused()
})

test('the page and the scroll position outlast updates', async ({ page }) => {
  await openStream(page, { itemsPerPage: 5000, page: 3 })
  await scrollTo(page, { top: 50_000 })
  await updated(page)
  const where = () => scroller(page).evaluate((box) => [box.scrollTop, box.querySelector('[data-frxt-row]').innerText])
  const before = await where()
  await updated(page)
  expect(before[0]).toBeGreaterThan(40_000)
  expect(await where()).toEqual(before)
  await expect(footer(page)).toHaveText('10001-15000 of 40001')
})

test('an opened group follows the changes', async ({ page }) => {
  await openStream(page, { groupBy: ['kind'] })
  await page
    .getByRole('button', { name: /\bash\b/ })
    .first()
    .click()
  const first = page.locator('.frxt-group-contents tbody tr').first()
  await expect(first).toContainText('row 0')
  for (let round = 0; round < 2; round++) await expect(first).not.toHaveText(await first.textContent())
})

for (const prop of ROW_PROPS) {
  for (const hasIds of [true, false]) {
    test(`an input keeps its focus and caret when its row moves (${prop}, ids: ${hasIds})`, async ({ page }) => {
      await inHarness(
        page,
        ({ mount, table, vue }, { prop, hasIds }) => {
          const row = (n) => ({ ...(hasIds && { id: n }), name: `row ${n}`, n })
          const list = vue.reactive([1, 2, 3, 4, 5].map(row))
          const live = (window.live = { list, row, blurs: 0 })
          const input = ({ item }) => vue.h('input', { 'aria-label': item.name, onBlur: () => live.blurs++ })
          const sortSpecification = [{ field: 'n', isAscending: true }]
          mount(() => table({ [prop]: list, sortSpecification }, { 'item.name': input }))
        },
        { prop, hasIds },
      )
      const input = page.getByRole('textbox', { name: 'row 3' })
      await input.pressSequentially('ad')
      await input.press('ArrowLeft')
      const order = () => page.locator('tbody input').evaluateAll((all) => all.map((one) => one.ariaLabel[4]).join(''))

      await page.evaluate(() => (window.live.list[2].n = 9))
      await expect.poll(order).toBe('12453')
      await page.keyboard.type('b')
      await page.evaluate(() => {
        window.live.list[2].n = -1
        window.live.list.unshift(window.live.row(0))
      })
      await expect.poll(order).toBe('301245')
      await page.keyboard.type('c')
      await expect(input).toHaveValue('abcd')
      expect(await page.evaluate(() => window.live.blurs)).toBe(0)
    })
  }
}

test('export and select-all take one state of the rows while they change', async ({ page }) => {
  await openStream(page, { showSelect: true, selectStrategy: 'all' })
  await page.locator('.frxt-table-menu button').click()
  const download = page.waitForEvent('download')
  await button(page, 'Export as JSON').click()
  const rows = JSON.parse(await readFile(await (await download).path(), 'utf8'))
  const { beat } = rows[0]
  expect([rows.length, rows[39_999].beat, rows[40_000].id]).toEqual([40_001, beat, 40_000 + beat * 4])

  await page.getByRole('checkbox', { name: 'Select all' }).click()
  // The row that was added last is selected too, until it is removed.
  await expect.poll(() => page.evaluate(() => window.live.store.selected.length)).toBe(40_000)
})
