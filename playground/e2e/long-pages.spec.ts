import { cell, drawn, expect, inHarness, ROW_PROPS, scroller, scrollTo, test } from './fixtures.js'

/** The first row in view, how far its top is from the view's, and how many pixels of the view show no row. */
const view = (page) =>
  scroller(page).evaluate((box) => {
    const top = box.getBoundingClientRect().top + box.querySelector('thead').offsetHeight
    const bottom = box.getBoundingClientRect().top + box.clientHeight
    const shownOf = (row) => {
      const rect = row.getBoundingClientRect()
      return Math.max(0, Math.min(bottom, rect.bottom) - Math.max(top, rect.top))
    }
    const first = [...box.querySelectorAll('[data-frxt-row]')].find(shownOf)
    const gap = [...box.querySelectorAll('.frxt-spacer')].reduce((sum, spacer) => sum + shownOf(spacer), 0)
    return { first: Number(first?.dataset.frxtRow), offset: first?.getBoundingClientRect().top - top, gap }
  })

/** Scrolls in steps, and gives each step in which the rows did not move by as much, or left a gap. */
const jumpsWhileScrolling = (page, step, steps) =>
  scroller(page).evaluate(
    async (box, [step, steps]) => {
      const rows = () => [...box.querySelectorAll('[data-frxt-row]')]
      const topOf = (row) => row.getBoundingClientRect().top
      const jumps = []
      for (let at = 0; at < steps; at++) {
        const watched = rows().findLast((row) => topOf(row) <= topOf(box) + 60)
        const [mark, before] = [watched.dataset.frxtRow, topOf(watched)]
        box.scrollTop += step
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
        const moved = before - topOf(rows().find((row) => row.dataset.frxtRow === mark))
        if (Math.abs(moved - step) > 2) jumps.push({ mark, moved })
      }
      return jumps
    },
    [step, steps],
  )

for (const given of ROW_PROPS) {
  test.describe(`a long page of ${given}`, () => {
    test('is where it was left after KeepAlive', async ({ page }) => {
      const setup = ({ mount, table, wide, vue: { h, ref, KeepAlive } }, given) => {
        const props = { [given]: wide(2000, 0), itemsPerPage: -1 }
        const [Rows, Other] = [{ render: () => table(props) }, { render: () => h('p', 'Elsewhere') }]
        const isAway = (window.isAway = ref(false))
        mount(() => h(KeepAlive, () => h(isAway.value ? Other : Rows)))
      }
      await inHarness(page, setup, given)
      await scrollTo(page, { top: 50_000 })
      const before = await view(page)
      expect(before.first).toBeGreaterThan(900)
      await page.evaluate(() => (window.isAway.value = true))
      await expect(page.getByText('Elsewhere')).toBeVisible()
      await drawn(page)
      await page.evaluate(() => (window.isAway.value = false))
      await expect.poll(() => view(page)).toEqual({ ...before, gap: 0 })
    })

    test('keeps its place while hidden, and fills the view when the window grows', async ({ page }) => {
      await page.setViewportSize({ width: 1280, height: 400 })
      await inHarness(
        page,
        ({ mount, table, wide }, given) => {
          const props = { [given]: wide(2000, 0), itemsPerPage: -1 }
          mount(() => table(props))
        },
        given,
      )
      await scrollTo(page, { top: 50_000 })
      const before = await view(page)
      await page.locator('#app').evaluate((app) => (app.style.display = 'none'))
      await drawn(page)
      await page.setViewportSize({ width: 1280, height: 2400 })
      await page.locator('#app').evaluate((app) => (app.style.display = ''))
      await expect.poll(() => view(page)).toEqual({ ...before, gap: 0 })
      await page.setViewportSize({ width: 1280, height: 4000 })
      await drawn(page)
      await expect.poll(() => view(page)).toEqual({ ...before, gap: 0 })
    })

    test('scrolls evenly through a 900 px expanded row, and back', async ({ page }) => {
      const setup = ({ mount, table, wide, vue: { h } }, given) => {
        const props = { [given]: wide(2000, 0), itemsPerPage: -1, height: 400, showExpand: true, expanded: [3] }
        const details = () => h('tr', h('td', { colspan: 4 }, h('div', { style: 'height: 900px' }, 'Details')))
        mount(() => table(props, { 'expanded-row': details }))
      }
      await inHarness(page, setup, given)
      await expect(page.getByText('Details', { exact: true }).last()).toBeVisible()
      expect(await jumpsWhileScrolling(page, 150, 14)).toEqual([])
      expect((await view(page)).first).toBeGreaterThan(20)
      expect(await jumpsWhileScrolling(page, -150, 14)).toEqual([])
      expect(await view(page)).toMatchObject({ first: 0, gap: 0 })
    })

    test('scrolls evenly through rows of uneven height, and reaches each row', async ({ page }) => {
      const setup = ({ mount, table, wide, vue: { h } }, given) => {
        const props = { [given]: wide(2000, 0), itemsPerPage: -1, height: 400, ref: (it) => (window.table = it) }
        const name = ({ item }) => h('div', { style: `height: ${[20, 200, 90, 20, 20][item.n % 5]}px` }, item.name)
        mount(() => table(props, { 'item.name': name }))
      }
      await inHarness(page, setup, given)
      await scrollTo(page, { top: 50_000 })
      expect(await jumpsWhileScrolling(page, -170, 15)).toEqual([])
      expect(await jumpsWhileScrolling(page, 170, 25)).toEqual([])
      await page.evaluate(() => window.table.scrollToIndex(1502))
      await expect.poll(() => view(page)).toMatchObject({ first: 1502, gap: 0 })
      await scrollTo(page, { top: 1e7 })
      await expect(cell(page, 'row 1999')).toBeInViewport({ ratio: 0.9 })
    })

    test('selects a range with Shift, across rows that are not drawn', async ({ page }) => {
      const setup = ({ mount, table, wide, vue: { ref } }, given) => {
        const props = { [given]: wide(2000, 0), itemsPerPage: -1, showSelect: true, ref: (it) => (window.table = it) }
        const selected = (window.selected = ref([]))
        mount(() =>
          table({ ...props, modelValue: selected.value, 'onUpdate:modelValue': (it) => (selected.value = it) }),
        )
      }
      await inHarness(page, setup, given)
      const tick = (row) => page.locator(`[data-frxt-row="${row}"]`).getByRole('checkbox')
      await tick(2).click()
      await page.evaluate(() => window.table.scrollToIndex(1200))
      await tick(1203).click({ modifiers: ['Shift'] })
      await expect(tick(1201)).toBeChecked()
      const range = Array.from({ length: 1202 }, (_, at) => at + 2)
      expect(await page.evaluate(() => [...window.selected.value])).toEqual(range)
    })
  })
}
