import { applyFilter, button, drawn, expect, filterBox, inHarness, ROW_PROPS, test } from './fixtures.js'

/** An app with a table at /team/:id, which scrolls to the top of each new page. */
function app({ mount, table, wide, router: vueRouter, vue: { h, KeepAlive } }, { given, start, isOutside, isKept }) {
  const { createRouter, createWebHashHistory, RouterView } = vueRouter
  location.hash = start
  const props = { [given]: wide(50, 0), urlKey: 'view' }
  const Team = { render: () => h('div', { style: 'padding-block: 1000px' }, table(props)) }
  const Other = { render: () => h('p', 'Elsewhere') }
  const routes = [
    { path: '/team/:id', component: isOutside ? Other : Team },
    { path: '/other', alias: '/', component: Other },
  ]
  const router = createRouter({ history: createWebHashHistory(), routes, scrollBehavior: () => ({ top: 0 }) })
  window.router = router
  if (isOutside) {
    const loading = new Promise((resolve) => (window.finishLoading = resolve))
    router.beforeEach(() => loading)
  }
  const kept = ({ Component }) => h(KeepAlive, () => Component)
  mount(() => (isOutside ? h(Team) : h(RouterView, null, isKept ? { default: kept } : undefined)), router)
}

const firstRow = (page) => page.locator('[data-frxt-row="0"]')
const go = (page, to) => page.evaluate((to) => window.router.push(to), to)
const route = (page) => page.evaluate(() => decodeURIComponent(window.router.currentRoute.value.fullPath))
const viewOf = (filter) => `?view=${encodeURIComponent(JSON.stringify({ v: 1, filter }))}`

for (const given of ROW_PROPS) {
  test.describe(`url-key with ${given}`, () => {
    test('goes on after /team/1 becomes /team/2', async ({ page }) => {
      await inHarness(page, app, { given, start: `/team/1${viewOf('n > 4')}` })
      await expect(firstRow(page)).toContainText('row 5')
      await go(page, '/team/2')
      await expect(firstRow(page)).toContainText('row 0')
      await applyFilter(page, 'n > 6')
      await expect.poll(() => route(page)).toMatch(/^\/team\/2\?view=.*6/)
      await go(page, `/team/3${viewOf('n > 8')}`)
      await expect(firstRow(page)).toContainText('row 9')
      await page.goBack()
      await expect(firstRow(page)).toContainText('row 7')
    })

    test('opens the view when it is mounted before the router is ready', async ({ page }) => {
      await inHarness(page, app, { given, start: `/team/1${viewOf('n > 4')}`, isOutside: true })
      await expect(firstRow(page)).toContainText('row 0')
      await page.evaluate(() => window.finishLoading())
      await expect(firstRow(page)).toContainText('row 5')
      await button(page, 'Next page').click()
      await expect.poll(() => route(page)).toMatch(/^\/team\/1\?view=.*"page":2/)
    })

    test("turns a page without the router's scrolling, which other links keep", async ({ page }) => {
      await inHarness(page, app, { given, start: '/team/1' })
      await expect(firstRow(page)).toContainText('row 0')
      await button(page, 'Next page').scrollIntoViewIfNeeded()
      const scrolled = () => page.evaluate(() => scrollY)
      const before = await scrolled()
      expect(before).toBeGreaterThan(500)
      await button(page, 'Next page').click()
      await expect.poll(() => route(page)).toContain('"page":2')
      await drawn(page)
      expect(await scrolled()).toBe(before)
      await go(page, '/team/2')
      await expect.poll(scrolled).toBe(0)
    })

    test('leaves other pages alone under KeepAlive, and follows the URL on its return', async ({ page }) => {
      await inHarness(page, app, { given, start: `/team/1${viewOf('n > 4')}`, isKept: true })
      await expect(firstRow(page)).toContainText('row 5')
      await go(page, `/other${viewOf('n > 20')}`)
      await expect(page.getByText('Elsewhere')).toBeVisible()
      await page.goBack()
      await expect(filterBox(page)).toHaveValue(/4/)
      await go(page, '/other')
      await go(page, `/team/1${viewOf('n > 8')}`)
      await expect(firstRow(page)).toContainText('row 9')
    })
  })
}
